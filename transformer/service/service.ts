import { isInstalled } from "../program/lib.js";
import type { Report } from "../rules/finding.js";
import { type Skip, skipOf } from "./coverage.js";
import { foldersAbove, openDisk, pathOf } from "./disk.js";
import { existingConfigAt } from "./locate.js";
import { type Owned, openOwners } from "./owners.js";
import type { Project, Verdict } from "./project.js";
import { BrokenConfig, CannotRun, type Original } from "./toolchain.js";
import { realpath } from "./view.js";
import { openWorkspace, type Settings } from "./workspace.js";

export interface ServiceOptions extends Settings {
  /** Where relative paths, and the search for a tsconfig, start. */
  readonly cwd: string;
  /** A tsconfig or its folder. By default, the nearest one that includes a file. */
  readonly project?: string | undefined;
}

export interface FileVerdict extends Verdict {
  /** For a component, whose `file` and `reports` are those of generated code. */
  readonly original: Original | undefined;
}

/** A component's reports in its own text. Generated code may repeat an expression, and so a report. */
export function placedReports(original: Original, reports: readonly Report[]): Report[] {
  const placed = reports.flatMap((report) => original.place(report) ?? []);
  return [...new Map(placed.map((each) => [`${each.start} ${each.code}`, each])).values()].sort(
    (a, b) => a.start - b.start,
  );
}

/** Throws for a tsconfig with errors, since we could only guess what it means. */
export function assertSound(projects: readonly Project[]): void {
  const errors = projects.flatMap((project) => project.configErrors());
  if (errors.length) throw new BrokenConfig(errors.map((error) => error.format(false).trimEnd()).join("\n"));
}

export type Service = ReturnType<typeof openService>;

/**
 * Runs the rules on projects whose files change. The command, the bundler plugins and the linter plugin all use it.
 * It starts a compiler on first use, and each method may throw `CannotRun`.
 */
export function openService({ cwd, project: given, ...settings }: ServiceOptions) {
  const disk = openDisk();
  const workspace = openWorkspace(disk, pathOf(cwd, given ?? "."), settings);
  const owners = openOwners();

  /** The tsconfigs that may cover a path, best first. */
  function configsFor(path: string): string[] {
    if (given !== undefined) return [existingConfigAt(pathOf(cwd, given))];
    const folders = new Set([...(isInstalled(path) ? [] : foldersAbove(path)), ...foldersAbove(pathOf(cwd, "_"))]);
    const configs = [...folders].map((folder) => pathOf(folder, "tsconfig.json"));
    const found = configs.filter((config) => disk.look(config) === "file");
    if (!found.length)
      throw new CannotRun(
        `there is no tsconfig.json here or above ${pathOf(cwd)}; create one with tsc --init, or name one with -p`,
      );
    return found;
  }

  /** The tsconfig that was given, or else the nearest to a file. */
  const configFor = (fileName: string): string => configsFor(pathOf(cwd, fileName))[0] as string;
  const projects = workspace.projectsFrom;

  /** A more distant tsconfig may be unrelated to the file, so it is not an error if it cannot be opened. */
  function projectsIfAny(root: string): Project[] {
    try {
      return projects(root);
    } catch (error) {
      if (error instanceof CannotRun) return [];
      throw error;
    }
  }

  /** The project that lists a file, or else one that imports it. */
  function ownerOf(fileName: string): Owned | undefined {
    const path = pathOf(cwd, fileName);
    for (const [index, root] of configsFor(path).entries()) {
      const owned = owners.among(index ? projectsIfAny(root) : projects(root), path);
      if (owned) return owned;
    }
    return undefined;
  }

  function coveredBy(fileName: string): Owned | undefined {
    const owned = ownerOf(fileName);
    // A broken tsconfig may be why the file has no owner.
    assertSound(owned ? [...owned.project.references, owned.project] : projects(configFor(fileName)));
    return owned?.project.covered(owned.name) && owned;
  }

  /** As `check`, but the files of a project go in one batch, which is far quicker on TypeScript 7. */
  function checkAll(fileNames: readonly string[]): (FileVerdict | undefined)[] {
    const owned = fileNames.map(coveredBy);
    for (const project of new Set(owned.flatMap((each) => each?.project ?? [])))
      project.verdicts(owned.flatMap((each) => (each?.project === project ? [each.name] : [])));
    return owned.map((each) => {
      const verdict = each?.project.verdicts([each.name])[0];
      return each && verdict && { ...verdict, original: each.project.program().originalOf(verdict.file) };
    });
  }

  function notice(paths: readonly string[]): boolean {
    if (paths.length) owners.forget();
    return workspace.notice(paths);
  }

  /** The name under which each file's unsaved text was last given to its project. */
  const unsavedAs = new Map<string, string>();

  function update(fileName: string, text: string | undefined): void {
    const path = pathOf(cwd, fileName);
    notice(
      [...new Set([path, realpath(path), unsavedAs.get(path) ?? path])].flatMap((name) => disk.update(name, text)),
    );
    unsavedAs.delete(path);
    // The project may know the file through a symbolic link.
    const name = disk.unsaved.has(path) ? ownerOf(path)?.name : undefined;
    if (name === undefined || disk.unsaved.has(name)) return;
    unsavedAs.set(path, name);
    notice(disk.update(name, text));
  }

  return {
    configFor,
    projects,
    ownerOf,
    checkAll,
    toolchainFor: workspace.toolchainFor,
    /** Undefined for a file that no tsconfig covers, or that the compiler does not check. */
    check: (fileName: string): FileVerdict | undefined => checkAll([fileName])[0],
    /** Why `check` skipped a file, if the user should be warned. */
    skipOf(fileName: string): Skip | undefined {
      const path = pathOf(cwd, fileName);
      const { project, name = path } = ownerOf(path) ?? {};
      const configs = projects(configFor(path)).map(({ config }) => config);
      return skipOf(name, project?.program(), configs);
    },
    /** The files outside `node_modules` that a file's verdict depends on, with itself and its tsconfig. */
    dependenciesOf(fileName: string): string[] {
      const { project, name = "" } = ownerOf(fileName) ?? {};
      if (!project) return [];
      const names = new Set([project.config.path, ...project.dependenciesOf([name])]);
      for (const reference of [...project.references].reverse()) {
        const reached = [...names].filter(reference.lists);
        if (reached.length) for (const each of reference.dependenciesOf(reached)) names.add(each);
      }
      return [...names].filter((each) => !isInstalled(each));
    },
    /** Sets a file's unsaved text, or with undefined goes back to the disk's. The file need not exist on the disk. */
    update,
    /** Looks for changes to everything that was read, and returns whether any of them affects a project. */
    refresh: (): boolean => notice(disk.changes()),
    /** The paths that `refresh` looks at. */
    watched: disk.watched,
    /** Stops the compilers. They start again on the next use. */
    close: workspace.close,
  };
}
