// Types as the compiler prints them, which only its API tells.
import { expect, test } from "vitest";
import { programOf, typesOf } from "../../support/compile.js";
import { holds, samples, typeNamed, types } from "../../support/oracle.js";
import { constants, members, wraps } from "../../support/scalactic.js";

const prelude = `import * as a from "anyvals"; declare const x: never`;
const access = (type, member) =>
  `a.${type}.${member}${constants.includes(member) ? "" : /^(min|max|compare|plus)$/.test(member) ? "(x, x)" : "(x)"}`;

function resultTypes(expressions) {
  const distinct = [...new Set(expressions)];
  const printed = typesOf(prelude, distinct);
  return Object.fromEntries(distinct.map((expression, index) => [expression, printed[index]]));
}

test("each member has Scalactic's result type", () => {
  const kept = members.filter((row) => !wraps(row));
  const printed = resultTypes(kept.map(({ type, op }) => access(type, op)));
  for (const { type, op, resultType } of kept) {
    // Scalactic's PosFiniteFloat.MinPositiveValue alone is typed wider than its companion.
    const own = constants.includes(op) ? type : resultType;
    const expected = op === "compare" ? "number" : own.replace("Boolean", "boolean");
    expect(printed[access(type, op)], access(type, op)).toBe(expected);
  }
});

test("negate widens where the least value has no mirror", () => {
  const expected = {
    Int: "SafeInt",
    NegInt: "PosSafeInt",
    NegZInt: "PosZSafeInt",
    NonZeroInt: "NonZeroSafeInt",
    Long: "bigint",
    NegLong: "bigint",
    NegZLong: "bigint",
    NonZeroLong: "bigint",
    NegSafeInt: "PosSafeInt",
  };
  expect(
    typesOf(
      prelude,
      Object.keys(expected).map((type) => access(type, "negate")),
    ),
  ).toEqual(Object.values(expected));
});

test("no member leaves the type that the compiler gives it", () => {
  const names = [...constants, "min", "max", "negate", "succ", "pred", "ceil", "floor", "round", "plus"];
  const cases = types.flatMap((type) => names.filter((name) => name in type.companion).map((name) => ({ type, name })));
  const printed = resultTypes(cases.map(({ type, name }) => access(type.name, name)));
  const addends = typesOf(
    prelude,
    types.map(({ name, integer }) => (integer ? "0" : `x as Parameters<typeof a.${name}.plus>[1]`)),
  );
  const strays = [];
  for (const { type, name } of cases) {
    const member = type.companion[name];
    const others = /min|max|plus/.test(name)
      ? samples(name === "plus" ? typeNamed(addends[types.indexOf(type)]) : type, 3)
      : [0];
    const results =
      typeof member === "function" ? samples(type).flatMap((a) => others.map((b) => member(a, b))) : [member];
    const declared = printed[access(type.name, name)].split(" | ");
    const fits = (result) => declared.some((each) => holds(each, result));
    const negativeZero = (result) =>
      /negate|succ|pred|round/.test(name) && /Int/.test(declared[0]) && Object.is(result, -0);
    strays.push(
      ...results.filter((result) => !fits(result) || negativeZero(result)).map((result) => [type.name, name, result]),
    );
  }
  expect(strays).toEqual([]);
});

test("the compiler and the run time agree on which members exist", () => {
  const printed = typesOf(
    prelude,
    types.map(({ name }) => `x as \`.\${keyof typeof a.${name}}\``),
  );
  for (const [index, { companion }] of types.entries()) {
    const declared = printed[index].split(" | ").map((key) => JSON.parse(key).slice(1));
    expect([...Object.keys(companion), "~anyvals.id"].sort()).toEqual(declared.sort());
  }
});

test.each([
  ["without bare literals", ""],
  ["with bare literals", "declare global { interface AnyvalsLiterals { a: 0; b: 1; c: -1; d: 0.5; e: 1e39; f: 1n } }"],
])("types are shown by name, %s", (_, literals) => {
  const declared = `${prelude}; ${literals}; declare const n: number; declare const u: unknown`;
  expect(
    typesOf(declared, [
      "a.PosInt(1)",
      "a.PosInt.from(n)",
      "a.PosLong.parseString('')",
      "a.Int.isValid(u) && u",
      "[n].filter(a.Int.isValid)",
    ]),
  ).toEqual(["PosInt", "PosInt | undefined", "Or<PosLong, Issue>", "false | Int", "Int[]"]);
});

test("each type has a doc comment", () => {
  const { program, file } = programOf(prelude);
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(file.statements[0].moduleSpecifier);
  for (const { name } of types)
    expect(checker.tryGetMemberInModuleExports(name, module).getDocumentationComment(checker)[0].text).toMatch(/^An? /);
});
