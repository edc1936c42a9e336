import type { Compiler } from "../compiler.js";
import type { Disk } from "./disk.js";
import { complete, dependents, type Graph } from "./imports.js";
import type { Config, Program } from "./toolchain.js";
import { type Generated, viewOf } from "./view.js";

export type LiveProgram = ReturnType<typeof liveProgram>;

const areEqual = (a: ReadonlySet<string>, b: ReadonlySet<string>): boolean =>
  a.size === b.size && [...a].every((name) => b.has(name));

/** A project's program, kept up to date with its files. A change discards only the cached answers that it may affect. */
export function liveProgram(config: Config, disk: Disk) {
  const generated = new Map<string, { readonly text: string }>();
  const graph: Graph = new Map();
  const changed = new Set<string>();
  const caches: Map<string, unknown>[] = [];
  let view = viewOf(disk, generated);
  let loaded: { program: Program; compiler?: Compiler } | undefined;

  function current(): NonNullable<typeof loaded> {
    loaded ??= { program: config.load(view) };
    return loaded;
  }
  const program = (): Program => current().program;
  const compiler = (): Compiler => (current().compiler ??= program().compiler());

  /** Frees the program, which is loaded again when it is next needed. The answers stay. */
  function unload(): void {
    loaded?.program.dispose();
    loaded = undefined;
  }

  function forget(names: ReadonlySet<string> | undefined): void {
    for (const cache of caches) {
      if (names) for (const name of names) cache.delete(name);
      else cache.clear();
    }
  }

  function startAnew(): void {
    unload();
    forget(undefined);
    graph.clear();
    view = viewOf(disk, generated);
  }

  function edit(names: readonly string[]): void {
    const before = program();
    const wereGlobal = !dependents(complete(graph, before, compiler()), names);
    loaded = { program: before.edited(names) };
    for (const name of names) graph.delete(name);
    // A file that joins or leaves the program may hold global declarations.
    const hasSameFiles = areEqual(before.fileNames, program().fileNames);
    if (wereGlobal || !hasSameFiles) graph.clear();
    forget(graph.size ? dependents(complete(graph, program(), compiler()), names) : undefined);
  }

  /** Records changed paths for the next `advance`. Returns whether any of them affects the program. */
  function notice(paths: readonly string[]): boolean {
    const outdated = paths.filter(view.isOutdatedBy);
    for (const path of outdated) changed.add(path);
    return outdated.length > 0;
  }

  /** Applies the recorded changes, and replaces the generated files with `files`. */
  function advance(files: Generated): void {
    const differing = [...files.keys(), ...generated.keys()].filter((name) => generated.get(name) !== files.get(name));
    // Generated text for a file on the disk counts as an edit. Any other added or removed file may change how imports resolve.
    const hasSamePaths = differing.every(
      (name) => (generated.has(name) && files.has(name)) || disk.look(name) === "file",
    );
    notice(differing);
    generated.clear();
    for (const [name, file] of files) generated.set(name, file);

    const names = [...changed];
    changed.clear();
    const isEdited = (name: string) => loaded?.program.fileNames.has(name) && view.isFile(name);
    if (!hasSamePaths || !names.every(isEdited)) startAnew();
    else if (names.length) edit(names);
  }

  /** Caches a function's answer for each file, until a change may affect that file. */
  function cached<T>(answer: (names: string[]) => readonly T[]): (names: readonly string[]) => T[] {
    const cache = new Map<string, T>();
    caches.push(cache);
    return (names) => {
      const unknown = [...new Set(names)].filter((name) => !cache.has(name));
      const answers = unknown.length ? answer(unknown) : [];
      for (const [index, name] of unknown.entries()) cache.set(name, answers[index] as T);
      return names.map((name) => cache.get(name) as T);
    };
  }

  return {
    program,
    compiler,
    cached,
    advance,
    unload,
    notice,
    graph: (): Graph => complete(graph, program(), compiler()),
  };
}
