// How `anyvals check --fix` writes files. Which mends it makes is the matter of mends.ts.
import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { errorSites, project, tsconfig } from "./project.js";

const encoders = {
  utf8: (text) => Buffer.from(text),
  marked: (text) => Buffer.from(`\ufeff${text}`),
  utf16le: (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  utf16be: (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
};

const textWith = (size, note = "größe 数 😀") =>
  `import { PosInt } from "anyvals";\r\n// ${note}\r\nexport const size: PosInt = ${size};\r\n`;
const encoded = (size) =>
  Object.fromEntries(Object.entries(encoders).map(([name, encode]) => [`${name}.ts`, encode(textWith(size))]));

export async function expectBytesKept(compiler) {
  const untouched = {
    "latin1.ts": Buffer.from(textWith(5, "größe"), "latin1"),
    "syntax.ts": Buffer.from(`${textWith(5)}const a = (;`),
    "unnamed.ts": Buffer.from(textWith(5)),
  };
  const files = { ...encoded(5), ...untouched };
  const folder = project(compiler, { ...files, "tsconfig.json": tsconfig() });
  const named = Object.keys(files).filter((name) => name !== "unnamed.ts");
  const { status, output } = await folder.run("anyvals", "check", "--fix", ...named);

  const now = Object.fromEntries(Object.keys(files).map((name) => [name, readFileSync(folder.path(name))]));
  expect(now).toEqual({ ...encoded("PosInt(5)"), ...untouched });
  expect(output).toContain("Fixed 4 errors in 4 files.");
  expect(output).toContain("anyvals: latin1.ts was not fixed");
  expect([status, errorSites(output)]).toEqual([1, ["syntax.ts(4,12) TS1109"]]);
}
