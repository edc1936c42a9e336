import { expect, test } from "vitest";
import { encodeLike } from "../../transformer/cli/write.js";
import { expectBytesKept, expectLinksAndModesKept, expectNothingLost } from "../support/fix.js";

test("--fix keeps each file's encoding and line ends, or leaves the file alone", () => expectBytesKept("7"));
test("a rewritten file keeps its mode, and a symbolic link stays one", () => expectLinksAndModesKept("7"));
test("a failed write leaves the file as it was, and names it", () => expectNothingLost("7"));

test("bytes that are not valid in their encoding are not rewritten", () => {
  expect(encodeLike(Buffer.from("// größe\n1", "latin1"), "2")).toBe(undefined);
  expect(encodeLike(Buffer.from([0xff, 0xfe, 0x31, 0, 0x0a]), "2")).toBe(undefined);
});
