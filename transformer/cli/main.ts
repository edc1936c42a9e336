#!/usr/bin/env node
import { createRequire } from "node:module";
import { parseArgs } from "node:util";
import { check } from "./check.js";
import { literals } from "./literals.js";
import { configsFrom, findConfig, findToolchain } from "./locate.js";
import { CannotRun } from "./toolchain.js";

const help = `Usage: anyvals <command> [options]

Commands:
  check       Report the compiler's errors and those of anyvals, in place of tsc --noEmit
  literals    Write anyvals-env.d.ts, so that a valid literal can stand for a refined type

Options:
  -p, --project <path>   A tsconfig, or its folder (default: the nearest tsconfig.json)
  --check                With literals: write nothing, and fail if the file is stale
  -h, --help             Show this text
  -v, --version          Show the version

Exit codes: 0 all is well, 1 errors or a stale file, 2 cannot run.`;

const options = {
  project: { type: "string", short: "p" },
  check: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

async function main(): Promise<number> {
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  if (values.help || values.version) {
    console.log(values.help ? help : createRequire(import.meta.url)("anyvals/package.json").version);
    return 0;
  }
  const [command, extra] = positionals;
  if (command !== "check" && command !== "literals")
    throw new CannotRun(`${command ? `unknown command "${command}"` : "no command given"}; see anyvals --help`);
  if (extra !== undefined) throw new CannotRun(`unexpected argument "${extra}"; name a project with -p`);
  if (values.check && command === "check") throw new CannotRun("--check goes with the command literals");

  const root = findConfig(values.project);
  const toolchain = await findToolchain(root);
  try {
    const configs = configsFrom(toolchain, root);
    return command === "check" ? check(configs) : literals(toolchain, configs, values.check ?? false);
  } finally {
    toolchain.close();
  }
}

try {
  process.exitCode = await main();
} catch (error) {
  // A bad option or an unwritable file has a code. Anything else is a fault of ours, and its stack helps.
  const { code, message, stack } = error as NodeJS.ErrnoException;
  const expected = error instanceof CannotRun || code !== undefined;
  console.error(`anyvals: ${expected ? message.split(/\. To specify|\n/)[0] : stack}`);
  process.exitCode = 2;
}
