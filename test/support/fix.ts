// How `anyvals check --fix` writes files. fixes.ts tests which fixes it makes.
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { expect } from "vitest";
import { errorSites, project, run, tsconfig } from "./project.js";

const encoders = {
  utf8: (text) => Buffer.from(text),
  marked: (text) => Buffer.from(`\ufeff${text}`),
  markedTwice: (text) => Buffer.from(`\ufeff\ufeff${text}`),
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
  expect(output).toContain("Fixed 5 errors in 5 files.");
  expect(output).toContain("anyvals: latin1.ts was not fixed");
  expect([status, errorSites(output)]).toEqual([1, ["syntax.ts(4,12) TS1109"]]);
}

const envFile = "anyvals-env.d.ts";

export async function expectLinksAndModesKept(compiler) {
  const folder = project(compiler, { "real/a.txt": textWith(5), "b.ts": textWith(6), "tsconfig.json": tsconfig() });
  symlinkSync("real/a.txt", folder.path("a.ts"));
  symlinkSync("real/not-yet.txt", folder.path(envFile));
  chmodSync(folder.path("real/a.txt"), 0o751);
  chmodSync(folder.path("b.ts"), 0o666);
  await folder.run("anyvals", "check", "--fix");
  await folder.run("anyvals", "literals");

  expect([folder.read("real/a.txt"), folder.read("b.ts")]).toEqual([textWith("PosInt(5)"), textWith("PosInt(6)")]);
  expect(folder.read("real/not-yet.txt")).toContain("AnyvalsLiterals");
  expect(["a.ts", envFile].map((name) => lstatSync(folder.path(name)).isSymbolicLink())).toEqual([true, true]);
  expect(["a.ts", "b.ts"].map((name) => statSync(folder.path(name)).mode & 0o777)).toEqual([0o751, 0o666]);
}

/** A limit on the size of files makes a write fail half way, as a full disk does. */
export async function expectNothingLost(compiler) {
  const numbers = Array.from({ length: 200 }, (_, index) => 1000 + index);
  const files = { "big.ts": `${textWith(5)}export const all: PosInt[] = [${numbers}];`, [envFile]: "export {};\n" };
  const folder = project(compiler, { ...files, "tsconfig.json": tsconfig() });
  const names = readdirSync(folder.root);
  const limited = (...args) =>
    run("sh", ["-c", 'ulimit -f 1; exec "$@"', "sh", process.execPath, folder.bin("anyvals"), ...args], {
      cwd: folder.root,
    });
  const failure = (name) => ({
    status: 2,
    output: `anyvals: could not write ${name}, so it is unchanged (EFBIG: file too large)\n`,
  });

  expect(await limited("check", "--fix")).toEqual(failure("big.ts"));
  expect(await limited("literals")).toEqual(failure(envFile));
  expect(Object.keys(files).map(folder.read)).toEqual(Object.values(files));
  expect(readdirSync(folder.root)).toEqual(names);
}
