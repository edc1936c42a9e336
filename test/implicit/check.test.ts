import * as branded from "anyvals";
import * as implicit from "anyvals/implicit";
import { expect, test } from "vitest";
import { implicitProject, markedIn, reportedIn, sources } from "../support/implicit.js";
import { types } from "../support/oracle.js";
import { errorLines, errorSites } from "../support/project.js";

const header = 'import type { Between, Int, PosInt, PosZInt } from "anyvals/implicit";';
const check = async (files, options?, ...flags) =>
  (await implicitProject("7", files, options).run("anyvals", "check", ...flags)).output;

test("each built-in type has the same companion under the same name", () => {
  expect({ ...implicit }).toEqual(Object.fromEntries(types.map(({ name }) => [name, branded[name]])));
});

test("stock tsc accepts every line", async () => {
  expect(await implicitProject("7", sources).run("tsc")).toEqual({ status: 0, output: "" });
});

test("we report the marked lines, in every place where a value meets a type", async () => {
  const files = { "places.tsx": sources["places.tsx"] };
  expect(reportedIn(files, await check(files))).toEqual(markedIn(files));
});

test("the design's file, a user's types and JavaScript", async () => {
  const files = {
    "design.ts": sources["design.ts"],
    "own.ts": `import { defineRange, refine } from "anyvals";
      import { type Between, type Infer, Int, type Long, type PosInt } from "anyvals/implicit";
      const Port = defineRange("Po\\"rt */ }\\n", Int, { min: 1, max: 65535 });
      const Even = refine("Even", Int, (n) => n % 2 === 0, "even");
      export type Port = Infer<typeof Port>;
      export const ports: Port[] = [80, 443, Port(8080)];
      export const noPort: Port = 65536; // bad
      export const low: Between<Port, 0, 1023> = 1023;
      export const notPort: Between<Port, 0, 1023> = 0; // bad
      export const even = (n: number): Infer<typeof Even> | undefined => (Even.isValid(n) ? n : undefined);
      export const unknowable: Infer<typeof Even> = 2; // bad
      export const odd: Between<PosInt & Infer<typeof Even>, 1, 9> = 3; // bad
      export const fraction: Between<Int, 0, 9> = 0.5; // bad
      export const unit: Between<number, 0, 1> = 0.5;
      export const unbounded: Between<Int, 0, number> = 5; // bad
      export const small: Between<Long, 0n, 9n> = 9n;
      export const large: Between<Long, 0n, 9n> = 10n; // bad
      export declare function listen(port: Port, backlog: PosInt): void;`,
    "script.js": `import { listen } from "./own.js";
      listen(80, 1);
      listen(80, 0); // bad
      /** @param {import("anyvals/implicit").PosZInt} n */
      export function next(n) { n >>= 1; listen(80, n + 1); }
      /** @param {import("anyvals/implicit").PosZInt} n */
      export function last(n) { n -= 1; } // bad`,
  };
  expect(reportedIn(files, await check(files, { allowJs: true, checkJs: true }))).toEqual(markedIn(files));
});

test("errors have the user's positions and words, beside the compiler's own", async () => {
  const main = `${header}
import type * as branded from "anyvals";
declare function scale(by: PosInt, add: PosZInt): number;
declare const size: PosInt, level: Between<Int, 0, 100>;
scale(1, scale(2, 3)); scale(4, "5");
export const brand: branded.PosInt = size;
// anyvals-ignore
scale(0,
  -1);
export const index: PosInt[] = [1], byLevel = { 5: "" } as Record<typeof level, string>;
byLevel[size];
export const text: string = size;`;
  const output = await check({ "main.ts": main });
  expect(errorSites(output)).toEqual([
    "main.ts(5,10) TS700009",
    "main.ts(5,33) TS2345",
    "main.ts(6,38) TS700009",
    "main.ts(9,3) TS700009",
    "main.ts(11,1) TS700009",
    "main.ts(12,14) TS2322",
  ]);
  const [nested, , brand] = errorLines(output);
  expect(nested).toContain(": scale(2, 3) could not be proved to be a valid PosZInt");
  expect(brand).toContain("size is always a PosInt; write size as branded.PosInt.");
});

test("strict flow treats an implicit type as a refined one", async () => {
  const main = `${header}\nexport const sizes: PosInt[] = [1, JSON.parse("0")];`;
  expect(errorSites(await check({ "main.ts": main }, {}, "--strictFlow"))).toEqual(["main.ts(2,36) TS700101"]);
});

test("--fix leaves valid values alone, and still fixes other errors after them", async () => {
  const main = (size) => `import { PosInt } from "anyvals/implicit";
export const sizes: PosInt[] = [5, ${size}, PosInt(1)];`;
  const folder = implicitProject("7", { "main.ts": main("PosInt(60 * 5)") });
  expect(await folder.run("anyvals", "check", "--fix")).toMatchObject({ status: 0 });
  expect(folder.read("main.ts")).toBe(main("(60 * 5) as PosInt"));
});

test("--fix names the branded type where an implicit one has taken its name", async () => {
  const main = (value) => `${header}
export const brand = (size: PosInt): import("anyvals").PosInt => ${value};`;
  const folder = implicitProject("7", { "main.ts": main("size") });
  expect(await folder.run("anyvals", "check", "--fix")).toMatchObject({ status: 0 });
  expect(folder.read("main.ts")).toBe(main('size as import("anyvals").PosInt'));
});
