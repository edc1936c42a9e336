import { existsSync } from "node:fs";
import { isComponent } from "../components/frameworks.js";
import { hasNoCode, skipOf } from "../service/coverage.js";
import { pathOf } from "../service/disk.js";
import type { Project } from "../service/project.js";
import type { Job } from "./job.js";

const componentImports = /["'](\.\.?\/[^"'\n]*\.(?:vue|svelte))["']/g;

/** The components that a project's program lacks: those in the folders of its tsconfig, and those that it imports. */
function componentsOutside({ service }: Job, project: Project): string[] {
  const { fileNames } = project.program();
  const imported = [...fileNames].flatMap((name) =>
    [...(project.covered(name)?.text.matchAll(componentImports) ?? [])].map(([, path = ""]) =>
      pathOf(name, "..", path),
    ),
  );
  const all = [...imported, ...service.watched.filter(isComponent)];
  return all.filter((path) => !fileNames.has(path) && existsSync(path));
}

/** Warns of the files that a check of this project left out, among `names` if there are any. */
export function warnOfSkipped(job: Job, project: Project, names: readonly string[] | undefined): void {
  const program = project.program();
  const own = [...(names ?? program.fileNames)].filter((name) => !hasNoCode(name) && !project.covered(name));
  const warnings = own.map((name) => job.warningOf(name, skipOf(name, program, [])));
  const configs = job.roots.flatMap(job.service.projects).map(({ config }) => config);
  for (const path of names ? [] : componentsOutside(job, project)) {
    // If components are checked, one that this project lacks may belong to another.
    const skip = skipOf(path, undefined, configs);
    if (skip?.isForComponents) warnings.push(job.warningOf(path, skip));
  }
  for (const warning of warnings) if (warning) console.error(`anyvals: ${warning}`);
}
