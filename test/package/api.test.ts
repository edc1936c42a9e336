import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { listed, record, removedSince } from "../../api/record.js";
import { entryPoints } from "../support/entry-points.js";

const recorded = (file) => readFileSync(file, "utf8").replaceAll("\r\n", "\n");

test("nothing is gone from the public API", () => {
  expect(removedSince(recorded("api/names.txt"))).toEqual([]);
});

test.each(Object.keys(record))("%s is up to date", (file) => {
  expect(record[file], "npm run api updates the record").toBe(recorded(file));
});

test.each(entryPoints)("$name has at run time the values and members that it declares", async ({ name }) => {
  const module = await import(name);
  const prefix = `${name}: value `;
  const declared = listed(record["api/names.txt"])
    .filter((line) => line.startsWith(prefix))
    .map((line) => line.slice(prefix.length).split(/\.(.+)/));
  const values = declared.filter(([, member]) => !member).map(([value]) => value);
  expect(Object.keys(module).sort()).toEqual(values.sort());

  // Members named "~anyvals…" exist for the compiler alone.
  const lacks = (value, member) => (member === "()" ? typeof value !== "function" : !(member in value));
  const absent = declared.filter(
    ([value, member]) => /^(?!~anyvals)./.test(member ?? "") && lacks(module[value], member),
  );
  expect(absent).toEqual([]);
});
