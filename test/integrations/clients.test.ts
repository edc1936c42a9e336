import { sValidator } from "@hono/standard-validator";
import { createEnv } from "@t3-oss/env-core";
import { createTRPCClient, httpLink } from "@trpc/client";
import { initTRPC } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { defineRange, Int, Or, PosDouble, PosInt, PosLong, PosZInt } from "anyvals";
import { fields, list, optional } from "anyvals/validate";
import * as E from "fp-ts/lib/Either.js";
import { pipe } from "fp-ts/lib/function.js";
import { Hono } from "hono";
import { describe, expect, test } from "vitest";

const Port = defineRange("Port", Int, { min: 1, max: 65535 });
const Page = fields({ size: PosInt, offset: optional(PosZInt, 0) });
const Body = fields({ size: PosInt, offset: optional(PosZInt, 0) }, { json: true });

describe("a tRPC router", () => {
  const t = initTRPC.create();
  const echo = (schema) => t.procedure.input(schema).query(({ input }) => input);
  const router = t.router({
    value: echo(PosInt),
    text: echo(Port.text),
    page: echo(Page),
    body: echo(Body),
    limit: echo(optional(PosInt, 20)),
    broken: t.procedure.output(PosInt).query(() => 0),
  });
  const fetch = (url, init) => fetchRequestHandler({ endpoint: "/trpc", req: new Request(url, init), router });
  const client = createTRPCClient({ links: [httpLink({ url: "http://localhost/trpc", fetch })] });

  test("passes valid input on", async () => {
    expect(await client.value.query(42)).toBe(42);
    expect(await client.text.query(" 8080")).toBe(8080);
    expect(await client.page.query({ size: "10" })).toEqual({ size: 10, offset: 0 });
    expect(await client.body.query({ size: 10 })).toEqual({ size: 10, offset: 0 });
    expect(await client.limit.query()).toBe(20);
  });

  test.each([
    ["value", 0, "Out of range"],
    ["value", "42", "Not a number"],
    ["text", "70000", "from 1 to 65535"],
    ["page", { offset: 1 }, "Missing"],
    ["page", undefined, "Not a record"],
    ["body", { size: "10" }, "Not a number"],
    ["limit", 1.5, "Not a whole number"],
  ])("refuses %s given %j", async (name, input, words) => {
    await expect(client[name].query(input)).rejects.toMatchObject({
      message: expect.stringContaining(words),
      data: { code: "BAD_REQUEST" },
    });
  });

  test("gets every issue, and checks outputs too", async () => {
    const caller = router.createCaller({});
    await expect(caller.page({ size: 0, offset: "x" })).rejects.toMatchObject({
      cause: {
        issues: [
          { path: ["size"], code: "range" },
          { path: ["offset"], code: "syntax" },
        ],
      },
    });
    await expect(caller.broken()).rejects.toThrow("Output validation failed");
  });
});

describe("a Hono route", () => {
  const app = new Hono()
    .get("/items", sValidator("query", Page), (c) => c.json(c.req.valid("query")))
    .get("/items/:id", sValidator("param", fields({ id: PosLong })), (c) => c.text(`${c.req.valid("param").id + 1n}`))
    .post("/body", sValidator("json", Body), (c) => c.json(c.req.valid("json")))
    .post("/lists", sValidator("form", fields({ a: list(PosInt), page: Page })), (c) => c.json(c.req.valid("form")))
    .post("/json", sValidator("json", Page), (c) => c.json(c.req.valid("json")))
    .post("/form", sValidator("form", fields({ price: PosDouble }, { locale: "de-DE" })), (c) =>
      c.json(c.req.valid("form")),
    );
  const answer = async (...request) => {
    const response = await app.request(...request);
    const body = await response.json();
    return [response.status, body.error?.map(({ path, code }) => `${path}: ${code}`) ?? body];
  };
  const json = (value) => ({
    method: "POST",
    body: JSON.stringify(value),
    headers: { "content-type": "application/json" },
  });

  test("reads a query", async () => {
    expect(await answer("/items?size=10&offset=")).toEqual([200, { size: 10, offset: 0 }]);
    expect(await answer("/items?size=1&size=2&offset=-1")).toEqual([400, ["size: repeated", "offset: range"]]);
    expect(await answer("/items")).toEqual([400, ["size: missing"]]);
  });

  test("reads a path parameter exactly", async () => {
    expect(await (await app.request("/items/9007199254740993")).text()).toBe("9007199254740994");
    expect(await answer("/items/9223372036854775808")).toEqual([400, ["id: range"]]);
  });

  test("reads JSON", async () => {
    expect(await answer("/json", json({ size: 5, offset: null }))).toEqual([200, { size: 5, offset: 0 }]);
    expect(await answer("/json", json({ size: true }))).toEqual([400, ["size: type"]]);
  });

  test("reads JSON as JSON", async () => {
    expect(await answer("/body", json({ size: 5 }))).toEqual([200, { size: 5, offset: 0 }]);
    expect(await answer("/body", json({ size: "5", offset: null }))).toEqual([400, ["size: type", "offset: type"]]);
  });

  test.each(["a=1&a=2", "a[]=1&a[]=2", "a[0]=1&a[1]=2"])("reads a form with %s", async (text) => {
    const body = new URLSearchParams(`${text}&page[size]=5`);
    expect(await answer("/lists", { method: "POST", body })).toEqual([
      200,
      { a: [1, 2], page: { size: 5, offset: 0 } },
    ]);
  });

  test("reads a form by locale", async () => {
    const form = (price) => ({ method: "POST", body: new URLSearchParams({ price }) });
    expect(await answer("/form", form("1.234,5"))).toEqual([200, { price: 1234.5 }]);
    expect(await answer("/form", form("1234.5"))).toEqual([400, ["price: separator"]]);
  });
});

describe("t3-env", () => {
  const server = { PORT: Port.text, RETRIES: optional(PosZInt, 3), SEED: PosLong.text };
  const onValidationError = (issues) => {
    throw new Error(issues.map(({ path, code }) => `${path}: ${code}`).join(", "));
  };

  test.each([
    ["a schema for each variable", {}],
    ["one schema for all", { createFinalSchema: (shape) => fields(shape) }],
  ])("takes %s", (_, options) => {
    const read = (runtimeEnv) => ({ ...createEnv({ server, runtimeEnv, onValidationError, ...options }) });
    expect(read({ PORT: "80", SEED: "9007199254740993" })).toEqual({ PORT: 80, RETRIES: 3, SEED: 9007199254740993n });
    expect(() => read({ PORT: "", RETRIES: "1.5", SEED: "0" })).toThrow("PORT: empty, RETRIES: fraction, SEED: range");
  });
});

test("rightOrElse goes through fp-ts and back", () => {
  const half = (n) =>
    pipe(
      PosInt.rightOrElse(n, (bad) => `${bad} is not positive`),
      E.flatMap((positive) => PosInt.rightOrElse(positive / 2, () => `${positive} is odd`)),
    );
  expect([8, 3, 0].map(half)).toStrictEqual([E.right(4), E.left("3 is odd"), E.left("0 is not positive")]);
  expect(E.traverseArray(half)([2, 4])).toStrictEqual(E.right([1, 2]));
  expect(Or.from(E.swap(half(3))).get()).toBe("3 is odd");
});
