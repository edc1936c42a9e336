import { defineRange, Int, refine } from "anyvals";
import { fields, optional } from "anyvals/validate";
import fc from "fast-check";
import { expect, test } from "vitest";
import { near, types } from "../support/oracle.js";

test.each(types)("$name validates values, and its text validates text", (type) => {
  const { validate } = type.companion["~standard"];
  const validateText = type.companion.text["~standard"].validate;
  const refused = (input) => ({
    issues: [expect.objectContaining({ code: expect.any(String), message: expect.any(String), input })],
  });
  fc.assert(
    fc.property(near(type), (x) => {
      expect(validate(x)).toStrictEqual(type.holds(x) ? { value: x } : refused(x));
      if (x) expect(validateText(`${x}`)).toStrictEqual(type.holds(x) ? { value: x } : refused(`${x}`));
      expect([validate(`${x}`), validateText(x)].map(({ issues }) => issues[0].code)).toEqual(["type", "type"]);
    }),
  );
});

test.each([undefined, null])("a text schema calls %s missing", (input) => {
  expect(Int.text["~standard"].validate(input).issues).toMatchObject([
    { code: "missing", message: "Missing: expected an integer from -2147483648 to 2147483647", input },
  ]);
});

test("no schema has a member that tRPC would call in place of ~standard", () => {
  const companions = types.map(({ companion }) => companion);
  companions.push(
    defineRange("Digit", Int, { min: 0, max: 9 }),
    refine("Odd", Int, (n) => n % 2 !== 0, "odd"),
  );
  for (const schema of companions.flatMap((type) => [type, type.text, optional(type), fields({ type })])) {
    expect(schema["~standard"]).toMatchObject({ version: 1, vendor: "anyvals" });
    expect(["parse", "parseAsync", "assert", "create", "validateSync"].filter((name) => name in schema)).toEqual([]);
  }
});
