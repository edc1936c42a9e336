// Runs a program on edge values, among mocks that call back, throw and change what they were given.
import { inspect } from "node:util";
import { transformSync } from "esbuild";
import { parametersOf } from "./generate.js";
import { numberOf, parameters } from "./inputs.js";
import { seeded } from "./random.js";
import { runnableText } from "./render.js";

function argumentsFor(signature, random) {
  const values = {};
  for (const [name, type] of signature) values[name] = parameters[name][1](random, type, values);
  return values;
}

export const inputOf = (program, seed) => argumentsFor(parametersOf(program), seeded(seed));

export const describeInput = (program, seed) =>
  inspect(inputOf(program, seed), { breakLength: Infinity, compact: true });

function mocksFor(run) {
  const { random } = run;
  const kept = [];
  return {
    coin: () => random.chance(0.5),
    risk() {
      if (random.chance(0.5)) throw "risk";
    },
    later: (callback) => void (random.chance(0.5) ? callback() : run.waiting.push(callback)),
    keep: (value) => void kept.push(value),
    turn() {
      run.waiting.pop()?.();
      for (const value of kept)
        if (!Array.isArray(value)) value.n = numberOf(random);
        else if (random.chance(0.5)) value.pop();
        else value.unshift(numberOf(random));
      return numberOf(random);
    },
    // The checker sees neither of these, so nothing counts after they intervene.
    tick() {
      if (run.fuel-- > 0) return;
      run.isAbandoned = true;
      throw "out of fuel";
    },
    present(value) {
      if (value === undefined && !run.isExample) run.isAbandoned = true;
      return value;
    },
  };
}

/** `xs[0]` is also written to, so it cannot be wrapped in `present` as other elements are. */
function watchFirstElement(values, present) {
  const { xs } = values;
  if (!xs) return;
  values.xs = new Proxy(xs, { get: (list, key) => (key === "0" ? present(list[0]) : list[key]) });
  if (values.ys === xs) values.ys = values.xs;
}

/**
 * Gives a function that runs the program on the input that a seed stands for, or on `given` arguments.
 * `observe` is given each claim's index and value, and returns false to abandon the run.
 */
export function compile(program, companions) {
  const { code } = transformSync(runnableText(program), { loader: "ts" });
  const names =
    "const { PosInt, Percent, Unit } = companions, { coin, risk, later, keep, turn, tick, present } = mocks";
  const load = new Function("companions", "mocks", "probe", `"use strict"; ${names}; ${code}; return main;`);
  const signature = parametersOf(program);

  return (seed, observe, given) => {
    const fuel = seed % 8 ? 24 : 400;
    const run = { random: seeded(seed), fuel, waiting: [], isAbandoned: false, isExample: Boolean(given) };
    const mocks = mocksFor(run);
    const main = load(companions, mocks, (index, value) => {
      if (!run.isAbandoned && observe(index, value) === false) run.isAbandoned = true;
      return value;
    });
    const call = () => {
      const values = given ?? argumentsFor(signature, run.random);
      watchFirstElement(values, mocks.present);
      main(...Object.values(values));
    };
    // A second call sees what the first did to the module's state.
    for (const start of program.shared && !given ? [call, call] : [call])
      for (let next = start; next && !run.isAbandoned; next = run.waiting.pop())
        try {
          next();
        } catch (error) {
          if (error instanceof ReferenceError) run.isAbandoned = true;
        }
    return { ranOutOfFuel: run.fuel < 0 };
  };
}
