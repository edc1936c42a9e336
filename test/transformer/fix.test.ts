import { expect, test } from "vitest";
import { applyEdits, editsOfOnePass } from "../../transformer/cli/edits.js";
import { expectBytesKept } from "../support/fix.js";

const edit = (start, end, text) => ({ start, end, text });
const onePass = (text, ...fixes) => {
  const { edits, fixes: count } = editsOfOnePass(fixes);
  return [applyEdits(Buffer.from(text), edits).toString(), count];
};

test("an edit that several fixes share is made once", () => {
  const header = edit(0, 0, "H;");
  expect(onePass(" a b", [edit(3, 4, "B"), header], [{ ...header }, edit(1, 2, "A")])).toEqual(["H; A B", 2]);
});

test("a fix waits, whole, if it overlaps another or inserts other text at the same place", () => {
  expect(onePass("abcd", [edit(0, 2, "X")], [edit(3, 4, "Z"), edit(1, 3, "Y")])).toEqual(["Xcd", 1]);
  expect(onePass("abcd", [edit(1, 1, "X")], [edit(3, 4, "Z"), edit(1, 1, "Y")])).toEqual(["aXbcd", 1]);
  expect(onePass("abcd", [edit(0, 4, "X")], [edit(2, 2, "Y")])).toEqual(["X", 1]);
  expect(onePass("abcd", [edit(2, 4, "Y")], [edit(0, 2, "X")])).toEqual(["XY", 2]);
});

test("--fix keeps each file's encoding and line ends, or leaves the file alone", () => expectBytesKept("7"));

test("bytes that are not valid in their encoding are not rewritten", () => {
  expect(applyEdits(Buffer.from("// größe\n1", "latin1"), [edit(9, 10, "2")])).toBe(undefined);
  expect(applyEdits(Buffer.from([0xff, 0xfe, 0x31, 0, 0x0a]), [edit(0, 1, "2")])).toBe(undefined);
});
