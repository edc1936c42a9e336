// The 42 types as the documentation defines them, written without the package's code.
import * as anyvals from "anyvals";
import fc from "fast-check";

const isNumber = (x) => typeof x === "number" && !Number.isNaN(x);
const survives = (x) => {
  const [stored] = Float32Array.of(x);
  return (stored === 0) === (x === 0) && Number.isFinite(stored) === Number.isFinite(x);
};

export const kinds = {
  Int: (x) => isNumber(x) && (x | 0) === x,
  SafeInt: Number.isSafeInteger,
  Long: (x) => typeof x === "bigint" && BigInt.asIntN(64, x) === x,
  Float: (x) => isNumber(x) && survives(x),
  FiniteFloat: (x) => Number.isFinite(x) && survives(x),
  Double: isNumber,
  FiniteDouble: Number.isFinite,
};

export const signs = {
  "": () => true,
  Pos: (x) => x > 0,
  PosZ: (x) => x >= 0,
  Neg: (x) => x < 0,
  NegZ: (x) => x <= 0,
  NonZero: (x) => x < 0 || x > 0,
};

export const types = Object.entries(kinds).flatMap(([kind, ofKind]) =>
  Object.entries(signs).map(([sign, ofSign]) => ({
    name: sign + kind,
    sign,
    kind,
    integer: /Int|Long/.test(kind),
    holds: (x) => ofKind(x) && ofSign(x),
    companion: anyvals[sign + kind],
  })),
);

export const typeNamed = (name) => types.find((type) => type.name === name);

/** Whether a value is in the type that the compiler printed. */
export const holds = (name, x) => (typeNamed(name) ? typeNamed(name).holds(x) : typeof x === name);

/** A double and its two neighbours. */
export function around(x) {
  const [bits] = new BigInt64Array(Float64Array.of(x).buffer);
  return [...new Float64Array(BigInt64Array.of(bits - 1n, bits, bits + 1n).buffer)];
}

const sizes = [
  ...[0, 0.1, 2, 2.5, 42, 1e-6, 1e-7, 1e20, 1e21, 1e-50, 1e39],
  ...[2 ** 31 - 2, 2 ** 31 - 1, 2 ** 31 + 1, 2 ** 53 - 2, 2 ** 128 - 2 ** 104],
  ...[0.5, 1, 2 ** 31, 2 ** 53, 2 ** 63, 2 ** -149, 2 ** -150, 2 ** 128 - 2 ** 103].flatMap(around),
  ...[Number.MIN_VALUE, Number.MAX_VALUE].flatMap(around),
];
export const edgeNumbers = [...new Set(sizes)].flatMap((x) => [x, -x]);
export const edgeBigints = [
  0n,
  1n,
  2n,
  2n ** 31n,
  2n ** 53n + 1n,
  2n ** 63n - 1n,
  2n ** 63n,
  2n ** 63n + 1n,
  10n ** 30n,
].flatMap((x) => (x ? [x, -x] : [x]));
export const edges = [...edgeNumbers, ...edgeBigints];

export const anyNumber = fc.oneof(
  fc.constantFrom(...edgeNumbers),
  fc.double(),
  fc.float(),
  fc.integer(),
  fc.maxSafeInteger(),
);
export const anyBigint = fc.oneof(
  fc.constantFrom(...edgeBigints),
  fc.bigInt(-(2n ** 64n), 2n ** 64n),
  fc.bigInt(-9n, 9n),
);

/** Values of a type's JavaScript type, valid or not, biased to the edges. */
export const near = (type) => (type.kind === "Long" ? anyBigint : anyNumber);

/** Every valid edge of a type, and `count` random valid values. */
export const samples = (type, count = 30) => [
  ...edges.filter(type.holds),
  ...fc.sample(near(type).filter(type.holds), count),
];

/** A value as source code. */
export const literal = (x) =>
  typeof x === "bigint" ? `${x}n` : Object.is(x, -0) ? "-0" : String(x).replace("Infinity", "1e999");
