import { cpSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { listed, record, removedSince } from "../../api/record.js";
import { entryPoints } from "../support/entry-points.js";
import { link } from "../support/npm.js";
import { temporaryFolder } from "../support/project.js";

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

test("updating the record takes an addition, and refuses a removal", async () => {
  const copy = temporaryFolder();
  for (const name of ["api", "dist", "package.json"]) cpSync(name, copy.path(name), { recursive: true });
  link(copy.root, "node_modules");
  const update = () => copy.node(resolve("api/update.js"));
  const index = entryPoints[0].types;
  const original = copy.read(index);

  copy.write({ [index]: `${original}export declare const extra: { a: 1; b: 2 };\nexport type Extra = 1;` });
  expect(await update()).toEqual({ status: 0, output: "" });
  const names = copy.read("api/names.txt");

  copy.write({ [index]: `${original}export declare const extra: { a: 1 };` });
  const { status, output } = await update();
  expect(output.split("\n\n")[0]).toBe("anyvals: value extra.b\nanyvals: type Extra");
  expect(status).toBe(1);
  expect(copy.read("api/names.txt")).toBe(names);
});
