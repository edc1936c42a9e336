import { spawn } from "node:child_process";
import { describe, expect, onTestFinished, test } from "vitest";
import { errorSites, patchable, plugin, project, tsconfig } from "../support/project.js";

const options = { plugins: [plugin], outDir: "out", rootDir: "." };
const main = `import { PosInt } from "anyvals";
import { SIZE } from "./size.js";
export const size = PosInt.ensuringValid(SIZE);
export const five = PosInt(5);`;
// Both are declared as `number`, so the compiler itself sees no reason to check main.ts again.
const good = "export const SIZE = 60 - 59;";
const bad = "export const SIZE = 60 - 60;";
const throws = ["main.ts(3,42) TS700003"];

/** Runs a build, and gives where it fails. */
async function build(folder, ...args) {
  const { status, output } = await folder.run("tspc", ...args);
  expect(status === 0, output).toBe(errorSites(output).length === 0);
  return errorSites(output);
}

/** Starts a watcher, and takes it through steps: files to write, and the errors that must follow. */
async function watch(folder, flags, steps) {
  const args = [folder.bin("tspc"), ...flags, "--watch", "--preserveWatchOutput"];
  const child = spawn(process.execPath, args, { cwd: folder.root });
  onTestFinished(() => void child.kill());
  let output = "";
  child.stdout.on("data", (chunk) => {
    output += chunk;
  });
  for (const [files, errors] of [[{}, []], ...steps]) {
    const lastBuild = () => {
      // The compiler says that it is watching a moment before it is, so a change may need making again.
      if (!output.includes("Starting")) folder.write(files);
      const build = output.split("Watching for file changes").at(-2);
      return build && errorSites(build);
    };
    await expect.poll(lastBuild, { interval: 1000, timeout: 60_000 }).toEqual(errors);
    output = "";
  }
}

