import { PosInt } from "anyvals";
import { fields, list } from "anyvals/validate";
import { expect, test } from "vitest";

// test/matrix/memory.test.ts reads the largest inputs, under a memory cap.
const { read } = fields({ a: list(list(PosInt)), b: PosInt });
const zeros = (count) => Array(count).fill(0);

test("10,000 issues are all listed", () => {
  const { error } = read({ a: [zeros(9999)], b: 0 });
  expect([error.length, error.at(-1).path]).toEqual([10_000, ["b"]]);
});

test.each([[[zeros(10_000)]], [[zeros(20_000)]], [[zeros(6000), zeros(6000)]]])(
  "past that, one last issue says so: %#",
  (a) => {
    const { error } = read({ a, b: 0 });
    expect(error).toHaveLength(10_001);
    expect(error.filter(({ code }) => code !== "range")).toEqual([error.at(-1)]);
    expect(error.at(-1)).toMatchObject({
      code: "too-long",
      message: "Too many issues: stopped after the first 10000",
      path: [],
    });
  },
);

test("nothing past the limit is read", () => {
  const unread = {
    get b() {
      throw new Error("read");
    },
    a: [zeros(10_001)],
  };
  expect(read(unread).isBad).toBe(true);
});
