import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { errorsOf, typesOf } from "../../support/compile.js";
import { errorLines, everyCompiler, project, tsconfig } from "../../support/project.js";

const prelude = `
import { Bad, Good, Int, type Every, type Or, PosDouble, PosInt, PosLong } from "anyvals";
import { assertThat, conditional, type FieldError, getOrThrow, groupByField, type Rule, rulesFor } from "anyvals/validate";
interface Line { count: number }
interface Order { id: bigint; size: PosInt; note?: string; tags: string[]; at: Date; paid: boolean; lines: Line[]; gift: Line | null; kind: "a" | "b"; extra: unknown; either: string | number }
interface Shop { limit: number }
declare const order: Order, shop: Shop, plain: Rule<Order>, limited: Rule<Order, 404, Shop>, sized: Rule<Line>;
const { assertThat: that, assertField: field } = rulesFor<Order>();
const line = rulesFor<Line>().assertField("count").satisfies(PosInt).otherwise("count")`;

const accepted = [
  `field("note").isDefined().isEmail().isLongerThan(3);`,
  `field("note").ifDefined().contains("a");`,
  `field("id").isGreaterThan(0).isLessThan(9n).satisfies(PosLong);`,
  `field("size").isEqualTo(0).isOneOf([1, 2]).satisfies(PosDouble);`,
  `field("at").isAfter(new Date()).isBefore((o) => o.at);`,
  `field("paid").isTrue().orThat((o) => o.tags).contains("free");`,
  `field("kind").isOneOf(["a"]).startsWith("a");`,
  `field("extra").satisfies(PosInt).isGreaterThan(3);`,
  `field("either").satisfies((v) => typeof v === "string" && v > "").satisfies((v): v is string => true).isDigits();`,
  `field("lines").forall((l, o) => l.count < o.size).containsNoDuplicates();`,
  `assertThat(new Set([1])).exists(PosInt).isNotEmpty();`,
  `assertThat(new Map<string, Date>()).contains(new Date());`,
  `assertThat(1.5).satisfies(PosDouble).satisfies(Int).satisfies((n) => PosInt.show(n) > "");`,
  `assertThat(1.5).satisfies(PosInt.isValid).satisfies((n) => PosInt.show(n) > "");`,
  `assertThat(1).isEqualTo(2).otherwise("no").evaluate();`,
  `plain.and(limited).evaluate(order, shop);`,
  `limited.map((o, s) => o.size + s.limit).flatMap((n, s) => (n > s.limit ? Bad("no") : Good(n))).evaluate(order, shop);`,
  `limited.flatMap((o, s) => that(o.size).isLessThan(s.limit).otherwise("no")).evaluate(order, shop);`,
  `field("lines").satisfies((lines) => lines.length > 1).forall((l) => l.count > 0).otherwise((o) => o.id);`,
  `[order].map(plain.evaluate)[0]?.map((o) => o.id);`,
  `{ const wider: Rule<Order & Line, string | number, Shop, Order> = plain; }`,
  `{ const named: Rule<Line, FieldError> = line; }`,
  `{ const own: Rule<Order, { codes: number[] }> = that((o) => o.paid).isTrue().otherwise({ codes: [1] }); }`,
  `{ const all = [plain, plain].reduce((a, b) => a.and(b)); all.evaluate(order); }`,
  `{ const run = <T, E>(rule: Rule<T, E>, input: T): Or<T, Every<E>> => rule.evaluate(input); }`,
  `{ const run = <T, E, C>(rule: Rule<T, E, C>, input: T, c: C): T => getOrThrow(rule.evaluate(input, c)); }`,
  `{ const need = <T>(f: (input: T) => unknown, error: string): Rule<T> => assertThat(f).isDefined().otherwise(error); }`,
  `export const narrowed = field("extra").satisfies(PosInt), lines = field("lines").eachFollows(line);`,
  `export const required = <T>(name: keyof T & string) => rulesFor<T>().assertField(name).isDefined().otherwise("no");`,
  `export const nested = <E>(rule: Rule<Line, E>) => field("lines").eachFollows(rule);`,
  `export const grouped = <E>(errors: E[]) => groupByField(errors);`,
  `conditional((o) => o.paid, plain, limited).evaluate(order, shop);`,
  `groupByField(field("lines").eachFollows(line).evaluate(order).swap().get())["lines.3.count"]?.[0].length;`,
];

