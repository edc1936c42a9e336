import { expect, test } from "vitest";
import { everyCompiler, project, tsconfig } from "../support/project.js";

const prelude = `
import { append, attempt, Bad, combined, type Either, Every, Fail, findSuccess, Good, type Issue, Many, One, Or, Pass,
  PosInt, type Try, type Validation, validatedBy, when, withGood, zip } from "anyvals";
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : { actual: A };
declare const n: Or<number, "n">;
declare const s: Or<string, "s">;
declare const many: Or<boolean, Every<"m">>;
declare const list: Or<null, string[]>;
declare const either: Either<"left", number>;
declare const tried: Try<number>;
declare const check: (x: number) => Validation<"v">;
declare const maybe: string | null | undefined;
interface Form { a: typeof n; b: typeof s }
declare const form: Form;
const branches = (x: number) => (x > 1 ? Good(x) : x ? Bad("low" as const) : Bad(0 as const));
`;

const inferred = [
  ["n.get()", "number"],
  ["n.getOrElse(null)", "number | null"],
  ["n.valueOr((e) => e)", `number | "n"`],
  ["n.orElse(s)", `Or<number | string, "s">`],
  ["n.orElse(() => s)", `Or<number | string, "s">`],
  ["n.map((x) => [x])", `Or<number[], "n">`],
  ["n.badMap((e) => [e])", `Or<number, "n"[]>`],
  ["n.bimap(String, (e) => e.length)", "Or<string, number>"],
  ["n.flatMap(() => s)", `Or<string, "n" | "s">`],
  ["n.flatMap(branches)", `Or<number, "n" | "low" | 0>`],
  ["branches(1).map(String)", `Or<string, "low" | 0>`],
  ["n.filter(check)", `Or<number, "n" | "v">`],
  ["n.filter((x) => (x ? Pass : Fail(x)))", `Or<number, "n" | number>`],
  ["n.ensure(PosInt.isValid, () => null)", `Or<PosInt, "n" | null>`],
  ["n.ensure((x) => x > 1, (x) => x)", `Or<number, "n" | number>`],
  ["n.recover((e) => e)", `Or<number | "n", never>`],
  ["n.recoverWith(() => s)", `Or<number | string, "s">`],
  ["n.fold((x) => x, (e) => e)", `number | "n"`],
  ["n.transform(() => s, () => many)", `Or<string | boolean, "s" | Every<"m">>`],
  ["n.swap()", `Or<"n", number>`],
  ["n.toOption()", "number | undefined"],
  ["n.toArray()", "number[]"],
  ["n.toEither()", `Either<"n", number>`],
  ["n.toTry()", `Try<number, "n">`],
  ["n.accumulating()", `Or<number, One<"n">>`],
  ["n.isGood ? n.value : n.error", `number | "n"`],
  ["n.isBad ? n.error : n.value", `number | "n"`],
  [`n._tag === "Good" ? n.value : n.error`, `number | "n"`],
  ["Or.from(either)", `Or<number, "left">`],
  ["Or.from(tried)", "Or<number, Error>"],
  ["Or.from(n)", `Or<number, "n">`],
  ["Or.fromOption(maybe, 0 as const)", "Or<string, 0>"],
  ["Or.fromOption(maybe, () => new Error())", "Or<string, Error>"],
  ["Or.gen(function* () { return { a: yield* n, b: yield* s }; })", `Or<{ a: number; b: string }, "n" | "s">`],
  ["Or.gen(function* () { return yield* branches(1); })", `Or<number, "low" | 0>`],
  ["Or.gen(function* () { return yield* Good(maybe); })", "Or<typeof maybe, never>"],
  ["attempt(() => maybe)", "Or<typeof maybe, unknown>"],
  [
    "withGood(n, s, many, (a, b, c) => ({ a, b, c }))",
    `Or<{ a: number; b: string; c: boolean }, Every<"n" | "s" | "m">>`,
  ],
  [`withGood(${"n, ".repeat(30)}s, (...all) => all[30])`, `Or<string, Every<"n" | "s">>`],
  [`withGood(PosInt.parseString(""), Good(maybe), (a) => a)`, "Or<PosInt, Every<Issue>>"],
  ["combined([n, s])", `Or<[number, string], Every<"n" | "s">>`],
  ["combined([1].map(branches))", `Or<number[], Every<"low" | 0>>`],
  ["combined(new Set([n]))", `Or<number[], Every<"n">>`],
  ["combined({ a: n, b: many })", `Or<{ a: number; b: boolean }, Every<"n" | "m">>`],
  ["combined(form)", `Or<{ a: number; b: string }, Every<"n" | "s">>`],
  ["combined([list])", "Or<[null], Every<string | readonly []>>"],
  ["combined([list.accumulating()])", "Or<[null], Every<string[]>>"],
  [`validatedBy(["1"], PosInt.parseString)`, "Or<PosInt[], Every<Issue>>"],
  ["zip(n, many)", `Or<[number, boolean], Every<"n" | "m">>`],
  ["when(n, check, (x) => (x ? Pass : Fail(null)))", `Or<number, Every<"n" | "v" | null>>`],
  ["findSuccess(n, () => s)", `Or<number | string, Every<"n" | "s">>`],
  ["append(n, s, (a, b) => [a + b])", `Or<number | string | string[], Every<"n" | "s">>`],
  ["(<G, B>(or: Or<G, B>): Or<G[], B> => or.map((x) => [x]))(n)", `Or<number[], "n">`],
  [
    "(<G, B>(ors: Or<G, B>[]): Or<G[], Every<B>> => validatedBy(ors, (or) => or.accumulating()))([n])",
    `Or<number[], Every<"n">>`,
  ],
  ["Every.from([1])", "Every<number> | undefined"],
  ["Every.map(Many(1, 2), String)", "Every<string>"],
  ["Every.concat(One(maybe), [1])", "Every<typeof maybe | number>"],
];

const refused = [
  "n.value",
  "n.error",
  "n.isGood && (n.value = 1)",
  "n.filter((x) => x > 1)",
  "n.flatMap((x) => x)",
  "n satisfies Or<string, unknown>",
  "withGood(n, s, (a: string, b: string) => a + b)",
  "withGood(n, (a: number, b: number) => a + b)",
  "combined([n, 1])",
  "combined({ a: either })",
  "combined(n)",
  "findSuccess()",
  "when(s, check)",
  "Or.from(Pass)",
  "Or.gen(function* () { yield n; })",
  "Or.gen(async function* () { yield* n; })",
  "[] satisfies Every<number>",
  "Many(1)",
  "One(1).push(2)",
];

test.each(everyCompiler)("TypeScript %s infers the exact types, and refuses misuse", async (compiler) => {
  const lines = [
    ...prelude.split("\n"),
    ...inferred.map(([code, type]) => `{ const x = ${code}; true satisfies Same<typeof x, ${type}>; }`),
    ...refused.flatMap((code) => ["// @ts-expect-error", `{ ${code}; } // ${code}`]),
  ];
  const folder = project(compiler, { "tsconfig.json": tsconfig({ noEmit: true }), "main.ts": lines.join("\n") });
  const { status, output } = await folder.run("tsc");
  expect(output.replace(/^main\.ts\((\d+),/gm, (_, line) => `${lines[line - 1]}\n${lines[line]}\n(`)).toBe("");
  expect(status).toBe(0);
});
