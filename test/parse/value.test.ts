import { Double, Int, PosDouble, PosLong } from "anyvals";
import { expect, test } from "vitest";

test.each([
  [Int, "1", "type", "Not a number"],
  [Int, 1n, "type", "Not a number"],
  [Double, Number.NaN, "type", "Not a number"],
  [PosLong, 1, "type", "Not a bigint"],
  [Int, 1.5, "fraction", "Not a whole number"],
  [Int, -1e-300, "fraction", "Not a whole number"],
  [Int, Infinity, "range", "Out of range"],
  [PosDouble, -1.5, "range", "Out of range"],
  [PosLong, 10n ** 400n, "range", "Out of range"],
])("an invalid value's issue names the cause: %#", (type, input, code, cause) => {
  expect(type["~standard"].validate(input).issues).toMatchObject([
    { code, input, message: expect.stringMatching(`^${cause}: expected an? `) },
  ]);
});
