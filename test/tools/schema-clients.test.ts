// Real consumers of JSON Schema, all in this process.
import { Client } from "@modelcontextprotocol/client";
import { InMemoryTransport, McpServer } from "@modelcontextprotocol/server";
import Ajv from "ajv/dist/2020.js";
import { NonZeroInt, PosFiniteDouble, PosInt, PosLong, refine } from "anyvals";
import { field, fields, list, optional } from "anyvals/validate";
import { toZod } from "anyvals/zod";
import { Hono } from "hono";
import { generateSpecs, validator } from "hono-openapi";
import { standardFunction, standardResponseFormat } from "openai/helpers/standard-schema";
import { describe, expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { types } from "../support/oracle.js";

const json = (shape) => fields(shape, { json: true });
const Even = refine("Even", PosInt, (n) => n % 2 === 0, "an even number");
const shape = {
  id: PosLong,
  change: NonZeroInt,
  wheels: Even,
  lines: list(fields({ price: field(PosFiniteDouble, { description: "In euros" }) })),
  note: z.string().nullable(),
};
const Order = json({ ...shape, copies: optional(PosInt, 1) });
const EveryType = json(Object.fromEntries(types.map(({ name, companion }) => [name, companion])));
const order = { id: "9007199254740993", change: -1, wheels: 4, lines: [{ price: 0.5 }], note: null };

function expectPublished({ properties }) {
  expect(properties).toMatchObject({
    id: { type: "string" },
    wheels: { type: "integer", minimum: 1, description: expect.stringContaining("an even number") },
    lines: { type: "array", items: { properties: { price: { exclusiveMinimum: 0, description: "In euros" } } } },
  });
  const accepts = new Ajv().compile({ type: "object", properties });
  expect([order, { change: 0 }, { id: "0" }].map((body) => accepts(body))).toEqual([true, false, false]);
}

test("an MCP server lists its tools, and checks their arguments and results", async () => {
  const server = new McpServer({ name: "shop", version: "1.0.0" });
  server.registerTool("order", { inputSchema: Order, outputSchema: json({ copies: PosInt }) }, ({ id, copies }) => ({
    content: [{ type: "text", text: `${id + 1n}` }],
    structuredContent: { copies },
  }));
  server.registerTool("all", { inputSchema: EveryType, outputSchema: EveryType }, () => ({ content: [] }));
  const client = new Client({ name: "test", version: "1.0.0" });
  const [near, far] = InMemoryTransport.createLinkedPair();
  await Promise.all([server.connect(far), client.connect(near)]);
  onTestFinished(() => client.close());

  const { tools } = await client.listTools();
  expectPublished(tools[0].inputSchema);
  expect(tools[0].inputSchema.properties.copies.default).toBe(1);
  expect(Object.keys(tools[1].inputSchema.properties)).toHaveLength(48);

  const call = (changes) => client.callTool({ name: "order", arguments: { ...order, ...changes } });
  expect(await call()).toMatchObject({ content: [{ text: "9007199254740994" }], structuredContent: { copies: 1 } });
  expect(await call({ wheels: 3 })).toMatchObject({
    isError: true,
    content: [{ text: expect.stringContaining("an even number") }],
  });
});

test("hono-openapi documents a route, which then takes what it says", async () => {
  const Query = fields({ page: optional(field(PosInt, { description: "From 1" }), 1) });
  const app = new Hono()
    .post("/orders", validator("query", Query), validator("json", Order), (c) => c.text(`${c.req.valid("json").id}`))
    .post("/all", validator("json", EveryType), (c) => c.text(""));
  const { paths } = await generateSpecs(app);
  const bodyOf = (path) => paths[path].post.requestBody.content["application/json"].schema;
  expectPublished(bodyOf("/orders"));
  expect(bodyOf("/orders").required).toEqual(Object.keys(shape));
  expect(bodyOf("/all").required).toHaveLength(48);
  expect(paths["/orders"].post.parameters).toMatchObject([
    { in: "query", name: "page", description: "From 1", schema: { type: "integer", default: 1 } },
  ]);

  const post = (body) =>
    app.request("/orders", {
      method: "POST",
      body: JSON.stringify(body),
      headers: { "content-type": "application/json" },
    });
  expect(await (await post(order)).text()).toBe(order.id);
  const refused = await post({ ...order, id: "0" });
  expect([refused.status, (await refused.json()).error]).toMatchObject([400, [{ expected: { min: "1" } }]]);
});

describe("the OpenAI SDK's strict helper", () => {
  test("takes a record, and parses an answer with it", () => {
    const format = standardResponseFormat(json(shape), "order");
    expectPublished(format.json_schema.schema);
    expect(format.$parseRaw(JSON.stringify(order)).id).toBe(9007199254740993n);
    expect(() => format.$parseRaw(JSON.stringify({ ...order, change: 0 }))).toThrow("change: Out of range");
  });

  test("takes every type", () => {
    const { parameters } = standardFunction({ name: "all", parameters: EveryType }).function;
    expect(parameters.required).toHaveLength(48);
  });

  test("takes an optional field only if it is nullable, as it does zod's", () => {
    for (const schema of [Order, z.object({ copies: z.int().default(1) })])
      expect(() => standardResponseFormat(schema, "order")).toThrow("without `.nullable()`");
    const format = standardResponseFormat(json({ copies: optional(toZod(PosInt).nullable()) }), "order");
    expect(["null", "2"].map((copies) => format.$parseRaw(`{"copies":${copies}}`).copies)).toEqual([null, 2]);
  });
});
