import { cpSync, readdirSync, symlinkSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { run } from "./project.js";

/** Runs npm in a folder, and throws with its output if it fails. */
export async function npm(folder, ...args) {
  const { status, output } = await run("npm", [...args, "--no-audit", "--no-fund"], { cwd: folder });
  if (status !== 0) throw new Error(`npm ${args.join(" ")} ended with ${status}\n${output}`);
}

const generated = [".git", "node_modules", "dist", ".stryker-tmp"];

/**
 * Packs the package into an empty folder, and gives the tarball's path. It packs a copy of the checkout,
 * because `prepare` rebuilds dist/ while other tests read it.
 */
export async function pack(folder) {
  const copy = join(folder, "checkout");
  cpSync(".", copy, { recursive: true, filter: (path) => !generated.includes(basename(path)) });
  link(copy, "node_modules", "test/compilers/ts7/node_modules");
  await npm(copy, "pack", "--pack-destination", folder);
  return join(
    folder,
    readdirSync(folder).find((name) => name.endsWith(".tgz")),
  );
}

/** Makes folders of the checkout appear at the same paths under `root`. */
export function link(root, ...paths) {
  for (const path of paths) symlinkSync(resolve(path), join(root, path), "junction");
}
