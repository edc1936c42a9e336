import { stripVTControlCharacters } from "node:util";
import { assertSound } from "../service/service.js";
import type { Problem } from "../service/toolchain.js";
import { type Job, mapScopes, scopesOf, shown } from "./job.js";
import { warnOfSkipped } from "./skipped.js";

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

export interface Outcome {
  readonly errors: number;
  readonly summary: string;
  readonly exitCode: number;
}

function inOrder(a: Problem, b: Problem): number {
  const [first = "", second = ""] = [a.fileName, b.fileName];
  return first === second ? a.start - b.start || a.end - b.end || a.code - b.code : first < second ? -1 : 1;
}

function print(problems: readonly Problem[], asked: boolean | undefined): void {
  const pretty = asked ?? Boolean(process.stdout.isTTY);
  const text = problems.map((problem) => problem.format(pretty) + (pretty ? "\n" : "")).join("");
  const lacksColours = pretty && !asked && !process.stdout.hasColors();
  process.stdout.write(lacksColours ? stripVTControlCharacters(text) : text);
}

/** Prints the errors. Set `keepPrograms` if another check will follow. */
export function check(job: Job, keepPrograms: boolean): Outcome {
  const { service, files } = job;
  const scopes = scopesOf(job);
  for (const file of files.filter((each) => !service.ownerOf(each))) {
    assertSound(service.projects(service.configFor(file)));
    const skip = service.skipOf(file);
    const warning = skip?.isForComponents
      ? job.warningOf(file, skip)
      : `${shown(file)} is in no project, so it was not checked`;
    if (warning) console.error(`anyvals: ${warning}`);
  }
  const projects = new Set(scopes.flatMap(([project]) => [...project.references, project]));
  const configErrors = [...projects].flatMap((project) => project.configErrors());
  const found = mapScopes(scopes, keepPrograms, (project, names) => {
    const problems = project.problems(names);
    warnOfSkipped(job, project, names);
    return problems.filter(({ isHidden }) => !isHidden);
  });
  // Projects that share a file would each report its errors.
  const problems = [...new Map([...configErrors, ...found].map((each) => [each.format(false), each])).values()];
  print(problems.sort(inOrder), job.pretty ?? scopes.at(-1)?.[0].config.options.pretty);

  const failing = new Set(problems.flatMap(({ fileName }) => fileName ?? []));
  const checked = new Set(scopes.flatMap(([{ config }, names]) => names ?? config.fileNames));
  const summary = problems.length
    ? `Found ${counted(problems.length, "error")}${failing.size ? ` in ${counted(failing.size, "file")}` : ""}.`
    : `No errors in ${counted(checked.size, "file")}.`;
  return { errors: problems.length, summary, exitCode: configErrors.length ? 2 : problems.length ? 1 : 0 };
}
