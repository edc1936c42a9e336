// Builds the example, shows what the compiler says of mistakes/, and runs the program with this script's arguments.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const cwd = fileURLToPath(new URL(".", import.meta.url));
// Run by Node, not by a shell, so that it starts in the same way on Windows.
const compiler = join(createRequire(import.meta.url).resolve("ts-patch/package.json"), "../bin/tspc.js");

function tspc(project) {
  const args = [compiler, "-p", project, "--pretty", "false"];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
  return { passed: status === 0, output: stdout + stderr };
}

function stop(reason, { output }) {
  console.error(`${output}${reason}`);
  process.exit(1);
}

const build = tspc(".");
if (!build.passed) stop("The example did not build.", build);

const mistakes = tspc("mistakes");
if (mistakes.passed || !/^mistakes\/literals\.ts\(/m.test(mistakes.output))
  stop("The compiler should have refused mistakes/literals.ts, but did not.", mistakes);
console.log(`The compiler refuses bad literals:\n\n${mistakes.output}`);

await import("./dist/main.js");
