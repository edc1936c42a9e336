// Every example in a message is real: the program fails at that claim when it is run on the example.
import { inputOf } from "./execute.js";
import { programFor, runsPerProgram } from "./fuzz.js";
import { claimsOf, printed } from "./render.js";
import { containers, isValid, numeric } from "./types.js";

/** What a message prints for any object, string or symbol. */
const placeholders = { "{…}": Object, '"…"': String, "Symbol()": Symbol };
const literals = String.raw`"(?:\\.|[^"\\])*"|\{…\}|Symbol\(\)|[-+.\w]+`;

export const matches = (value, expected) =>
  typeof expected === "function"
    ? value !== null && typeof value === expected.name.toLowerCase()
    : Object.is(value, expected);

/** The inputs that a message ends with, as pairs of an expression and its value; or nothing. */
export function exampleIn(message) {
  const [, list] = /For example: (.*)\.$/.exec(message) ?? [];
  if (!list) return undefined;
  return [...list.matchAll(new RegExp(`(.+?) = (${literals})(?:, |$)`, "g"))].map(([, input, literal]) => [
    input,
    placeholders[literal] ?? new Function(`return ${literal}`)(),
  ]);
}

/** Whether a message has an example that can be run. An object's own fields cannot be set from outside its class. */
export const hasRunnableExample = (message) => exampleIn(message)?.every(([input]) => !input.startsWith("this."));

/** A string or an array of this length, made from the elements that it has. Longer arrays than tests can fill have holes. */
function resized(list, length) {
  if (typeof list === "string") return "".padEnd(length, list || "a");
  const copy = Array.from({ length: Math.min(length, 100_000) }, (_, index) => list[index % list.length] ?? 1);
  return Object.assign(copy, { length });
}

/**
 * Puts an example into `values`, which holds random arguments by name. Returns false if they do not match it then, as when
 * a search has another result, so that the caller can try others.
 */
export function applyExample(example, values) {
  const run = (code, value) =>
    new Function("values", "value", "resized", `with (values) return ${code}`)(values, value, resized);
  try {
    for (const [input, value] of example) {
      if (!(/\w+/.exec(input)[0] in values)) return false;
      const path = input.replaceAll("?.", ".").replaceAll("!", "");
      const [, list] = /^([^(]*)\.length$/.exec(path) ?? [];
      if (list && run(`Array.isArray(${list}) || typeof ${list} === "string"`))
        run(`${list} = resized(${list}, value)`, value);
      else if (!path.includes("(") && typeof value !== "function") run(`${path} = value`, value);
    }
    return example.every(([input, value]) => matches(run(input.replaceAll(/(?<=[\w\])])!/g, "")), value));
  } catch {
    return false;
  }
}

/** Arguments that match an example, or nothing. Those that the example leaves out are random. */
function argumentsFrom(program, example, seed) {
  const values = inputOf(program, seed);
  const fitsType = ([name, value]) => {
    const type = program.types[name];
    return !(type in numeric || type in containers) || isValid(type, value);
  };
  // An example does not claim that two inputs may be one object.
  const isAliased = (values.o && values.o === values.p) || (values.xs && values.xs === values.ys);
  return !isAliased && applyExample(example, values) && Object.entries(values).every(fitsType) ? values : undefined;
}

/** Whether the claim fails for each of several inputs that match the example, with some behavior of the mocks. */
function failsOn(program, claim, example) {
  const { type } = claimsOf(program)[claim];
  const seeds = Array.from({ length: runsPerProgram }, (_, seed) => seed);
  const outcomeOf = (input, mocks) => {
    let hasFailed = false;
    const observe = (index, value) => {
      hasFailed ||= index === claim && !isValid(type, value);
      return !hasFailed;
    };
    const { ranOutOfFuel } = program.run(mocks, observe, argumentsFrom(program, example, input));
    return hasFailed ? "failed" : ranOutOfFuel ? "endless" : "passed";
  };
  const inputs = seeds.filter((seed) => argumentsFrom(program, example, seed)).slice(0, 8);
  const fails = (input) => seeds.some((mocks) => outcomeOf(input, mocks) === "failed");
  // An example takes it that the loops before the claim end.
  const ending = inputs.filter((input) => fails(input) || outcomeOf(input, 0) !== "endless");
  return ending.length > 0 && ending.every(fails);
}

/** Tries the programs of `count` seeds, and describes each example that is not real. */
export function falseExamples(checker, { seed, count, topics }, tally = { examples: 0 }) {
  const programs = Array.from({ length: count }, (_, index) => programFor(seed + index, checker, topics));
  return checker.check(programs).flatMap(({ claims, elsewhere }, index) => {
    const program = programs[index];
    if (elsewhere.length) return [];
    return claims.flatMap((errors, claim) =>
      errors.flatMap(({ message }) => {
        if (!hasRunnableExample(message)) return [];
        const example = exampleIn(message);
        tally.examples++;
        return failsOn(program, claim, example) ? [] : [`// Seed ${program.seed}: ${message}\n${printed(program)}\n`];
      }),
    );
  });
}
