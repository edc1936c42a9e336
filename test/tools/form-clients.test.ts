import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { FieldApi, FormApi } from "@tanstack/form-core";
import { PosInt } from "anyvals";
import { field, fields, list, plainMessage } from "anyvals/validate";
import { createFormControl } from "react-hook-form";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { errorsOf } from "../support/compile.js";

describe("a react-hook-form form", () => {
  const Order = fields(
    {
      name: z.string().min(1, "Enter a name"),
      quantity: field(PosInt, { message: ({ broke }) => (broke === "min" ? "Order at least one" : undefined) }),
      lines: list(fields({ size: PosInt })),
    },
    { message: plainMessage },
  );

  /** Types into each input, submits, and gives what one of the two handlers got. */
  async function submit(typed) {
    const form = createFormControl({ resolver: standardSchemaResolver(Order) });
    for (const [name, value] of Object.entries(typed)) {
      form.register(name);
      form.setValue(name, value);
    }
    let outcome;
    const keep = (key) => (got) => {
      outcome = { [key]: got };
    };
    await form.handleSubmit(keep("values"), keep("errors"))();
    return outcome;
  }

  test("shows the user's own messages, each at its input", async () => {
    const { errors } = await submit({ name: "", quantity: "0", "lines.0.size": "1", "lines.1.size": "" });
    expect(errors.name.message).toBe("Enter a name");
    expect(errors.quantity.message).toBe("Order at least one");
    expect([errors.lines[0], errors.lines[1].size.message]).toEqual([undefined, "Required"]);
    expect((await submit({ quantity: "9999999999" })).errors.quantity.message).toBe("Must be at most 2147483647");
  });

  test("submits numbers", async () => {
    expect(await submit({ name: "Ann", quantity: "2", "lines.0.size": "3" })).toEqual({
      values: { name: "Ann", quantity: 2, lines: [{ size: 3 }] },
    });
  });
});

test("a TanStack form shows a JSON record's messages at its fields", async () => {
  const Order = fields({ quantity: PosInt, sizes: list(PosInt) }, { json: true, message: plainMessage });
  const form = new FormApi({ defaultValues: { quantity: 1, sizes: [1, 2] }, validators: { onChange: Order } });
  form.mount();
  const inputs = ["quantity", "sizes[1]"].map((name) => new FieldApi({ form, name }));
  for (const input of inputs) input.mount();
  const shown = () => inputs.map(({ state }) => state.meta.errors.map(({ message }) => message).join());

  inputs[0].handleChange(0);
  inputs[1].handleChange(1.5);
  expect(shown()).toEqual(["Must be at least 1", "Must be a whole number"]);
  for (const input of inputs) input.handleChange(3);
  expect([shown(), form.state.isValid]).toEqual([["", ""], true]);
});

test("the types fit both libraries", () => {
  const prelude = `
    import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
    import { FormApi } from "@tanstack/form-core";
    import { PosInt } from "anyvals";
    import { field, fields, list } from "anyvals/validate";
    import { createFormControl } from "react-hook-form";
    const shape = { n: field(PosInt, {}), lines: list(fields({ size: PosInt })) };
    const defaultValues = { n: 1, lines: [{ size: 1 }] };
    const form = createFormControl({ resolver: standardSchemaResolver(fields(shape)) })`;
  const errors = errorsOf(prelude, [
    "new FormApi({ defaultValues, validators: { onChange: fields(shape, { json: true }) } });",
    'form.register("lines.0.size"); form.handleSubmit(({ n }) => PosInt.show(n));',
    "new FormApi({ defaultValues, validators: { onChange: fields(shape) } });",
    'form.register("lines.0.colour");',
  ]);
  expect(errors.slice(0, 2)).toEqual(["", ""]);
  expect(errors.slice(2)).toEqual(Array(2).fill(expect.stringContaining("not assignable")));
});
