import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { bareLiterals } from "../literals/collect.js";
import { declarationOf, envFileName } from "../literals/declaration.js";
import { counted } from "./check.js";
import type { Config, Toolchain } from "./toolchain.js";

const shown = (path: string): string => relative(process.cwd(), path);

/** The numbers that a file lists. A formatter, or a checkout's line endings, must not make it stale. */
const listed = (text: string): string =>
  [...text.matchAll(/^\s*["']?[-+\w.]+["']?\s*:\s*([-+\w.]+)/gm)].map(([, value]) => value?.replace("e+", "e")).join();

/** Brings the file of one folder's projects up to date, or only compares it. Gives whether all is well. */
function update(toolchain: Toolchain, folder: string, all: readonly Config[], write: boolean): boolean {
  const path = join(folder, envFileName);
  const roots = new Set(all.flatMap(({ fileNames }) => fileNames));
  const found = all
    .filter((config) => dirname(config.path) === folder)
    .map((config) => {
      // Without the old list, so that the new one follows from the sources alone.
      const project = config.load(path);
      const own = new Set(config.fileNames);
      const files = project.files().filter(({ fileName }) => own.has(fileName) || !roots.has(fileName));
      return { config, values: [...bareLiterals(project.context(), files)] };
    });
  const values = new Set(found.flatMap((each) => each.values));
  const text = declarationOf(values);
  const fresh = existsSync(path) && listed(readFileSync(path, "utf8")) === listed(text);
  if (!fresh && !write) {
    console.log(`${shown(path)} is ${existsSync(path) ? "stale" : "missing"}; run anyvals literals.`);
    return false;
  }
  if (!fresh) writeFileSync(path, text);
  console.log(
    `${fresh ? `${shown(path)} is up to date` : `Wrote ${shown(path)}`}, with ${counted(values.size, "literal")}.`,
  );

  const sees = (config: Config): boolean =>
    toolchain.readConfig(config.path).fileNames.some((name) => resolve(name) === path);
  const blind = found.filter(({ config, values }) => values.length && !sees(config));
  for (const { config } of blind)
    console.log(`${shown(config.path)} does not see it; add "${envFileName}" to its "include".`);
  return !blind.length;
}

/** `anyvals literals`. Gives the exit code. */
export function literals(toolchain: Toolchain, configs: readonly Config[], onlyCheck: boolean): number {
  const folders = new Set(configs.map(({ path }) => dirname(path)));
  const results = [...folders].map((folder) => update(toolchain, folder, configs, !onlyCheck));
  return results.includes(false) ? 1 : 0;
}
