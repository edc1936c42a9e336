import { readFileSync, writeFileSync } from "node:fs";
import type { Edit } from "../rules/finding.js";
import { decode } from "../service/text.js";
import { counted } from "./check.js";
import { applyEdits, editsOfOnePass } from "./edits.js";
import { type Job, mapScopes, scopesOf, shown } from "./job.js";

/** A pass frees only the fixes that waited for it, so a few are enough; this ends fixes that undo each other. */
const maxPasses = 100;

interface Mend {
  readonly fileName: string;
  /** The text that the edits are for. */
  readonly text: string;
  readonly edits: readonly Edit[];
  readonly fixes: number;
}

/** The next pass of each file that has one. Of projects that share a file, the first has its turn. */
function mendsOf(job: Job, skipped: ReadonlySet<string>): Mend[] {
  const mends = mapScopes(scopesOf(job), true, (project, names = [...project.program().fileNames]) => {
    if (project.configErrors().length) return [];
    const covered = names.filter((name) => !skipped.has(name) && project.covered(name));
    // The tree of a file with a syntax error is a guess.
    const syntaxErrors = project.program().syntaxErrors(covered);
    return project.verdicts(covered.filter((_, index) => !syntaxErrors[index]?.length)).map(({ file, reports }) => ({
      fileName: file.fileName,
      text: file.text,
      ...editsOfOnePass(reports.flatMap(({ fix }) => (fix?.length ? [fix] : []))),
    }));
  });
  const due = mends.filter(({ edits }) => edits.length).reverse();
  return [...new Map(due.map((mend) => [mend.fileName, mend])).values()];
}

/** Applies the reports' fixes until none is left, and says how many there were. */
export function fix(job: Job): void {
  const skipped = new Set<string>();
  const changed = new Set<string>();
  let count = 0;
  for (let pass = 0; pass < maxPasses; pass++) {
    const mends = mendsOf(job, skipped);
    if (!mends.length) break;
    for (const { fileName, text, edits, fixes } of mends) {
      const bytes = readFileSync(fileName);
      const mended = decode(bytes) === text ? applyEdits(bytes, edits) : undefined;
      if (!mended) {
        skipped.add(fileName);
        console.error(`anyvals: ${shown(fileName)} was not fixed, since its bytes are not the text that was checked`);
        continue;
      }
      writeFileSync(fileName, mended);
      job.service.update(fileName, undefined);
      changed.add(fileName);
      count += fixes;
    }
  }
  if (count) console.log(`Fixed ${counted(count, "error")} in ${counted(changed.size, "file")}.`);
}
