import { existsSync, readFileSync } from "node:fs";
import { declarationOf, envFileName } from "../literals/declaration.js";
import { pathOf } from "../service/disk.js";
import type { Project } from "../service/project.js";
import { assertSound, type Service } from "../service/service.js";
import { counted } from "./check.js";
import { projectsFrom, shown } from "./job.js";
import { replaceFile } from "./write.js";

/** The numbers that a file lists. Only these are compared, so that formatting and line endings do not matter. */
const listed = (text: string): string =>
  [...text.matchAll(/^\s*["']?[-+\w.]+["']?\s*:\s*([-+\w.]+)/gm)].map(([, value]) => value?.replace("e+", "e")).join();

const listOf = ({ config }: Project): string | undefined =>
  config.fileNames.length ? pathOf(config.path, "..", envFileName) : undefined;

/** Writes or checks one folder's list. Returns true if it is up to date and the folder's projects include it. */
function update(service: Service, path: string, write: boolean): boolean {
  const projects = (): Project[] =>
    service.projects(service.configFor("_")).filter((project) => listOf(project) === path);
  // Hide the old list, so that the new one depends only on the sources.
  if (existsSync(path)) service.update(path, "");
  const found = projects().map((project) => ({ config: project.config.path, values: project.bareLiterals() }));
  const values = new Set(found.flatMap((each) => each.values));
  const text = declarationOf(values);
  const fresh = existsSync(path) && listed(readFileSync(path, "utf8")) === listed(text);
  if (!fresh && write) replaceFile(path, text);
  service.update(path, undefined);
  if (!fresh && !write) {
    console.log(`${shown(path)} is ${existsSync(path) ? "stale" : "missing"}; run anyvals literals.`);
    return false;
  }
  console.log(
    `${fresh ? `${shown(path)} is up to date` : `Wrote ${shown(path)}`}, with ${counted(values.size, "literal")}.`,
  );

  const sees = (config: string): boolean => projects().some((each) => each.config.path === config && each.lists(path));
  const excluding = found.filter(({ config, values }) => values.length && !sees(config));
  for (const { config } of excluding)
    console.log(`${shown(config)} does not include it; add "${envFileName}" to its "include".`);
  return !excluding.length;
}

/** Runs `anyvals literals`, and returns the exit code. */
export function literals(service: Service, onlyCheck: boolean): number {
  const projects = projectsFrom(service, service.configFor("_"));
  assertSound(projects);
  const paths = new Set(projects.flatMap((project) => listOf(project) ?? []));
  const results = [...paths].map((path) => update(service, path, !onlyCheck));
  return results.includes(false) ? 1 : 0;
}
