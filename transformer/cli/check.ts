import { stripVTControlCharacters } from "node:util";
import { wantsLiterals } from "../plugin/options.js";
import type { Config, Problem } from "./toolchain.js";

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

function problemsOf(config: Config): Problem[] {
  const entries = config.plugins.filter(
    (entry) => (entry as { transform?: string }).transform === "anyvals/transformer",
  );
  const implicit = entries.some(wantsLiterals);
  const project = config.load();
  return (implicit ? project.withImplicitLiterals() : project).problems();
}

function inOrder(a: Problem, b: Problem): number {
  const [first = "", second = ""] = [a.fileName, b.fileName];
  return first === second ? a.start - b.start || a.code - b.code : first < second ? -1 : 1;
}

/** `anyvals check`. Gives the exit code. */
export function check(configs: readonly Config[]): number {
  // Projects that share a file would each report its errors.
  const distinct = new Map(configs.flatMap(problemsOf).map((problem) => [problem.format(false), problem]));
  const problems = [...distinct.values()].sort(inOrder);

  const pretty = Boolean(process.stdout.isTTY);
  const text = problems.map((problem) => problem.format(pretty) + (pretty ? "\n" : "")).join("");
  const failing = new Set(problems.flatMap(({ fileName }) => fileName ?? []));
  const summary = problems.length
    ? `Found ${counted(problems.length, "error")}${failing.size ? ` in ${counted(failing.size, "file")}` : ""}.`
    : `No errors in ${counted(new Set(configs.flatMap(({ fileNames }) => fileNames)).size, "file")}.`;
  console.log((pretty && !process.stdout.hasColors() ? stripVTControlCharacters(text) : text) + summary);
  return problems.length ? 1 : 0;
}
