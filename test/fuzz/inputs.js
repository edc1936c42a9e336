// The parameters that a program may have, and values for them.
import { numeric } from "./types.js";

const small = [0, 0, 0, 1, 1, 1, 2, 2, 3, 4, 5, 7, 9, 10, 99, 100, 101, 255, 0.1, 0.25, 0.3, 0.5, 1.5];
const extreme = [
  ...[2 ** 31, 2 ** 32, 2 ** 52, 2 ** 53].flatMap((x) => [x - 3, x - 2, x - 1, x, x + 2]),
  ...[49, 256, 46341, 94906267, 1 - 2 ** -53, 1 + 2 ** -52, 0.5 - 2 ** -54, 2 ** 52 - 0.5, 2 ** 54 + 4, 1e21],
  ...[Number.MIN_VALUE, 1e-200, 1e-17, 1e200, Number.MAX_VALUE, Infinity, NaN],
];
const edges = [...small, ...small, ...extreme].flatMap((x) => [x, x, -x]);
const pools = { number: edges };
for (const [type, holds] of Object.entries(numeric)) pools[type] = edges.filter(holds);

export const numberOf = (random, type = "number") => random.pick(pools[type]);

/** Relations fail where two values are equal or adjacent, which independent choices seldom are. */
function near(random, type, other) {
  const value = other + random.pick([0, 0, 1, -1, 2, -2]);
  return random.chance(0.3) && (numeric[type]?.(value) ?? true) ? value : numberOf(random, type);
}

const box = (random) => ({
  n: numberOf(random),
  m: numberOf(random),
  get now() {
    return this.n--;
  },
});
const listOf = (random, type, min = 0) => random.list(min, 4, () => numberOf(random, type));

const numberTypes = [
  ...["Int", "PosInt", "PosZInt", "Percent", "Byte", "Unit", "SafeInt", "PosZSafeInt", "PosSafeInt"],
  ...["Whole", "PosZWhole", "Double", "PosZDouble", "FiniteDouble", "PosFiniteDouble", "number"],
];

/** Each name's possible types, and a maker of values, which is given the arguments so far. */
export const parameters = {
  a: [numberTypes, (random, type) => numberOf(random, type)],
  b: [numberTypes, (random, type, { a = 0 }) => near(random, type, a)],
  c: [numberTypes, (random, type, { b = 0 }) => near(random, type, b)],
  k: [["Digit", "Digit", "Percent"], (random, type) => numberOf(random, type)],
  count: [["PosInt"], (random, type) => numberOf(random, type)],
  o: [["Box"], box],
  p: [["Box"], (random, _, { o }) => (o && random.chance(0.5) ? o : box(random))],
  xs: [["number[]"], (random) => listOf(random, "number", 1)],
  ys: [["number[]"], (random, _, { xs }) => (xs && random.chance(0.4) ? xs : listOf(random, "number"))],
  sizes: [["PosInt[]", "Percent[]", "PosSafeInt[]", "Unit[]"], (random, type) => listOf(random, type.slice(0, -2))],
  reply: [
    ["Reply"],
    (random) =>
      random.chance(0.5) ? { ok: true, value: numberOf(random, "PosInt") } : { ok: false, value: numberOf(random) },
  ],
  entry: [
    ["Entry"],
    (random) =>
      random.pick([
        ["size", numberOf(random, "PosInt")],
        ["offset", numberOf(random, "Int")],
        ["raw", numberOf(random)],
      ]),
  ],
  item: [
    ['{ kind: "a" | "b"; n: PosInt; wait: PosZInt | false; limit?: Percent } | undefined'],
    (random) =>
      random.chance(0.3)
        ? undefined
        : {
            kind: random.pick(["a", "b"]),
            n: numberOf(random, "PosInt"),
            wait: random.pick([false, numberOf(random, "PosZInt")]),
            ...(random.chance(0.5) && { limit: numberOf(random, "Percent") }),
          },
  ],
  table: [["Record<string, number>"], (random) => (random.chance(0.3) ? {} : { size: numberOf(random) })],
  text: [["string"], (random) => random.pick(["", "", "a", "a,b", ",", "ba", "-7", "12px", "😀", "ß", " a "])],
  date: [["Date"], (random) => new Date(random.pick([0, -1, NaN, 8.64e15, -8.64e15, 1703980799999, 1706659200000]))],
};
