import { hasNoCode } from "./coverage.js";
import type { Project } from "./project.js";
import { realpath } from "./view.js";

/** A file under the name that its project knows it by. */
export interface Owned {
  readonly project: Project;
  readonly name: string;
}

/** Whether a project's program could hold a file that it does not list. If not, there is no need to load it. */
function mayImport({ config: { fileNames, options } }: Project, path: string): boolean {
  const isJavaScript = /\.[cm]?jsx?$/.test(path);
  return fileNames.length > 0 && (!isJavaScript || Boolean(options.allowJs ?? options.checkJs));
}

/** Finds the project of a file. A compiler names a file by the path that led to it, and a bundler by its real path. */
export function openOwners() {
  let byRealPath = new WeakMap<object, Map<string, string>>();

  function nameAmong(names: Iterable<string>, real: string): string | undefined {
    const known =
      byRealPath.get(names) ?? new Map([...names].flatMap((name) => (hasNoCode(name) ? [] : [[realpath(name), name]])));
    byRealPath.set(names, known);
    return known.get(real);
  }

  /** The project that lists a file, or else one that imports it. */
  function among(projects: readonly Project[], path: string): Owned | undefined {
    const real = realpath(path);
    const searches = [
      (project: Project) => [path, real].find(project.lists),
      (project: Project) => nameAmong(project.config.fileNames, real),
      (project: Project) => {
        if (!mayImport(project, path)) return undefined;
        const { fileNames } = project.program();
        return [path, real].find((name) => fileNames.has(name)) ?? nameAmong(fileNames, real);
      },
    ];
    for (const search of searches)
      for (const project of projects) {
        const name = search(project);
        if (name !== undefined) return { project, name };
      }
    return undefined;
  }

  /** After a change on the disk, a link may point elsewhere. */
  function forget(): void {
    byRealPath = new WeakMap();
  }

  return { among, forget };
}
