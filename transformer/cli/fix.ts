import { readFileSync } from "node:fs";
import { applyEdits } from "../edits/edit.js";
import { safeEdits } from "../edits/verify.js";
import { isInstalled } from "../program/lib.js";
import { decode } from "../service/text.js";
import { realpath } from "../service/view.js";
import { counted } from "./check.js";
import { type Job, mapScopes, scopesOf, shown } from "./job.js";
import { encodeLike, replaceFile } from "./write.js";

/** A fix that conflicts with another waits for the next pass. The limit stops fixes that undo each other. */
const maxPasses = 100;

interface FixedFile {
  readonly fileName: string;
  readonly before: string;
  readonly after: string;
  readonly fixes: number;
}

/** The files that the next pass changes. If projects share a file, the first one with a fix for it is used. */
function nextPass(job: Job, skipped: ReadonlySet<string>): FixedFile[] {
  const files = mapScopes(scopesOf(job), true, (project, names = [...project.program().fileNames]) => {
    if (project.configErrors().length) return [];
    const covered = names.filter((name) => !skipped.has(name) && project.covered(name) && !isInstalled(realpath(name)));
    // After a syntax error, the parser only guesses the tree.
    const syntaxErrors = project.program().syntaxErrors(covered);
    const parsed = covered.filter((_, index) => !syntaxErrors[index]?.length);
    return project.verdicts(parsed).flatMap(({ context, file, reports }) => {
      const fixes = reports.flatMap(({ fix }) => (fix ? [fix] : []));
      const { edits, changes } = safeEdits(context.compiler, file, fixes);
      const { fileName, text } = file;
      return edits.length ? [{ fileName, before: text, after: applyEdits(text, edits), fixes: changes.length }] : [];
    });
  });
  return [...new Map(files.reverse().map((file) => [file.fileName, file])).values()].reverse();
}

/** Writes a fixed file, or returns the reason why it cannot be written. */
function save({ fileName, before, after }: FixedFile): string | undefined {
  const bytes = readFileSync(fileName);
  const encoded = encodeLike(bytes, after);
  if (!encoded) return "it is not valid UTF-8 or UTF-16";
  if (decode(bytes) !== before) return "its text on disk differs from the text that was checked";
  replaceFile(fileName, encoded);
  return undefined;
}

/** Applies the reports' fixes until none is left, and prints how many were made. */
export function fix(job: Job): void {
  const skipped = new Set<string>();
  const changed = new Set<string>();
  let count = 0;
  try {
    for (let pass = 0; pass < maxPasses; pass++) {
      const files = nextPass(job, skipped);
      if (!files.length) break;
      for (const file of files) {
        const refusal = save(file);
        if (refusal) {
          skipped.add(file.fileName);
          console.error(`anyvals: ${shown(file.fileName)} was not fixed, because ${refusal}`);
          continue;
        }
        job.service.update(file.fileName, undefined);
        changed.add(file.fileName);
        count += file.fixes;
      }
    }
  } finally {
    // If a write fails, the files before it have still been changed.
    if (count) console.log(`Fixed ${counted(count, "error")} in ${counted(changed.size, "file")}.`);
  }
}
