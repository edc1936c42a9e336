import { existsSync } from "node:fs";
import { relative } from "node:path";
import { skipWarnings } from "../service/coverage.js";
import { pathOf } from "../service/disk.js";
import { existingConfigAt } from "../service/locate.js";
import type { Project } from "../service/project.js";
import type { Service } from "../service/service.js";
import { CannotRun } from "../service/toolchain.js";
import type { CommandLine } from "./arguments.js";

/** The inputs of one run of `anyvals check`. */
export interface Job {
  readonly service: Service;
  /** The tsconfigs to start from. */
  readonly roots: readonly string[];
  /** The only files to report on, if any were named. */
  readonly files: readonly string[];
  readonly pretty: boolean | undefined;
  readonly preserveWatchOutput: boolean;
  /** The warning for a file that was not checked, unless it has been given before. */
  readonly warningOf: ReturnType<typeof skipWarnings>;
}

/** A project, and those of its files that are to be reported on; undefined for all. */
export type Scope = readonly [Project, string[] | undefined];

/** With these options `tsc` checks nothing, so a successful exit would be misleading. */
const otherJobs = ["init", "showConfig", "listFilesOnly", "all"];

export const shown = (path: string): string => relative(process.cwd(), path);

/** A path whose TypeScript can parse the arguments. In a monorepo the working folder may have none. */
export function anchorOf(service: Service, { project, switches, rest }: CommandLine): string {
  const named = project === undefined ? rest.filter((arg) => existsSync(arg)).at(-1) : undefined;
  if (named === undefined) return service.configFor("_");
  return switches.has("build") ? pathOf(named, "_") : service.configFor(named);
}

export function jobOf(service: Service, line: CommandLine): Job {
  const { fileNames, options } = service.toolchainFor(anchorOf(service, line)).parseArguments(line.rest);
  const other = otherJobs.find((name) => options[name]);
  if (other) throw new CannotRun(`--${other} does not check anything; run it with tsc`);
  const ours = ["project", "watch"].find((name) => options[name]);
  if (ours) throw new CannotRun(`--${ours} must be on the command line, not in a response file`);
  const isBuild = line.switches.has("build");
  const files = isBuild ? [] : fileNames.map((name) => pathOf(name));
  for (const file of files) {
    if (!existsSync(file)) throw new CannotRun(`there is no file ${shown(file)}`);
    if (existsSync(`${file}/`)) throw new CannotRun(`${shown(file) || "."} is a folder; name a project with -p`);
  }
  const named = isBuild ? fileNames.map(existingConfigAt) : [];
  return {
    service,
    roots: files.length || named.length ? named : [service.configFor("_")],
    files,
    pretty: options.pretty as boolean | undefined,
    preserveWatchOutput: Boolean(options.preserveWatchOutput),
    warningOf: skipWarnings(process.cwd()),
  };
}

/** The projects that a tsconfig references, followed by its own. */
export function projectsFrom(service: Service, root: string): Project[] {
  const projects = service.projects(root);
  if (projects.every((project) => !project.config.fileNames.length && !project.configErrors().length))
    throw new CannotRun(`${root} has no files to check, and neither do its references`);
  return projects;
}

export function scopesOf({ service, roots, files }: Job): Scope[] {
  const scopes = new Map<Project, string[] | undefined>();
  for (const project of roots.flatMap((root) => projectsFrom(service, root))) scopes.set(project, undefined);
  for (const { project, name } of files.flatMap((file) => service.ownerOf(file) ?? []))
    scopes.set(project, [...(scopes.get(project) ?? []), name]);
  return [...scopes];
}

/** Calls `work` for each project that has files. Unless `keepPrograms` is set, each program is freed after its turn. */
export function mapScopes<T>(scopes: readonly Scope[], keepPrograms: boolean, work: (...scope: Scope) => T[]): T[] {
  const filled = scopes.filter(([{ config }]) => config.fileNames.length);
  const referenced = new Set(filled.flatMap(([{ references }]) => references));
  return filled.flatMap(([project, names]) => {
    const results = work(project, names);
    if (!keepPrograms && filled.length > 1) {
      if (referenced.has(project)) project.declarations();
      for (const each of [...project.references, project]) each.unload();
    }
    return results;
  });
}
