// Finds false claims: programs are generated, checked and run, and a claim that the checker accepts must always hold.
import ts from "typescript";
import { compile } from "./execute.js";
import { generate } from "./generate.js";
import { seeded } from "./random.js";
import { checkedText, claimsOf, mapClaims } from "./render.js";
import { isValid, numeric } from "./types.js";

const trialRuns = 16;
export const runsPerProgram = 200;

/** TypeScript takes `a < (b > (c) ? d : e)` for type arguments, and refuses it. */
export function parses(program) {
  const { shared, main } = checkedText(program);
  return !ts.createSourceFile("main.ts", `${shared}\n${main}`, ts.ScriptTarget.Latest).parseDiagnostics.length;
}

/** A type that holds all of these values, or nearly all. A claim that is plainly false would test nothing. */
function plausibleType(random, types, values) {
  const misses = types.map((type) => values.filter((value) => !isValid(type, value)).length);
  const fewest = Math.min(...misses.filter((count) => count > 0));
  const fitting = types.filter((_, index) => misses[index] === 0);
  const close = types.filter((_, index) => misses[index] > 0 && misses[index] <= fewest + 1);
  return random.pick(fitting.length && (!close.length || random.chance(0.6)) ? fitting : close);
}

const loopsIn = ({ body }) => body.match(/\b(for|while) \(|\(\(\w+_\d/g)?.length ?? 0;

/** The program that a seed stands for, with a type for each claim. */
export function programFor(seed, checker, topics) {
  const random = seeded(seed);
  // Each loop multiplies the prover's work, and a few programs with many would take most of the time.
  const maxLoops = random.chance(0.05) ? 4 : random.pick([1, 2]);
  let program;
  do program = generate(random, checker.hasType, topics);
  while (!claimsOf(program).length || loopsIn(program) > maxLoops || !parses(program));

  const run = compile(program, checker.companions);
  const seen = claimsOf(program).map(() => new Set());
  for (let input = 0; input < trialRuns; input++)
    run(seed * runsPerProgram + input, (index, value) => void (seen[index].size < 40 && seen[index].add(value)));
  const types = Object.keys(numeric).filter(checker.hasType);
  const typed = mapClaims(program, ({ type }, index) =>
    type === "Unknown" ? { type: plausibleType(random, types, [...seen[index]]) } : {},
  );
  return { ...typed, seed, run };
}

/** Runs a program, and gives the first invalid value at a claim that `isAccepted`, if there is one. */
export function findFault(program, isAccepted, tally = { runs: 0, values: 0 }) {
  const claims = claimsOf(program);
  let fault;
  for (let round = 0; round < runsPerProgram && !fault; round++) {
    const input = program.seed * runsPerProgram + round;
    const before = tally.values;
    program.run(input, (claim, value) => {
      const { form, type } = claims[claim];
      if (isAccepted[claim]) tally.values++;
      if (isValid(type, value)) return true;
      if (isAccepted[claim]) fault = { program, claim, value: structuredClone(value), input };
      // A step that was refused has now stored an invalid value, which later claims are entitled to trust.
      return !fault && form !== "step";
    });
    if (tally.values > before) tally.runs++;
  }
  return fault;
}

/** Which of a program's claims the checker vouches for. An error elsewhere in the program excuses all of them. */
export const acceptedClaims = (program, { claims, elsewhere }, strictFlow) =>
  claimsOf(program).map(
    ({ form }, index) => !elsewhere.length && !claims[index].length && (strictFlow || form !== "pass"),
  );

export const emptyTally = () => ({ programs: 0, illTyped: 0, claims: 0, accepted: 0, runs: 0, values: 0 });

/** Tries the programs of `count` seeds. `tally.runs` counts the runs that reached an accepted claim. */
export function fuzz(checker, { seed, count, strictFlow, topics }, tally = emptyTally()) {
  const programs = Array.from({ length: count }, (_, index) => programFor(seed + index, checker, topics));
  const verdicts = checker.check(programs, { flags: strictFlow ? ["--strictFlow"] : [] });
  const faults = programs.flatMap((program, index) => {
    const isAccepted = acceptedClaims(program, verdicts[index], strictFlow);
    tally.programs++;
    if (verdicts[index].elsewhere.length) tally.illTyped++;
    tally.claims += isAccepted.length;
    tally.accepted += isAccepted.filter(Boolean).length;
    const fault = isAccepted.includes(true) && findFault(program, isAccepted, tally);
    return fault ? [{ ...fault, strictFlow }] : [];
  });
  return { faults, tally };
}
