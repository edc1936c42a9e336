#!/usr/bin/env node
import { createRequire } from "node:module";
import { importToolchain, typeScriptFor } from "../service/locate.js";
import { openService, type Service } from "../service/service.js";
import { BrokenConfig, CannotRun } from "../service/toolchain.js";
import { assertUsable, type CommandLine, parseCommandLine } from "./arguments.js";
import { check } from "./check.js";
import { fix } from "./fix.js";
import { anchorOf, jobOf } from "./job.js";
import { literals } from "./literals.js";
import { watch } from "./watch.js";

const help = `Usage: anyvals check [options] [files]    Report the errors of tsc --noEmit, and those of anyvals
       anyvals literals [--check]         Write anyvals-env.d.ts, so that a valid literal can stand for a refined type

Options:
  -p, --project <path>   A tsconfig, or its folder (default: the nearest tsconfig.json)
  --components           Include Vue and Svelte files, script and template
  -h, --help             Show this text
  -v, --version          Show the version

For check:
  [files]                Check their projects, and report on these files alone
  -b, --build [paths]    Report what tsc -b would for these projects, and write nothing
  -w, --watch            Check again after each change
  --fix                  Apply the fixes that are proved correct, then report what is left
  --strictFlow           Also report unchecked values that TypeScript lets into a refined type, such as any
  --hazards              Also report operations that fail for some input, such as a division by zero
  Options of tsc, such as --pretty, --skipLibCheck and --runExternalCode

For literals:
  --check                Write nothing, and fail if the file is stale

Exit codes: 0 no errors, 1 errors or a stale file, 2 a broken tsconfig or the command cannot run.`;

function report(error: unknown): void {
  // A bad option or an unwritable file has a code. Anything else is a bug in anyvals, so print its stack.
  const { code, message, stack } = error as NodeJS.ErrnoException;
  if (error instanceof BrokenConfig) console.log(message);
  else console.error(`anyvals: ${error instanceof CannotRun || code !== undefined ? message : stack}`);
}

function runCheck(service: Service, line: CommandLine): number | Promise<never> {
  const job = jobOf(service, line);
  const run = (keepPrograms: boolean) => {
    if (line.switches.has("fix")) fix(job);
    return check(job, keepPrograms);
  };
  if (!line.switches.has("watch")) {
    const { summary, exitCode } = run(false);
    console.log(summary);
    return exitCode;
  }
  return watch(job, () => {
    try {
      return run(true).errors;
    } catch (error) {
      report(error);
      return 1;
    }
  });
}

async function main(): Promise<number> {
  const line = parseCommandLine(process.argv.slice(2));
  const { command, project, switches, rest } = line;
  if (switches.has("help") || switches.has("version")) {
    console.log(switches.has("help") ? help : createRequire(import.meta.url)("anyvals/package.json").version);
    return 0;
  }
  assertUsable(line);
  const service = openService({
    cwd: process.cwd(),
    project,
    strictFlow: switches.has("strictFlow"),
    hazards: switches.has("hazards"),
    components: switches.has("components"),
    runExternalCode: switches.has("runExternalCode"),
    isOneOff: command === "check" && !switches.has("watch") && !switches.has("fix"),
    flags: switches.has("build") ? rest : ["--noEmit", ...rest],
  });
  try {
    await importToolchain(typeScriptFor(anchorOf(service, line), project ?? "."));
    return command === "check" ? await runCheck(service, line) : literals(service, switches.has("check"));
  } finally {
    service.close();
  }
}

try {
  process.exitCode = await main();
} catch (error) {
  report(error);
  process.exitCode = 2;
}
