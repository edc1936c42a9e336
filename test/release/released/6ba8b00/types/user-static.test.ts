// Users' types as another package sees them: through the declaration files that the compiler emits.
import { describe, expect, test } from "vitest";
import { literal, types } from "../support/oracle.js";
import { everyCompiler, project, tsconfig } from "../support/project.js";
import { ranges } from "../support/ranges.js";
import { sentence, verdictsOf } from "../support/verdicts.js";

const library = `import * as a from "anyvals";
  ${ranges.map((range) => range.source).join("\n")}
  export const Even = a.refine("Even", a.PosInt, (n) => n % 2 === 0, "even");
  export type Even = a.Infer<typeof Even>;
  export const SmallEven = a.defineRange("SmallEven", Even, { max: 10 });
  export type SmallEven = a.Infer<typeof SmallEven>;
  export const OddPort = a.refine("OddPort", Port, (n) => (n satisfies Port) % 2 === 1, "odd");
  export type OddPort = a.Infer<typeof OddPort>;
  export const Page = a.defineRange("Page", a.Int, { min: 1, max: Number("50") });
  export type Page = a.Infer<typeof Page>;
  export const Twin = a.defineRange("Twin", a.Int, { min: 1, max: 65535 });
  export type Twin = a.Infer<typeof Twin>;
  export const inferred = { port: Port(80), parsed: Low.parseString("80"), from: Even.from, guard: Port.isValid };
  export const members = [Port.succ, Port.fromOrElse, Port.text, Share.isWhole, a.PosFloat.plus, a.Int.negate] as const;
  export const extended: typeof Port & { http: Port } = Object.assign(Port, { http: Port(80) });
  export const narrowed = (x: Share) => (a.Int.isValid(x) ? x : undefined);
  export const all = (texts: string[]) => a.validatedBy(texts, Port.parseString);
  export const readWith = <T extends number>(type: a.Factories<T>) => type.parseString("1").map((x) => [x]);`;
const prelude = `import * as a from "anyvals"; import * as u from "library"; declare const n: number`;

const far = [0, 0n, 0.5, 1e-50, 2 ** 31, -(2 ** 53), 1e39, Infinity, 2n ** 63n];
const literals = ranges.flatMap((range) => {
  const { companion } = range;
  const own = [...range.nearBounds, ...far].filter((x) => typeof x === typeof companion.MinValue);
  return own.map((x) => [
    `u.${range.name}(${literal(x)})`,
    range.holds(x) ? "" : companion.tryingValid(x).error.message,
  ]);
});

const descends = (range, other) => range === other || (range.base !== undefined && descends(range.base, other));
const assignable = (from, to, holds) => [`(x: ${from}): ${to} => x`, holds ? "" : "refused"];
const subtypes = ranges.flatMap((range) => [
  ...types.map((type) =>
    assignable(`u.${range.name}`, `a.${type.name}`, range.probes.filter(range.holds).every(type.holds)),
  ),
  ...ranges
    .filter(({ kind }) => kind === range.kind)
    .map((other) => assignable(`u.${range.name}`, `u.${other.name}`, descends(range, other))),
  assignable(`${range.base.source ? "u" : "a"}.${range.base.name}`, `u.${range.name}`, false),
]);

