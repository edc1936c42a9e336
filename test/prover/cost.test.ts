// What the prover costs, counted and not timed.
import { expect, test } from "vitest";
import { errorSites, project, tsconfig } from "../support/project.js";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join("\n");

const counter = `import { SyncRpcChannel } from "./node_modules/typescript/dist/api/syncChannel.js";
let count = 0;
for (const name of ["requestSync", "requestBinarySync"]) {
  const request = SyncRpcChannel.prototype[name];
  SyncRpcChannel.prototype[name] = function (...args) { count++; return request.apply(this, args); };
}
process.on("exit", () => console.log("round trips:", count));`;

/** Helpers, constants, properties, lists, loops, callbacks, unions, steps and hazards, with new types each time. */
const everydayCode = (i) => `const LIMIT${i} = ${i + 10};
interface Box${i} { size: number; items: PosInt[]; left: PosZInt }
type Reply${i} = { ok: true; value: PosInt } | { ok: false; code: ${i} };
const clamp${i} = (x: number, hi: number) => Math.min(hi, Math.max(1, x));
export const a${i} = (n: Int) => clamp${i}(n, LIMIT${i}) as PosInt;
export const b${i} = (box: Box${i}) => (PosInt.isValid(box.size) ? ((box.size - 1) as PosZInt) : PosInt(1));
export function c${i}({ items }: Box${i}) { for (const item of items) (item - 1) as PosZInt; }
export const d${i} = (box: Box${i}) => box.items.map((item) => (item % LIMIT${i}) as PosZInt);
export const e${i} = (reply: Reply${i}) => (reply.ok ? ((reply.value - 1) as PosZInt) : 0);
export function f${i}(box: Box${i}) { if (box.left > 0) box.left--; return " ".repeat(box.items.length); }`;

async function roundTrips(count) {
  const folder = project("7", {
    "tsconfig.json": tsconfig({ noEmit: true }),
    "counter.js": counter,
    "main.ts": `import { type Int, PosInt, type PosZInt } from "anyvals";\n${times(count, everydayCode)}`,
  });
  const { status, output } = await folder.node("--import", "./counter.js", folder.bin("anyvals"), "check", "--hazards");
  expect(status, output).toBe(0);
  return Number(/round trips: (\d+)/.exec(output)[1]);
}

test("the round trips to TypeScript 7 hardly grow with twenty times the code", async () => {
  const [few, many] = await Promise.all([roundTrips(5), roundTrips(100)]);
  expect(few).toBeGreaterThan(10);
  expect(few).toBeLessThan(250);
  expect(many).toBeLessThan(few * 1.5);
});

test("a chain of 50 helpers that each call the next twice ends, and proves nothing false", async () => {
  const main = `import type { Int, PosZSafeInt } from "anyvals";
export const shallow = (n: Int) => h47(n) as PosZSafeInt;
export const deep = (n: Int) => (h0(n) - 1) as PosZSafeInt;
${times(50, (i) => `const h${i} = (n: number): number => Math.max(h${i + 1}(n), h${i + 1}(n + 1));`)}
const h50 = (n: number): number => (n > 0 ? 1 : 0);`;
  const { output } = await project("7", { "tsconfig.json": tsconfig({ noEmit: true }), "main.ts": main }).run(
    "anyvals",
    "check",
  );
  expect(errorSites(output)).toEqual(["main.ts(3,33) TS700005"]);
});
