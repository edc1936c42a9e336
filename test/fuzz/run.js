// A long run of the fuzzer. It exits with 1 if it finds a fault.
import { parseArgs } from "node:util";
import { compilers, openChecker } from "./checker.js";
import { falseExamples } from "./examples.js";
import { emptyTally, fuzz } from "./fuzz.js";
import { topics } from "./grammar/index.js";
import { implicitFaults } from "./implicit.js";
import { describe, reduce } from "./reduce.js";

const help = `Usage: node test/fuzz/run.js [options]

--seed 1        the first program's seed; the others follow it
--count 2000    how many programs to try, each with strict flow or without
--compiler 7    one of ${Object.keys(compilers).sort().join(", ")}
--package .     a folder with the built package
--topics a,b    some of ${Object.keys(topics).join(", ")}
--mode claims   what to test: claims (accepted ones hold), examples (they fail), or implicit (as branded after --fix)
--show 10       how many faults to print`;

const shortest = (items, count, lengthOf) => items.toSorted((a, b) => lengthOf(a) - lengthOf(b)).slice(0, count);
const showTexts = (faults, count) => shortest(faults, count, (text) => text.length);
const share = ({ claims, accepted }) =>
  `${claims} claims, of which ${Math.round((100 * accepted) / claims)}% were accepted.`;

const modes = {
  claims: {
    tally: emptyTally(),
    find: (...all) => fuzz(...all).faults,
    show(faults, count, checker) {
      const chosen = shortest(faults, count, ({ program }) => program.body.length);
      const groups = [false, true].map((strictFlow) => chosen.filter((fault) => fault.strictFlow === strictFlow));
      return groups.flatMap((group) => reduce(group, checker)).map(describe);
    },
    summary: (tally) => `${tally.programs} programs, of which ${tally.illTyped} had an error outside their claims.
${share(tally)}
${tally.runs} runs reached an accepted claim, with ${tally.values} values in all.`,
  },
  examples: {
    tally: { examples: 0 },
    find: falseExamples,
    show: showTexts,
    summary: ({ examples }) => `${examples} examples.`,
  },
  implicit: { tally: { claims: 0, accepted: 0 }, find: implicitFaults, show: showTexts, summary: share },
};

const text = (value) => ({ type: "string", ...(value && { default: value }) });
const { values } = parseArgs({
  options: {
    seed: text("1"),
    count: text("2000"),
    compiler: text("7"),
    package: text(),
    topics: text(),
    mode: text("claims"),
    show: text("10"),
    help: { type: "boolean" },
  },
});
const [first, count, show] = [values.seed, values.count, values.show].map(Number);
const only = values.topics?.split(",");
const problem = [
  ![first, count, show].every((each) => Number.isInteger(each) && each >= 0) &&
    "--seed, --count and --show need integers.",
  !(values.mode in modes) && `There is no mode ${values.mode}.`,
  !(values.compiler in compilers) && `There is no compiler ${values.compiler}.`,
  only?.some((name) => !(name in topics)) && `There is no such topic in ${only}.`,
].find(Boolean);
if (problem || values.help) {
  console.log(problem ? `${problem}\n\n${help}` : help);
  process.exit(problem ? 2 : 0);
}

const checker = openChecker({ compiler: values.compiler, built: values.package, examples: values.mode === "examples" });
const mode = modes[values.mode];
const faults = [];
// A seed's thousand decides on strict flow, so that one program can be tried again alone.
for (let seed = first, end; seed < first + count; seed = end) {
  const batch = Math.floor(seed / 1000);
  end = Math.min(first + count, (batch + 1) * 1000);
  faults.push(
    ...mode.find(checker, { seed, count: end - seed, strictFlow: batch % 2 === 1, topics: only }, mode.tally),
  );
}

for (const fault of mode.show(faults, show, checker)) console.log(fault);
checker.close();
console.log(`${mode.summary(mode.tally)}\n${faults.length} faults.`);
process.exitCode = faults.length ? 1 : 0;
