import { cpSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { entryPoints } from "../support/entry-points.js";
import { link } from "../support/npm.js";
import { temporaryFolder } from "../support/project.js";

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
