import { existsSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { classicToolchain } from "./classic.js";
import { nativeToolchain } from "./native.js";
import { CannotRun, type Config, type Toolchain } from "./toolchain.js";

/** The tsconfig that a file or folder name means. */
function configAt(given: string): string {
  const path = statSync(given, { throwIfNoEntry: false })?.isDirectory()
    ? resolve(given, "tsconfig.json")
    : resolve(given);
  if (!existsSync(path)) throw new CannotRun(`there is no tsconfig at ${path}`);
  return path;
}

/** The tsconfig named with -p, or else the nearest one, as `tsc` finds it. */
export function findConfig(given: string | undefined): string {
  if (given !== undefined) return configAt(given);
  for (let folder = process.cwd(); ; folder = dirname(folder)) {
    if (existsSync(join(folder, "tsconfig.json"))) return configAt(folder);
    if (dirname(folder) === folder) throw new CannotRun("there is no tsconfig.json here or above; name one with -p");
  }
}

/** The TypeScript that the project of this tsconfig has installed. */
export async function findToolchain(config: string): Promise<Toolchain> {
  const require = createRequire(config);
  let version: string;
  try {
    ({ version } = require("typescript/package.json"));
  } catch {
    throw new CannotRun(`TypeScript is not installed for ${config}; run npm i -D typescript`);
  }
  const [major = 0, minor = 0] = version.split(".").map(Number);
  if (major === 6 || (major === 5 && minor >= 4)) return classicToolchain(require("typescript"));
  if (major < 7 || (major === 7 && minor < 1))
    throw new CannotRun(`TypeScript ${version} is not supported; use 5.4 to 6, or 7.1 or later`);
  const load = (name: string) => import(pathToFileURL(require.resolve(name)).href);
  const [sync, ast] = await Promise.all([load("typescript/sync"), load("typescript/ast")]);
  return nativeToolchain({ sync, ast });
}

/** A tsconfig and all that it references, leaving out those that hold no files. */
export function configsFrom(toolchain: Toolchain, root: string): Config[] {
  const paths = new Set([root]);
  const configs: Config[] = [];
  for (const path of paths) {
    const config = toolchain.readConfig(path);
    if (config.fileNames.length) configs.push(config);
    for (const reference of config.references) paths.add(configAt(reference));
  }
  if (!configs.length) throw new CannotRun(`${root} has no files to check, and neither have its references`);
  return configs;
}
