// What the tests know of arithmetic without the package's tables: operands that reach each outcome, and the tightest
// type that holds some results.
import * as math from "anyvals/math";
import fc from "fast-check";
import { typesOf } from "../../support/compile.js";
import { anyBigint, anyNumber, edgeBigints, edgeNumbers, literal, product, types } from "../../support/oracle.js";

export const prelude = `import * as a from "anyvals"; import * as m from "anyvals/math"; declare const x: never`;

// Beside the edges: values whose difference or remainder is finer than any Float, and bigints that wrap or overflow.
const extraNumbers = [1e-45, 1.1e-45, 8e-46, 3e38, 128, 2 ** 15, 2 ** 16].flatMap((x) => [x, -x]);
const extraBigints = [2n ** 32n, 2n ** 64n, 2n ** 200n, 2n ** 1024n].flatMap((x) => [x, -x]);
export const pool = [
  ...[...edgeNumbers, NaN, ...extraNumbers, ...fc.sample(anyNumber, 100)],
  ...[...edgeBigints, ...extraBigints, ...fc.sample(anyBigint, 50)],
];

const all = [
  ...types.map(({ name, holds, companion }) => ({ name, holds: (x) => holds(x) && companion.isValid(x) })),
  ...["number", "bigint"].map((name) => ({ name, holds: (x) => typeof x === name })),
];
const known = new Map();

/** The names of the types that hold a value, each between commas. -0 is told from 0. */
function holders(value) {
  if (!known.has(value)) known.set(value, `,${all.filter(({ holds }) => holds(value)).map(({ name }) => name)},`);
  return known.get(value) + (Object.is(value, -0) ? "-0" : "");
}

/** Puts together the values that no type tells apart. */
function grouped(values) {
  const groups = new Map();
  for (const value of values) {
    const key = holders(value);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(value);
  }
  return [...groups.values()];
}

/** One of each group, which says as much about types as they all do. */
export const distinct = (values) => grouped(values).map(([first]) => first);

/** An operand: its source text, and values that it can have. */
export const operand = (type, values, groups = [values]) => ({ type, code: `x as ${type}`, values, groups });
export const constant = (value) => ({ ...operand(literal(value), [value]), code: literal(value) });

const groups = grouped(pool);
/** The 42 types, `number` and `bigint`. */
export const operands = all.map(({ name, holds }) => ({
  name,
  ...operand(
    /^[a-z]/.test(name) ? name : `a.${name}`,
    pool.filter(holds),
    groups.filter(([first]) => holds(first)),
  ),
}));
export const named = (...names) => names.map((name) => operands.find((each) => each.name === name));

export const isBig = ({ values }) => typeof values[0] === "bigint";
export const alike = ([first, ...rest]) => rest.every((each) => isBig(each) === isBig(first));
export const nonZero = ({ values }) => values.every((x) => x < 0 || x > 0);

const bySize = [...operands].sort((a, b) => a.values.length - b.values.length).map(({ name }) => name);

/** The names of the types that hold all the values, the tightest first. */
export function holding(values) {
  const seen = [...new Set(values.map(holders))];
  return bySize.filter((name) => seen.every((names) => names.includes(`,${name},`)));
}

/** The calls of one function on lists of operands. Each pair of groups is computed once, for all the types that hold it. */
export function calls(name, lists) {
  const computed = new Map();
  const resultsOf = ([a, b]) => {
    if (!computed.has(a)) computed.set(a, new Map());
    const row = computed.get(a);
    if (!row.has(b)) row.set(b, distinct(product(a, b ?? [0]).map(([x, y]) => math[name](x, y))));
    return row.get(b);
  };
  return lists.map((list) => ({
    code: `m.${name}(${list.map(({ code }) => code).join(", ")})`,
    results: product(...list.map(({ groups }) => groups)).flatMap(resultsOf),
  }));
}

/** Asks the compiler for the type of each call. Gives those where it is false, and those where it is not the tightest. */
export function judge(cases, { declarations = "", tightest = (results) => holding(results)[0] } = {}) {
  const printed = typesOf(
    `${prelude}; ${declarations}`,
    cases.map(({ code }) => code),
  );
  const [wrong, loose] = [[], []];
  for (const [index, { code, results }] of cases.entries()) {
    const type = printed[index].replace(/^Iterable<(.*)>$/, "$1");
    const said = `${code.replace(/x as |\b[am]\./g, "")} is ${type}`;
    const values = distinct(results);
    const fits = (value) =>
      type.split(" | ").some((name) => holders(value).includes(`,${name},`)) &&
      !(type.endsWith("Int") && Object.is(value, -0));
    wrong.push(...values.filter((value) => !fits(value)).map((value) => `${said}, but gave ${literal(value)}`));
    const best = values.length ? tightest(values) : "never";
    if (type !== best) loose.push(`${said}, not ${best}`);
  }
  return { wrong, loose };
}
