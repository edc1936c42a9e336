// Times one library in a process of its own: node worker.js <library> <row>...
// It can be run by hand under --cpu-prof or --trace-deopt.
import { deepStrictEqual } from "node:assert";
import { getHeapStatistics } from "node:v8";
import * as baseline from "../libraries/hand-written.js";
import { alternate, median, quantile } from "../measure.js";
import { rows } from "./rows.js";

const [name, ...wanted] = process.argv.slice(2);
const library = await import(`../libraries/${name}.js`);
const possible = rows
  .filter(({ id, job, like = id }) => library[job] && !library.cannot?.includes(like))
  .map((row) => ({ ...row, run: library[row.ownJob] ?? library[row.job] }));

/** A result in a form that all libraries share: a primitive as it is, else `{ value }` or `{ failed }`. */
function outcome(source, job, result, input) {
  if (["isValid", "imported", "from", "chain"].includes(job)) return result;
  const { value, failed } = source.read(result);
  if (!failed) return { value };
  return { failed: typeof input === "string" || [...new Set(failed)].sort() };
}

// Every row is checked, timed or not, so that a row's figure does not depend on which others were picked.
for (const { id, job, run, inputs } of possible)
  for (const input of inputs)
    deepStrictEqual(
      { id, input, is: outcome(library, job, run(input), input) },
      { id, input, is: outcome(baseline, job, baseline[job](input), input) },
    );

function nanoseconds(pass, work, inputs, milliseconds) {
  const samples = [];
  const end = performance.now() + milliseconds;
  do {
    const start = performance.now();
    pass(work, inputs);
    samples.push(((performance.now() - start) * 1e6) / inputs.length);
  } while (performance.now() < end);
  // Noise only ever adds time. The lower quartile drops it, and unlike the minimum is no lucky pass.
  return quantile(samples, 0.25);
}

function bytes(pass, work, inputs) {
  const growth = (some) => {
    const before = getHeapStatistics().used_heap_size;
    pass(work, some);
    return getHeapStatistics().used_heap_size - before;
  };
  // Passes are short, so that most meet no collection. The empty pass is the cost of asking.
  const [empty, short] = alternate([inputs.slice(0, 0), inputs.slice(0, 128)], 9, growth).map(median);
  return Math.round((short - empty) / 128);
}

const figures = {};
for (const { id, run, inputs, reported } of possible.filter(({ id }) => wanted.includes(id))) {
  // A copy of the loop for each row, so that its call site sees one function, as in a user's code.
  const { pass, reporting } = await import(`./loop.js?${id}`);
  const work = reported ? reporting(run, library.issues) : run;
  nanoseconds(pass, work, inputs, 60); // Lets the optimiser finish.
  figures[id] = { nanoseconds: nanoseconds(pass, work, inputs, 40), bytes: bytes(pass, work, inputs) };
}
console.log(JSON.stringify(figures));
