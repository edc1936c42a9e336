// Users' ranges over every kind, each with its source code and a predicate written without the package's code.
import * as anyvals from "anyvals";
import { around, edges, literal, typeNamed } from "./oracle.js";

const definitions = [
  ["Port", "Int", { min: 1, max: 65535 }],
  ["Low", "Port", { below: 1024 }],
  ["Lowest", "Low", { above: 0, max: 9 }],
  ["Whole", "PosInt", {}],
  ["Offset", "Int", { min: -12, max: 14 }],
  ["Debt", "Int", { below: 0 }],
  ["Count", "Int", { above: -1 }],
  ["Overdraft", "Int", { above: -100, below: 1 }],
  ["Seven", "PosInt", { min: 7, max: 7 }],
  ["Step", "NonZeroInt", { min: -3, max: 3 }],
  ["Ahead", "NonZeroInt", { above: -1 }],
  ["Narrow", "SafeInt", { min: -2147483648, max: 2147483647 }],
  ["Unsigned", "SafeInt", { min: 0, max: 2147483648 }],
  ["Under", "SafeInt", { min: -2147483649, max: -1 }],
  ["Open", "SafeInt", { above: -2147483649, below: 2147483648 }],
  ["Stamp", "PosSafeInt", { min: 1e12, below: 2 ** 53 }],
  ["Snowflake", "Long", { min: 9007199254740993n }],
  ["Balance", "Long", { above: -1000n, below: 1n }],
  ["Shift", "NonZeroLong", { min: -5n, below: 9223372036854775808n }],
  ["Share", "Double", { min: 0, max: 1 }],
  ["Chance", "Share", { above: 0, below: 1 }],
  ["Celsius", "FiniteDouble", { min: -273.15 }],
  ["Cold", "Celsius", { below: -0.5 }],
  ["Gain", "Double", { above: 0.001, max: 99.95 }],
  ["Tiny", "PosDouble", { min: 1.5e-300, below: 2.5e-7 }],
  ["Huge", "Double", { above: 1.25e21 }],
  ["Depth", "Double", { above: -Infinity, max: 0 }],
  ["Storable", "Double", { above: 2 ** -150, below: 2 ** 128 - 2 ** 103 }],
  ["Underflowing", "Double", { min: 2 ** -150, max: 1 }],
  ["Overflowing", "Double", { min: -(2 ** 128 - 2 ** 103), max: -1 }],
  ["Slope", "NonZeroDouble", { min: -0.25, max: 0.25 }],
  ["Volume", "Float", { min: 0, max: 0.1 }],
  ["Loss", "NegFloat", { max: -1.5 }],
  ["Pitch", "FiniteFloat", { above: -90, below: 90.5 }],
];

/** Whether `x` keeps each kind of bound. */
export const keeps = { min: (x, b) => x >= b, above: (x, b) => x > b, max: (x, b) => x <= b, below: (x, b) => x < b };
const beside = (x) =>
  typeof x === "bigint"
    ? [x - 1n, x, x + 1n]
    : [x - 1, x + 1, x * 10, x / 10, ...around(x)].filter((y) => !Number.isNaN(y));

export const ranges = [];
for (const [name, baseName, bounds] of definitions) {
  const base = typeNamed(baseName) ?? ranges.find((range) => range.name === baseName);
  const entries = Object.entries(bounds);
  const stated = entries.map(([key, bound]) => `${key}: ${literal(bound)}`).join(", ");
  const nearBounds = [...(base.nearBounds ?? []), ...Object.values(bounds).flatMap(beside)];
  ranges.push({
    name,
    base,
    kind: base.kind,
    integer: base.integer,
    holds: (x) => base.holds(x) && entries.every(([key, bound]) => keeps[key](x, bound)),
    /** Values on both sides of each stated bound, its bases' included. */
    nearBounds,
    probes: [...edges, ...nearBounds],
    // Lazy, so that a fault in a definition fails a test and not the file.
    get companion() {
      return anyvals.defineRange(name, base.companion, bounds);
    },
    source: `export const ${name} = a.defineRange("${name}", ${base.source ? "" : "a."}${baseName}, { ${stated} });
      export type ${name} = a.Infer<typeof ${name}>;`,
  });
}
