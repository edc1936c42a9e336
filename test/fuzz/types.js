// The types that programs claim, and what is valid in each. Written from the documentation, without the package's code.
const kinds = {
  Int: (x) => (x | 0) === x,
  SafeInt: Number.isSafeInteger,
  Whole: Number.isInteger,
  FiniteDouble: Number.isFinite,
  Double: (x) => typeof x === "number" && !Number.isNaN(x),
};
const signs = {
  "": () => true,
  Pos: (x) => x > 0,
  PosZ: (x) => x >= 0,
  Neg: (x) => x < 0,
  NegZ: (x) => x <= 0,
  NonZero: (x) => x !== 0,
};

export const builtIn = Object.fromEntries(
  Object.entries(kinds).flatMap(([kind, isOfKind]) =>
    Object.entries(signs).map(([sign, hasSign]) => [sign + kind, (x) => isOfKind(x) && hasSign(x)]),
  ),
);

/** A user's types. Those with one bound let a claim miss by one. */
export const ranges = {
  Percent: { kind: "Int", min: 0, max: 100 },
  Byte: { kind: "Int", min: 0, max: 255 },
  Digit: { kind: "Int", min: 0, max: 9 },
  Unit: { kind: "Double", min: 0, max: 1 },
  Even: { kind: "SafeInt", multipleOf: 2 },
  FromMinus1: { kind: "Double", min: -1 },
  ...Object.fromEntries([1, 2, 3].map((min) => [`From${min}`, { kind: "Double", min }])),
  ...Object.fromEntries([1, 2, 3, 8, 9, 10, 30, 99, 100, 254].map((max) => [`UpTo${max}`, { kind: "Double", max }])),
};

export const numeric = {
  ...builtIn,
  ...Object.fromEntries(
    Object.entries(ranges).map(([name, { kind, min = -Infinity, max = Infinity, multipleOf }]) => [
      name,
      (x) => kinds[kind](x) && x >= min && x <= max && (!multipleOf || x % multipleOf === 0),
    ]),
  ),
};

/** Types that hold refined values. */
export const containers = {
  Reply: {
    text: "{ ok: true; value: PosInt } | { ok: false; value: number }",
    holds: ({ ok, value }) => !ok || builtIn.PosInt(value),
  },
  Entry: {
    text: '["size", PosInt] | ["offset", Int] | ["raw", number]',
    holds: ([tag, value]) => tag === "raw" || builtIn[tag === "size" ? "PosInt" : "Int"](value),
  },
  Sized: { text: "{ size: PosInt }", holds: ({ size }) => builtIn.PosInt(size) },
  Sizes: { text: "PosInt[]", holds: (sizes) => sizes.every(builtIn.PosInt) },
};

export const isValid = (type, value) => (numeric[type] ?? containers[type].holds)(value);
