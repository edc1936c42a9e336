import { CannotRun } from "../service/toolchain.js";

const switches = [
  "help",
  "version",
  "check",
  "build",
  "watch",
  "fix",
  "strictFlow",
  "hazards",
  "components",
  "runExternalCode",
] as const;
const shortNames: Record<string, string> = { h: "help", v: "version", b: "build", w: "watch", p: "project" };

/** Options of `tsc -b` that do not affect which errors are reported. With `-b`, `-v` means verbose. */
const buildOnly = /^--?(f|force|v|verbose|stopBuildOnErrors|builders)$/i;
/** With these `tsc -b` checks nothing. */
const otherBuildJobs = /^--?(d|dry|clean)$/i;

const joinedProject = /^(--project=|-p(?=.*[./]))/;

export interface CommandLine {
  readonly command: string | undefined;
  readonly project: string | undefined;
  readonly switches: ReadonlySet<(typeof switches)[number]>;
  /** File names and compiler options, which only the project's TypeScript can tell apart. */
  readonly rest: readonly string[];
}

/** Separates our arguments from the compiler's. As in `tsc`, names ignore case, and a switch may take `true` or `false`. */
export function parseCommandLine(args: readonly string[]): CommandLine {
  const left = args.flatMap((arg) => (joinedProject.test(arg) ? ["-p", arg.replace(joinedProject, "")] : [arg]));
  const on = new Set<(typeof switches)[number]>();
  const rest: string[] = [];
  let command: string | undefined;
  let project: string | undefined;
  for (let arg = left.shift(); arg !== undefined; arg = left.shift()) {
    const written = /^--?(\w+)$/.exec(arg)?.[1]?.toLowerCase() ?? "";
    const name = Object.hasOwn(shortNames, written) ? shortNames[written] : written;
    const found = switches.find((each) => each.toLowerCase() === name);
    if (on.has("build") && otherBuildJobs.test(arg))
      throw new CannotRun(`${arg} does not check anything; run it with tsc`);
    if (on.has("build") && buildOnly.test(arg)) {
      if (/^(true|false|\d+)$/.test(left[0] ?? "")) left.shift();
    } else if (name === "project") {
      project = left.shift();
      if (project === undefined || project.startsWith("-")) throw new CannotRun("--project needs a path");
    } else if (found) {
      const value = left[0] === "true" || left[0] === "false" ? left.shift() : "true";
      if (value === "true") on.add(found);
    } else if (command === undefined && !arg.startsWith("-")) command = arg;
    else if (arg !== "--") rest.push(arg);
  }
  return { command, project, switches: on, rest };
}

/** Throws if the command is unknown, or does not accept these arguments. */
export function assertUsable({ command, project, switches, rest }: CommandLine): void {
  if (command !== "check" && command !== "literals")
    throw new CannotRun(`${command ? `unknown command "${command}"` : "no command given"}; see anyvals --help`);
  if (command === "check" && switches.has("check")) throw new CannotRun("--check is an option of anyvals literals");
  if (switches.has("build") && project !== undefined) throw new CannotRun("-b takes its projects without -p");
  const ofCheck = [...switches].filter((name) => !["check", "components", "runExternalCode"].includes(name));
  const [stray] = [...ofCheck.map((name) => `--${name}`), ...rest];
  if (command === "literals" && stray !== undefined)
    throw new CannotRun(`unexpected argument "${stray}" for the command literals; see anyvals --help`);
}