const refused = [
  [`field("size").isEmail();`, "'On<string>'"],
  [`field("note").isEmail();`, "'undefined' is not assignable to type 'string'"],
  [`field("either").isDigits();`, "'On<string>'"],
  [`field("extra").isGreaterThan(1);`, "'On<number | bigint>'"],
  [`field("kind").isGreaterThan(1);`, "'On<number | bigint>'"],
  [`field("at").isGreaterThan(1);`, "'On<number | bigint>'"],
  [`field("id").isAfter(new Date());`, "'On<Date>'"],
  [`field("size").isTrue();`, "'On<boolean>'"],
  [`field("paid").isEmpty();`, "'On<Sized>'"],
  [`field("kind").containsNoDuplicates();`, "'On<Collection"],
  [`field("paid").isTrue().orThat((o) => o.at).isTrue();`, "'On<boolean>'"],
  [`field("size").isGreaterThan("1");`, "Argument of type"],
  [`field("size").isEqualTo(1n);`, "Argument of type"],
  [`field("kind").isEqualTo("c");`, "Argument of type"],
  [`field("tags").contains(1);`, "Argument of type"],
  [`field("kind").satisfies(PosInt);`, "No overload"],
  [`field("id").satisfies(PosInt);`, "No overload"],
  [`field("size").satisfies(PosLong);`, "No overload"],
  [`field("tags").forall(PosInt);`, "Argument of type"],
  [`field("size").satisfies(async () => true);`, "No overload"],
  [`assertThat(1.5).satisfies(PosDouble).satisfies((n) => PosInt.show(n) > "");`, "Argument of type"],
  [`field("nite");`, `'"nite"' is not assignable`],
  [`that((o) => o.nite);`, "'nite' does not exist"],
  [`field("paid").otherwise("no");`, "'otherwise' does not exist"],
  [`field("paid").isTrue().evaluate(order);`, "'evaluate' does not exist"],
  [`plain.and(field("paid").isTrue());`, "Argument of type"],
  [`field("gift").follows(line);`, "'null' is not assignable"],
  [`field("tags").eachFollows(line);`, "Argument of type"],
  [`plain.evaluate();`, "'NeedsNoInput'"],
  [`plain.evaluate(shop);`, "Argument of type"],
  [`plain.and(sized).evaluate(order);`, "Argument of type"],
  [`plain.and(limited).evaluate(order);`, "'NeedsNoContext'"],
  [`assertThat(order).follows(limited).evaluate();`, "'NeedsNoInput'"],
  [`plain.when((_, s: Shop) => s.limit > 0).evaluate(order);`, "'NeedsNoContext'"],
  [`field("paid").isTrue().otherwise((_, s: Shop) => s.limit).evaluate(order);`, "'NeedsNoContext'"],
  [`field("paid").isTrue().otherwise((l: Line) => l.count).evaluate(order);`, "Argument of type"],
  [`plain.map((_, s: Shop) => s.limit).evaluate(order);`, "'NeedsNoContext'"],
  [`plain.flatMap((_, s: Shop) => Good(s.limit)).evaluate(order);`, "'NeedsNoContext'"],
  [`plain.flatMap(() => limited).evaluate(order);`, "'NeedsNoContext'"],
  [`{ const narrower: Rule<Order, 404> = limited; }`, "is not assignable"],
  [`{ const other: Rule<Order, string, Shop> = limited; }`, "is not assignable"],
  [`groupByField(line.evaluate({ count: 1 }).swap().get()).size;`, "'size' does not exist"],
];

test("what must not compile says why", () => {
  const errors = errorsOf(
    prelude,
    refused.map(([code]) => code),
  );
  expect(
    refused
      .map(([code, words], index) => (errors[index].includes(words) ? "" : `${code} ${errors[index] || "compiles"}`))
      .filter(Boolean),
  ).toEqual([]);
});

test("inputs, errors, contexts and results are inferred", () => {
  const expected = {
    'field("extra").satisfies(PosInt)["~value"]': "PosInt",
    line: `Rule<Line, FieldError<"count", "count">, unknown, Line>`,
    "plain.and(limited)": "Rule<Order, string | 404, Shop, Order>",
    "plain.ifFalse(limited)": "Rule<Order, 404, Shop, Order>",
    "plain.map((o) => o.id).or(plain.map((o) => o.at))": "Rule<Order, string, unknown, bigint | Date>",
    "plain.map((o) => o.id).when((o) => o.paid)": "Rule<Order, string, unknown, Order>",
    'plain.flatMap(() => PosInt.parseString(""))': "Rule<Order, string | Issue, unknown, PosInt>",
    "plain.flatMap((o) => (o.paid ? Good(o.at) : Bad([7, 7] as const)))": "Rule<Order, string | 7, unknown, Date>",
    "that((o) => o.paid).isTrue().otherwise((o) => o.at)": "Rule<Order, Date, unknown, Order>",
    'field("gift").ifDefined().follows(line)': `Rule<Order, FieldError<"gift.count", "count">, unknown, Order>`,
    "getOrThrow(plain.evaluate(order))": "Order",
  };
  const types = typesOf(prelude, Object.keys(expected));
  expect(Object.fromEntries(Object.keys(expected).map((code, index) => [code, types[index]]))).toEqual(expected);
});

const literals = `interface AnyvalsLiterals { "0": 0; "1": 1; "-1": -1; "1.5": 1.5; "3065": 3065; "1n": 1n }`;
const modes = everyCompiler.flatMap((compiler) => [
  [compiler, "off"],
  [compiler, "on"],
]);

test.each(modes)("TypeScript %s, with bare literals %s, agrees and writes declarations", async (compiler, bare) => {
  const long = `export const long = line${Array.from({ length: 60 }, (_, n) => `.and(rulesFor<Line>().assertField("count").isLessThan(${n}).otherwise("e${n}"))`).join("")};`;
  const lines = [...`${prelude};`.split("\n"), ...accepted, ...refused.map(([code]) => `${code} // refused`)];
  const folder = project(compiler, {
    "tsconfig.json": tsconfig({ declaration: true, outDir: "out", skipLibCheck: false, skipDefaultLibCheck: true }),
    "scenarios.ts": readFileSync(new URL("scenarios.ts", import.meta.url), "utf8"),
    "cases.ts": [...lines, long, bare === "on" ? "const one: PosInt = 1;" : ""].join("\n"),
    ...(bare === "on" && { "anyvals-env.d.ts": literals }),
  });
  const { output } = await folder.run("tsc");
  const places = errorLines(output).map((error) => lines[error.match(/^cases\.ts\((\d+),/)?.[1] - 1] ?? error);
  expect([...new Set(places)]).toEqual(lines.filter((line) => line.endsWith("// refused")));
  expect(folder.read("out/scenarios.d.ts") + folder.read("out/cases.d.ts")).not.toMatch(/\bany\b|node_modules/);
});
