// A long run of the fuzzer. It exits with 1 if it finds a false claim.
import { parseArgs } from "node:util";
import { compilers, openChecker } from "./checker.js";
import { emptyTally, fuzz } from "./fuzz.js";
import { topics } from "./grammar/index.js";
import { describe, reduce } from "./reduce.js";

const help = `Usage: node test/fuzz/run.js [options]

--seed 1        the first program's seed; the others follow it
--count 2000    how many programs to try, each with strict flow or without
--compiler 7    one of ${Object.keys(compilers).sort().join(", ")}
--package .     a folder with the built package
--topics a,b    some of ${Object.keys(topics).join(", ")}
--show 10       how many false claims to reduce and print`;

const text = (value) => ({ type: "string", ...(value && { default: value }) });
const { values } = parseArgs({
  options: {
    seed: text("1"),
    count: text("2000"),
    compiler: text("7"),
    package: text(),
    topics: text(),
    show: text("10"),
    help: { type: "boolean" },
  },
});
const [first, count, show] = [values.seed, values.count, values.show].map(Number);
const only = values.topics?.split(",");
const problem = [
  ![first, count, show].every((each) => Number.isInteger(each) && each >= 0) &&
    "--seed, --count and --show need integers.",
  !(values.compiler in compilers) && `There is no compiler ${values.compiler}.`,
  only?.some((name) => !(name in topics)) && `There is no such topic in ${only}.`,
].find(Boolean);
if (problem || values.help) {
  console.log(problem ? `${problem}\n\n${help}` : help);
  process.exit(problem ? 2 : 0);
}

const checker = openChecker({ compiler: values.compiler, built: values.package });
const tally = emptyTally();
const faults = [];
// A seed's thousand decides on strict flow, so that one program can be tried again alone.
for (let seed = first, end; seed < first + count; seed = end) {
  const batch = Math.floor(seed / 1000);
  end = Math.min(first + count, (batch + 1) * 1000);
  faults.push(...fuzz(checker, { seed, count: end - seed, strictFlow: batch % 2 === 1, topics: only }, tally).faults);
}

const shortest = faults.toSorted((a, b) => a.program.body.length - b.program.body.length).slice(0, show);
for (const strictFlow of [false, true]) {
  const group = shortest.filter((fault) => fault.strictFlow === strictFlow);
  for (const fault of reduce(group, checker)) console.log(describe(fault));
}
checker.close();

console.log(`${tally.programs} programs, of which ${tally.illTyped} had an error outside their claims.
${tally.claims} claims, of which ${Math.round((100 * tally.accepted) / tally.claims)}% were accepted.
${tally.runs} runs reached an accepted claim, with ${tally.values} values in all.
${faults.length} programs had a false claim.`);
process.exitCode = faults.length ? 1 : 0;
