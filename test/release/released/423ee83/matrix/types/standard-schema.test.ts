// The types of our schemas, as the specification and real clients see them.
import { expect, test } from "vitest";
import { errorsOf, typesOf } from "../../support/compile.js";
import { types } from "../../support/oracle.js";

const prelude = `
  import * as all from "anyvals";
  import { defineRange, Int, PosInt, PosZInt, refine } from "anyvals";
  import { fields, optional } from "anyvals/validate";
  const Page = fields({ size: PosInt, offset: optional(PosZInt, 0) })`;

test("every schema has the specification's types", () => {
  const spec = `import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
    type Both<I, O> = StandardSchemaV1<I, O> & StandardJSONSchemaV1<I, O>;`;
  const right = [
    ...types.flatMap(({ name, kind }) => [
      `all.${name} satisfies Both<${kind === "Long" ? "bigint" : "number"}, all.${name}>;`,
      `all.${name}.text satisfies Both<string, all.${name}>;`,
    ]),
    'defineRange("Port", Int, { min: 1, max: 65535 }) satisfies Both<number, PosInt>;',
    'refine("Even", PosInt, (n) => n % 2 === 0, "even").text satisfies Both<string, PosInt>;',
    'PosInt["~standard"].jsonSchema.input({ target: "draft-07", libraryOptions: { any: 1 } });',
    "optional(PosInt) satisfies Both<string | number | null | undefined, PosInt | undefined>;",
    "Page satisfies Both<{ size: string | number; offset?: string | number | null }, { size: PosInt; offset: PosZInt }>;",
  ];
  const wrong = ["PosZInt satisfies Both<number, PosInt>;", "PosInt.text satisfies Both<number, PosInt>;"];
  const errors = errorsOf(spec + prelude, [...wrong, ...right]);
  expect(errors).toEqual([...wrong.map(() => expect.stringContaining("does not satisfy")), ...right.map(() => "")]);
});

test("clients infer the refined types", () => {
  const clients = `${prelude};
    import { sValidator } from "@hono/standard-validator";
    import { createEnv } from "@t3-oss/env-core";
    import { initTRPC } from "@trpc/server";
    import * as E from "fp-ts/lib/Either.js";
    import { Hono } from "hono";
    const t = initTRPC.create();
    const caller = t.router({
      value: t.procedure.input(PosInt).query(({ input }) => input),
      page: t.procedure.input(Page).query(({ input }) => input.offset),
    }).createCaller({});
    new Hono().get("/", sValidator("query", Page), (c) => c.text(PosInt.show(c.req.valid("query").size)));
    const env = createEnv({ server: { A: PosInt.text, B: optional(PosZInt, 3) }, runtimeEnv: {} })`;
  const expected = {
    "caller.value(1 + 1)": "Promise<PosInt>",
    'caller.page({ size: "1" })': "Promise<PosZInt>",
    "env.A": "PosInt",
    "env.B": "PosZInt",
    "E.toUnion(PosInt.rightOrElse(1, String))": "string | PosInt",
  };
  expect(typesOf(clients, Object.keys(expected))).toEqual(Object.values(expected));
});
