import { readdirSync, statSync } from "node:fs";
import { posix, resolve, sep } from "node:path";
import { readText } from "./text.js";

/** An absolute path as the compiler writes it. */
export const pathOf = (...parts: string[]): string =>
  resolve(...parts)
    .split(sep)
    .join("/");

/** The folders that hold a path, nearest first. */
export function foldersAbove(path: string): string[] {
  const folder = pathOf(path, "..");
  return folder === path ? [] : [folder, ...foldersAbove(folder)];
}

/** The key for watching a folder's entries. The folder's own path only watches whether it exists. */
export const listingOf = (folder: string): string => `${folder}/*`;

const missing = "missing";
const directory = "directory";

/** A fingerprint of the file or folder at a path. */
function stampOf(path: string): string {
  try {
    if (path.endsWith("/*")) return readdirSync(path.slice(0, -1)).join("/");
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return missing;
    return stats.isDirectory() ? directory : `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}`;
  } catch {
    return missing;
  }
}

export type Disk = ReturnType<typeof openDisk>;

/** The files as the compilers last saw them, with unsaved text on top. It tells what has changed since. */
export function openDisk() {
  const stamps = new Map<string, string>();
  const watched: string[] = [];
  const unsaved = new Map<string, string>();

  /** Looks at a path, and watches it from now on. */
  function look(path: string): "file" | "directory" | "missing" {
    const stamp = stamps.get(path) ?? stampOf(path);
    if (!stamps.has(path)) watched.push(path);
    stamps.set(path, stamp);
    if (unsaved.has(path)) return "file";
    return stamp === missing || stamp === directory ? stamp : "file";
  }

  /** Looks again at those of the paths that are watched, and gives the ones that have changed. */
  const changedAmong = (paths: Iterable<string>): string[] =>
    [...paths].filter((path) => {
      const before = stamps.get(path);
      if (before === undefined) return false;
      stamps.set(path, stampOf(path));
      return stamps.get(path) !== before;
    });

  /** Sets or drops a file's unsaved text, and gives the paths that have changed. */
  function update(path: string, text: string | undefined): string[] {
    const changed = new Set(changedAmong([path]));
    // Adding or removing a file changes its folders too.
    const folders = changed.size || !stamps.has(path) ? foldersAbove(path) : [];
    for (const folder of changedAmong([...folders, ...folders.map(listingOf)])) changed.add(folder);
    const saved = readText(path);
    const before = unsaved.get(path) ?? saved;
    const after = text?.replace(/^\ufeff/, "") ?? saved;
    if (after === undefined || after === saved) unsaved.delete(path);
    else unsaved.set(path, after);
    if (before !== after) changed.add(path);
    if ((before === undefined) !== (after === undefined)) changed.add(listingOf(posix.dirname(path)));
    return [...changed];
  }

  return {
    unsaved: unsaved as ReadonlyMap<string, string>,
    /** In the order in which they were first looked at. */
    watched: watched as readonly string[],
    look,
    update,
    changes: () => changedAmong(watched),
  };
}
