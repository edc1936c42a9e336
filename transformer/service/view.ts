import { readdirSync, realpathSync } from "node:fs";
import { posix } from "node:path";
import { isInstalled } from "../program/lib.js";
import { type Disk, foldersAbove, listingOf, pathOf } from "./disk.js";
import { readText } from "./text.js";

/** The file system as one compiler sees it. It notes every path that is asked about. */
export interface View {
  /** Whether it holds no text in memory. */
  isAllOnDisk(): boolean;
  hasSeen(path: string): boolean;
  /** Whether a change at this path may alter what was read or resolved. An edit does not matter if the file was never read. */
  isOutdatedBy(path: string): boolean;
  /** A file's text if that is in memory; otherwise it is the disk's. */
  textInMemory(path: string): string | undefined;
  /** A file's text if anyvals generated it. */
  generatedText(path: string): string | undefined;
  /** A file's text as the user has it, saved or not. */
  writtenText(path: string): string | undefined;
  isFile(path: string): boolean;
  isDirectory(path: string): boolean;
  realpath(path: string): string;
  entries(folder: string): { files: string[]; directories: string[] };
}

/** Follows links as far as the path is on the disk. */
export function realpath(path: string): string {
  try {
    return pathOf(realpathSync.native(path));
  } catch {
    const folder = pathOf(path, "..");
    return folder === path ? path : pathOf(realpath(folder), posix.basename(path));
  }
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** Files that we make in memory, by name. A file that is made again is a new object, even if its text is the same. */
export type Generated = ReadonlyMap<string, { readonly text: string }>;

/** The generated files' texts may change while the view lasts, but not their names. */
export function viewOf(disk: Disk, generated: Generated = new Map()): View {
  const seen = new Map<string, string>();
  const read = new Set<string>();
  const generatedFolders = new Set([...generated.keys()].flatMap(foldersAbove));
  // A workspace's packages reach each other's outputs through links in node_modules.
  const unlinked = (path: string): string => (generated.size && isInstalled(path) ? realpath(path) : path);

  function look(path: string): ReturnType<Disk["look"]> {
    const found = disk.look(path);
    seen.set(path, found);
    if (found !== "missing" || !generated.size) return found;
    const real = unlinked(path);
    return generated.has(real) ? "file" : generatedFolders.has(real) ? "directory" : "missing";
  }

  function entries(folder: string) {
    look(listingOf(folder));
    // What is listed here joins a program without any import.
    if (folder.endsWith("/@types")) read.add(listingOf(folder));
    const unsaved = [...disk.unsaved.keys()].filter((path) => posix.dirname(path) === folder);
    const names = [...new Set([...namesIn(folder), ...unsaved.map((path) => posix.basename(path))])].sort();
    const those = (kind: string): string[] => names.filter((name) => disk.look(posix.join(folder, name)) === kind);
    return { files: those("file"), directories: those("directory") };
  }

  function generatedText(path: string): string | undefined {
    look(path);
    const real = unlinked(path);
    read.add(path).add(real);
    return (generated.get(path) ?? generated.get(real))?.text;
  }

  return {
    isAllOnDisk: () => !generated.size && !disk.unsaved.size,
    hasSeen: (path) => seen.has(path),
    isOutdatedBy: (path) => read.has(path) || (seen.has(path) && seen.get(path) !== disk.look(path)),
    textInMemory: (path) => generatedText(path) ?? disk.unsaved.get(path),
    generatedText,
    writtenText: (path) => disk.unsaved.get(path) ?? readText(path),
    isFile: (path) => look(path) === "file",
    isDirectory: (path) => look(path) === "directory",
    realpath,
    entries,
  };
}
