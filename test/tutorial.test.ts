// Follows a page as a reader would: saves each block that names a file, runs each command, and compares the output.
import { mkdirSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { textOf } from "./support/examples.js";
import { project, run, tsconfig } from "./support/project.js";

test.each([
  { page: "docs/tutorial.md", files: {} },
  { page: "README.md", files: { "tsconfig.json": tsconfig() } },
])("$page shows what its commands really print", async ({ page, files }) => {
  const folder = project("7", files);
  mkdirSync(folder.path("node_modules/.bin"));
  for (const name of ["anyvals", "tsc"]) symlinkSync(folder.bin(name), folder.path("node_modules/.bin", name));

  let sessions = 0;
  for (const [, block] of textOf(page).matchAll(/^```\w+\n(.*?)^```$/gms)) {
    const [, name] = /^\/\/ ([\w.]+\.(?:ts|json))\n/.exec(block) ?? [];
    if (name) folder.write({ [name]: block });
    if (!block.startsWith("$ ")) continue;
    let printed = "";
    for (const [line, command] of block.matchAll(/^\$ (.+)$/gm))
      printed += `${line}\n${(await run("sh", ["-c", command], { cwd: folder.root })).output}`;
    expect(printed).toBe(block);
    sessions++;
  }
  expect(sessions).toBeGreaterThan(0);
});