describe.each(patchable)("TypeScript %s", (compiler) => {
  const projectWith = (size, more = {}) =>
    project(compiler, { "tsconfig.json": tsconfig({ ...options, ...more }), "main.ts": main, "size.ts": size });

  /** For what the plugin does in the same way on every compiler. */
  const onNewest = test.runIf(compiler === "6");

  test.each(["--noEmit", "--noEmitOnError"])("%s reports, and writes nothing", async (flag) => {
    const folder = projectWith(bad);
    expect(await build(folder, flag)).toEqual(throws);
    expect(folder.has("out")).toBe(false);
  });

  // ../tools/incremental.test.ts has many more changes for the first two, on TypeScript 6.
  const modes = [["--incremental"], ["--incremental", "--noEmit"], ["--incremental", "--declaration"]];
  test.each((compiler === "6" ? modes.slice(2) : modes.slice(0, 2)).map((flags) => [flags]))(
    "%j follows a constant in another file",
    async (flags) => {
      const folder = projectWith(good);
      expect(await build(folder, ...flags)).toEqual([]);
      // The first change of all makes the compiler check every importer. Later ones are the hard case.
      folder.write({ "size.ts": `${good}\n// changed` });
      expect(await build(folder, ...flags)).toEqual([]);
      folder.write({ "size.ts": bad });
      expect(await build(folder, ...flags)).toEqual(throws);
      expect(await build(folder, ...flags)).toEqual(throws);
      folder.write({ "size.ts": good });
      expect(await build(folder, ...flags)).toEqual([]);
      if (!flags.includes("--noEmit")) expect(folder.read("out/main.js")).toContain("five = 5;");
    },
  );

  onNewest("--incremental follows a constant through a chain of files", async () => {
    const folder = projectWith('import { BASE } from "./base.js"; export const SIZE = BASE * 2;');
    folder.write({ "base.ts": "export const BASE = 2 - 1;" });
    expect(await build(folder, "--incremental")).toEqual([]);
    folder.write({ "base.ts": "export const BASE = 1 - 1;" });
    expect(await build(folder, "--incremental")).toEqual(throws);
    folder.write({ "base.ts": "export const BASE = 3 - 1;" });
    expect(await build(folder, "--incremental")).toEqual([]);
  });

  onNewest("--incremental follows a constant when only its import changes", async () => {
    const from = (name) => `import { ${name} as BASE } from "./base.js"; export const SIZE = BASE * 2;`;
    const folder = projectWith(from("ONE"));
    folder.write({ "base.ts": "export const ONE = 2 - 1, ZERO = 1 - 1;" });
    expect(await build(folder, "--incremental", "--declaration")).toEqual([]);
    folder.write({ "size.ts": from("ZERO") });
    expect(await build(folder, "--incremental", "--declaration")).toEqual(throws);
  });

  test("-b checks and erases in each referenced project", async () => {
    const port = `import { defineRange, type Infer, Int } from "anyvals";
      export const Port = defineRange("Port", Int, { min: 1, max: 65535 });
      export type Port = Infer<typeof Port>;
      export const http = Port(80);`;
    const app = (call) => `import { Port } from "../lib/port.js";\nexport const port = ${call};`;
    const folder = project(compiler, {
      "tsconfig.json": { files: [], references: [{ path: "app" }] },
      "lib/tsconfig.json": tsconfig({ plugins: [plugin], composite: true }),
      "lib/port.ts": port,
      "app/tsconfig.json": tsconfig({ plugins: [plugin], composite: true }, { references: [{ path: "../lib" }] }),
      "app/main.ts": app("Port.ensuringValid(2 ** 16)"),
    });
    expect(await build(folder, "-b")).toEqual(["app/main.ts(2,40) TS700003"]);
    expect(await build(folder, "-b")).toEqual(["app/main.ts(2,40) TS700003"]);
    folder.write({ "app/main.ts": app("Port(443)") });
    expect(await build(folder, "-b")).toEqual([]);
    expect(folder.read("lib/port.js")).toContain("http = 80;");
    expect(folder.read("app/main.js")).toContain("port = 443;");
  });

  test.each([[[]], [["-b"]]])("--watch %j follows changes", async (flags) => {
    const folder = projectWith(good, { incremental: true });
    await watch(folder, flags, [
      [{ "size.ts": bad }, throws],
      [{ "size.ts": good }, []],
      [{ "size.ts": bad }, throws],
    ]);
    expect(folder.read("out/main.js")).toContain("five = 5;");
  });

  describe("with implicitLiterals", () => {
    const plugins = [{ ...plugin, implicitLiterals: true }];
    const call = (argument) => `import { invert } from "./invert.js";\ninvert(${argument});`;
    const files = {
      "tsconfig.json": tsconfig({ ...options, plugins, incremental: true }),
      "invert.ts": 'import type { PosInt } from "anyvals"; export const invert = (n: PosInt) => 1 / n;',
      "main.ts": call(1),
    };
    const steps = [
      [{ "main.ts": call(2) }, []],
      [{ "main.ts": call(0) }, ["main.ts(2,8) TS700009"]],
      [{ "main.ts": call(3) }, []],
    ];

    onNewest.each([[[]], [["-b"]]])("an incremental build %j follows changes", async (flags) => {
      const folder = project(compiler, files);
      expect(await build(folder, ...flags)).toEqual([]);
      for (const [changed, errors] of steps) {
        folder.write(changed);
        expect(await build(folder, ...flags)).toEqual(errors);
      }
    });

    test("--watch follows changes", async () => {
      await watch(project(compiler, files), [], steps);
    });
  });

  test("a tool that takes source transformers gets errors thrown, and erasure", async () => {
    const folder = projectWith(good);
    folder.write({
      "tool.cjs": `const ts = require("typescript");
        const transformer = require("anyvals/transformer").default;
        const program = ts.createProgram(["main.ts"], { module: ts.ModuleKind.NodeNext, lib: ["lib.es2022.d.ts"], types: [] });
        program.emit(undefined, (_, text) => console.log(text), undefined, false, { before: [transformer(program)] });`,
    });
    expect((await folder.node("tool.cjs")).output).toContain("five = 5;");
    folder.write({ "size.ts": bad });
    const { status, output } = await folder.node("tool.cjs");
    expect(status).toBe(1);
    expect(output).toContain("main.ts(3,42): error TS700003: This always throws");
  });

  onNewest("a source transformer takes strictFlow", async () => {
    const plugins = [{ transform: plugin.transform, strictFlow: true }];
    const size = 'import type { PosInt } from "anyvals";\nexport const SIZE: PosInt = JSON.parse("0");';
    expect(await build(projectWith(size, { plugins }))).toEqual([expect.stringMatching(/^size\.ts\(2,\d+\) TS7001/)]);
  });

  onNewest.each([
    [{ transform: plugin.transform, implicitLiterals: true }, 'implicitLiterals needs "transformProgram": true'],
    [{ ...plugin, implicitLiterals: "yes" }, "implicitLiterals must be true or false"],
    [{ transform: plugin.transform, strictFlow: 1 }, "strictFlow must be true or false"],
  ])("the entry %j is refused", async (entry, words) => {
    const { status, output } = await projectWith(good, { plugins: [entry] }).run("tspc");
    expect(status).not.toBe(0);
    expect(output).toContain(words);
  });
});
