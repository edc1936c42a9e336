// No false claim passes: random functions are checked, and then run. Each value that reaches a claim must be in the
// range that the prover found, and valid if the prover accepted the claim.
import * as anyvals from "anyvals";
import fc from "fast-check";
import ts from "typescript";
import { expect, test } from "vitest";
import { admits } from "../../transformer/rules/verdict.js";
import { prelude } from "../support/claims.js";
import { inspected } from "../support/inspect.js";
import { edgeNumbers, holds } from "../support/oracle.js";
import { declarations, parameterTypes, randomFunction, signatureOf } from "../support/programs.js";
import { contains, runs } from "../support/values.js";

const isValid = (type, x) => {
  if (type === "Percent") return Number.isInteger(x) && x >= 0 && x <= 100;
  return type === "Unit" ? x >= 0 && x <= 1 : holds(type, x);
};
const pool = [...edgeNumbers, 0, 0, 1, 1, 1, 2, 3, 7, 99, 100, -1, -2, 0.25, Infinity, -Infinity, NaN];
const smallFirst = (values) => [
  ...values,
  ...Array(4)
    .fill(values.filter((x) => Math.abs(x) <= 100))
    .flat(),
];
const inputs = Object.fromEntries(
  parameterTypes.map((type) => [type, smallFirst(pool.filter((x) => isValid(type, x)))]),
);
const companions = {
  PosInt: anyvals.PosInt,
  Percent: anyvals.defineRange("Percent", anyvals.Int, { min: 0, max: 100 }),
  Unit: anyvals.defineRange("Unit", anyvals.Double, { min: 0, max: 1 }),
};

const textOf = ({ types, body }) => `(${signatureOf(types)} => { ${body.replace(/«(.*?)¦(\w+)»/g, "($1) as $2")} });`;

/** TypeScript takes `a < (b > (c) ? d : e)` for type arguments, and refuses it. */
const parses = (each) => !ts.createSourceFile("f.ts", textOf(each), ts.ScriptTarget.Latest).parseDiagnostics.length;

/** What the prover says of each claim, in the order of the text. */
function verdictsOf(functions) {
  const { context, file } = inspected([prelude, declarations, ...functions.map(textOf)].join("\n"));
  const casts = [];
  context.syntax.walk(file, (node) => ts.isAsExpression(node) && casts.push(node));
  return casts
    .sort((a, b) => a.pos - b.pos)
    .map(({ expression, type }) => {
      const range = context.prover.rangeAt(expression, () => false);
      const target = context.types.membersOf(context.compiler.typeAt(type));
      const first = context.prover.rangeAt(expression, (found) => admits(target, found));
      return { range, type: type.getText(), isProved: first !== undefined && admits(target, first) };
    });
}

/** Runs a function on random arguments, among mocks that call back, throw and change things when they can. */
function execute(random, { types, body }, probe) {
  const pick = (items) => items[random.nextInt(0, items.length - 1)];
  let count = 0;
  const script = body.replace(/«(.*?)¦\w+»/g, (_, code) => `probe(${count++}, ${code})`).replaceAll(": number", "");
  let [fuel, waiting] = [0, []];
  const mocks = {
    ...companions,
    probe,
    coin: () => pick([true, false]),
    risk() {
      if (pick([true, false])) throw "risk";
    },
    tick() {
      if (fuel-- <= 0) throw "out of fuel";
    },
    later: (run) => (pick([true, false]) ? run() : waiting.push(run)),
    turn() {
      waiting.pop()?.();
      return pick(inputs.number);
    },
  };
  const run = new Function(...Object.keys(mocks), `return (a, b, o, p, xs) => { "use strict"; ${script} }`)(
    ...Object.values(mocks),
  );
  const box = () => ({
    n: pick(inputs.number),
    m: pick(inputs.number),
    get now() {
      return this.n--;
    },
  });
  for (let round = 0; round < 24; round++) {
    [fuel, waiting] = [40, []];
    const [o, xs] = [box(), Array.from({ length: random.nextInt(1, 3) }, () => pick(inputs.number))];
    // An element that is missing is the types' lie, so the first one stays.
    xs.pop = () => xs.length > 1 && Array.prototype.pop.call(xs);
    const calls = [() => run(pick(inputs[types[0]]), pick(inputs[types[1]]), o, pick([o, box()]), xs)];
    for (let call = calls.pop(); call && fuel > -40; call = waiting.pop())
      try {
        call();
      } catch {}
  }
  return count;
}

test("every claim that is proved holds when it is run", { timeout: 0 }, () => {
  const batch = 250;
  const tally = { claims: 0, proved: 0, checked: 0, tooComplex: 0 };
  const generator = new (class extends fc.Arbitrary {
    generate = (random) => new fc.Value(random.clone(), random.nextInt());
    canShrinkWithoutContext = () => false;
    shrink = () => fc.Stream.nil();
  })();
  const property = fc.property(generator, (random) => {
    const functions = Array.from({ length: batch }, () => randomFunction(random)).filter(parses);
    const verdicts = verdictsOf(functions);
    const faults = new Set();
    let first = 0;
    for (const each of functions)
      first += execute(random, each, (index, value) => {
        const { range, type, isProved } = verdicts[first + index];
        if (isProved) tally.checked++;
        if ((range && !contains(range, value)) || (isProved && !isValid(type, value)))
          faults.add(`claim ${index} was given ${value} in ${signatureOf(each.types)} => { ${each.body} }`);
      });
    expect([...faults].sort((a, b) => a.length - b.length).slice(0, 1)).toEqual([]);
    expect(first).toBe(verdicts.length);
    tally.claims += verdicts.length;
    tally.proved += verdicts.filter(({ isProved }) => isProved).length;
    tally.tooComplex += verdicts.filter(({ range }) => !range).length;
  });
  fc.assert(property, { numRuns: Math.ceil(runs(batch) / batch) });
  if (process.env.PROOF_RUNS) console.log(tally);
  // Else the test would pass on a prover that proves nothing.
  expect(tally.proved / tally.claims).toBeGreaterThan(0.15);
  expect(tally.checked).toBeGreaterThan(tally.claims);
});
