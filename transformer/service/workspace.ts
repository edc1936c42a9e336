import { memo } from "../memo.js";
import type { Disk } from "./disk.js";
import { flagsOfReferences } from "./flags.js";
import { configAt, openToolchain, typeScriptFor } from "./locate.js";
import { openProject, type Project } from "./project.js";
import { BrokenConfig, CannotRun, type Config, type Toolchain, type ToolchainSettings } from "./toolchain.js";
import { type View, viewOf } from "./view.js";

export interface Settings extends ToolchainSettings {
  /** Switches strict flow on, whatever the tsconfigs say. */
  readonly strictFlow?: boolean | undefined;
  /** Switches hazards on, whatever the tsconfigs say. */
  readonly hazards?: boolean | undefined;
  /** Compiler options in the form of the command line. By default, `--noEmit`. */
  readonly flags?: readonly string[] | undefined;
}

interface Reading {
  readonly config: Config;
  readonly view: View;
  /** The references whose tsconfig is there. The compiler reports the others. */
  readonly references: Config["references"];
}

interface Opened {
  readonly project: Project;
  readonly read: () => Reading;
  reading: Reading;
}

const summaryOf = ({ config, references }: Reading): string =>
  JSON.stringify([config, references], (key, value) => (key === "configFile" ? undefined : value));

/** The projects that have been asked for, each with the TypeScript of the tsconfig that led to it. */
export function openWorkspace(
  disk: Disk,
  root: string,
  { strictFlow = false, hazards = false, flags = ["--noEmit"], ...settings }: Settings,
) {
  const toolchains = new Map<string, Toolchain>();
  /** A project comes after those that it references. */
  const opened = new Map<string, Opened>();
  const manifestFor = memo((path: string) => typeScriptFor(path, root));
  /** The tsconfigs that could not be opened. Any change may fix them. */
  const failed = new Set<string>();

  function toolchainOf(manifest: string): Toolchain {
    const toolchain = toolchains.get(manifest) ?? openToolchain(manifest, settings);
    toolchains.set(manifest, toolchain);
    return toolchain;
  }

  function projectAt(path: string, manifest: string, trail: readonly string[]): Project {
    const ownFlags = trail.length ? flagsOfReferences(flags) : flags;
    const key = [manifest, path, ...ownFlags].join("\n");
    const known = opened.get(key);
    if (known) return known.project;
    if (trail.includes(path))
      throw new BrokenConfig(
        `error TS6202: Project references may not form a circular graph. Cycle detected: ${trail.join("\n")}`,
      );

    const read = (): Reading => {
      const view = viewOf(disk);
      if (!view.isFile(path)) throw new CannotRun(`there is no tsconfig at ${path}`);
      const config = toolchainOf(manifest).readConfig(path, ownFlags, view);
      const references = config.references.map((each) => ({ ...each, path: configAt(each.path) }));
      return { config, view, references: references.filter((each) => view.isFile(each.path)) };
    };
    const reading = read();
    const direct = reading.references
      .filter(({ circular }) => !circular)
      .map((each) => projectAt(each.path, manifest, [...trail, path]));
    const references = new Set(direct.flatMap((each) => [...each.references, each]));
    const project = openProject(reading.config, [...references], disk, { strictFlow, hazards });
    opened.set(key, { project, read, reading });
    return project;
  }

  /** Reads a tsconfig again, and returns whether its options and its files are unchanged. */
  function isUnchanged(entry: Opened): boolean {
    if (disk.look(entry.project.config.path) !== "file") return false;
    const before = summaryOf(entry.reading);
    entry.reading = entry.read();
    return summaryOf(entry.reading) === before;
  }

  /** Records changed paths, and returns whether they affect any project. */
  function notice(paths: readonly string[]): boolean {
    const closed = new Set<Project>();
    // A new tsconfig may take files over from a project that knows nothing of it.
    let matters = paths.some((path) => failed.size > 0 || path.endsWith("/tsconfig.json"));
    for (const [key, entry] of opened) {
      const { project, reading } = entry;
      if (
        project.references.some((each) => closed.has(each)) ||
        (paths.some(reading.view.hasSeen) && !isUnchanged(entry))
      ) {
        closed.add(project);
        opened.delete(key);
        project.unload();
      } else if (project.notice(paths)) matters = true;
    }
    return matters || closed.size > 0;
  }

  return {
    notice,
    toolchainFor: (path: string): Toolchain => toolchainOf(manifestFor(path)),
    /** The projects that a tsconfig references, followed by its own. */
    projectsFrom(root: string): Project[] {
      failed.add(root);
      const project = projectAt(root, manifestFor(root), []);
      failed.delete(root);
      return [...project.references, project];
    },
    close(): void {
      for (const toolchain of toolchains.values()) toolchain.close();
      toolchains.clear();
      opened.clear();
    },
  };
}