const others = [
  ...[
    ["u.Even", "a.PosInt", true],
    ["a.PosInt", "u.Even", false],
    ["u.SmallEven", "u.Even", true],
    ["u.Even", "u.SmallEven", false],
    ["u.OddPort", "u.Port", true],
    ["u.OddPort", "u.Even", false],
    ["u.Page", "a.PosInt", true],
    ["u.Page", "u.Port", false],
    ["u.Twin", "u.Port", false],
    ["typeof u.inferred.port", "u.Port", true],
    ["typeof u.inferred.parsed", "a.Or<u.Port, a.Issue>", true],
    ["typeof u.Port", "a.Factories<u.Port>", true],
    ["a.Infer<typeof a.PosLong>", "a.PosLong", true],
    ["a.Infer<typeof u.Port.text>", "u.Port", true],
  ].map((each) => assignable(...each)),
  ["u.Port.fromOrElse(n, 80) satisfies u.Port", ""],
  ["u.Port.fromOrElse(n, 0)", "Port must be an integer from 1 to 65535, but got 0"],
  ["u.Port(n)", "Port cannot check a value that is not a literal; use Port.from"],
  ["u.Port(u.Low(80))", ""],
  [`a.refine("X", a.Int as a.Factories<a.Int>, Boolean, "x")`, "the base must be a refined type itself, such as Int"],
  ["u.Low(u.Port(80))", "Low cannot check a value that is not a literal; use Low.from"],
  ["[n].filter(u.Even.isValid) satisfies u.Even[]", ""],
  ["u.Even.fromOrElse(n, u.SmallEven.ensuringValid(2))", ""],
  ["u.Page.succ(u.Page.MinValue) satisfies u.Page | undefined", ""],
  [`a.defineRange("Web", u.Port, { min: 80, max: 443 })(444)`, "Web must be an integer from 80 to 443, but got 444"],
  ...[
    ...["u.Even(2)", "u.SmallEven(2)", "u.OddPort(1)", "u.Page(1)", "u.Even.fromOrElse(n, 2)"],
    ...["u.Port.negate", "u.Share.ceil", "u.Share.plus", "u.Even.succ", "u.SmallEven.MaxValue"],
    `a.defineRange("X", a.Long, { min: 1 })`,
    `a.defineRange("X", a.Int, { min: 1n })`,
    `a.defineRange("X", a.Int, { min: 1, maximum: 2 })`,
    `a.defineRange(String(n), a.Int, {})`,
    `a.defineRange(n ? "X" : "Y", a.Int, {})`,
    `a.defineRange("X", Number, {})`,
    `a.defineRange("X", a.Int, { min: n ? 1 : -1 }).MinValue satisfies a.PosInt`,
    `a.defineRange("X", a.Int, n ? { min: 1 } : { max: 1 }).MinValue satisfies a.PosInt`,
    `a.defineRange("X", a.Int, {} as { min?: 1 }).MinValue satisfies a.PosInt`,
    `a.defineRange("X", a.Int, JSON.parse(""))(1)`,
    `a.refine("X", a.Int, async () => true, "x")`,
  ].map((code) => [code, "refused"]),
];

describe.each(everyCompiler)("stock TypeScript %s", (compiler) => {
  test("keeps literal checks and subtyping across packages", async () => {
    const source = project(compiler, { "tsconfig.json": tsconfig({ declaration: true }), "index.ts": library });
    expect(await source.run("tsc")).toEqual({ status: 0, output: "" });
    const declarations = source.read("index.d.ts");
    expect(declarations).toContain('Port: a.Companion<"Port[>=1, <=65535] of Int">');
    expect(declarations).not.toMatch(/\bany\b|node_modules|dist\//);

    const cases = [...literals, ...subtypes, ...others];
    const verdicts = await verdictsOf(
      compiler,
      prelude,
      cases.map(([code]) => code),
      {
        "node_modules/library/package.json": { type: "module", exports: "./index.js" },
        "node_modules/library/index.d.ts": declarations,
      },
    );
    const wrong = cases.flatMap(([code, expected], index) =>
      (expected === "refused" ? verdicts[index] : sentence(verdicts[index]) === expected)
        ? []
        : [`${code}: ${verdicts[index] || "accepted"}`],
    );
    expect(wrong).toEqual([]);
  });

  test("names a user's type by its alias in errors", async () => {
    const source = project(compiler, {
      "tsconfig.json": tsconfig({ noEmit: true }),
      "index.ts": `${library}\nexport const port: Port = "";\nexport const even: Even = "";`,
    });
    const { output } = await source.run("tsc");
    expect(output.match(/(?<=TS2322: Type 'string' is not assignable to type ').*(?='\.)/g)).toEqual(["Port", "Even"]);
  });
});
