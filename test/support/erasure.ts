// Programs that erasure must not change. Each front end builds them, and they must print what plain tsc's build does.

const literals = `import * as av from "anyvals";
import { NegInt, PosDouble, PosInt, PosLong } from "anyvals";
import { Port } from "./port.js";
let calls = 0;
const next = (): PosInt => (calls++, PosInt(7));
const companion = () => (calls++, PosInt);
enum Level { On = 1 }
class Box { size = PosInt(9); static #all = [PosInt(8)]; static all = () => Box.#all; }
const pick = (flag: boolean, size = PosInt(6)) => PosInt(flag ? 1 : 2) * size;
export const results = [
  PosInt(5).toString(),
  PosDouble(1.5).toFixed(2),
  NegInt(-2) ** 2,
  1 - NegInt(-2),
  -NegInt(-2),
  PosInt(next()),
  PosInt((calls++, 3)),
  companion()(4),
  PosInt(PosInt(0x10)),
  PosInt(Level.On),
  av.PosZInt(1_000),
  String(PosLong(9223372036854775807n)),
  Port(80),
  pick(true),
  new Box().size,
  Box.all(),
  \`\${PosInt(1)}\`,
  typeof NegInt(-1),
  PosInt /* ( */ <11>( // )
    11,
  ),
  calls,
];`;

// No semicolons, and the globals that an inlined check might use are shadowed.
const inlined = `import * as av from "anyvals"
import { NonZeroLong, PosFloat, PosInt, PosSafeInt as Count } from "anyvals"
export const results: unknown[] = []
const Number = 0, Math = 0, value = 0, isValid$PosInt = "mine"
const Local = PosInt
let calls = 0
const next = () => ++calls
PosInt.isValid(next()) && results.push(calls)
PosInt(2).toFixed()
if (calls > 5) PosInt.from(next())
else av.PosInt.from(next())
switch (calls) { case 2: next()
  PosInt.from(next())?.toFixed() }
results.push(calls, Number, Math, value, isValid$PosInt, "é😀", Local.isValid(1.5), Count.from(2 ** 40))
const shadowed = (undefined: number) => typeof PosInt.from(undefined - 1)
function* pause(): Generator<number, unknown, number> { return PosInt.from(yield 1) }
const paused = pause()
paused.next()
const box = { size: 3, isValid() { return PosInt.isValid(this.size) && PosInt.isValid(arguments.length + 1) } }
const narrowed = (input: unknown): PosInt => (PosInt.isValid(input) ? input : PosInt(1))
results.push(shadowed(1), paused.next(4).value, box.isValid(), narrowed("9"), PosFloat.isValid(1 / 0))
results.push(NonZeroLong.isValid(0n), PosInt.from(...([5] as [number])), PosInt.from(PosInt.from(PosInt(6)) ?? 0))
export const later = async () => PosInt.from(await Promise.resolve(7))`;

// Each of these has the type of a companion, but is not one.
const impostors = `import * as av from "anyvals";
import { defineRange, Int, NegInt, PosInt } from "anyvals";
export const results: unknown[] = [];
const attempt = (run: () => unknown) => { try { results.push(run()); } catch (error) { results.push((error as Error).name); } };
const spy = new Proxy(PosInt, { apply: () => "called", get: () => () => "got" });
const use = (Type: typeof PosInt) => [Type(1), Type.isValid(1)];
const holder = { get PosInt() { results.push("read"); return PosInt; } };
const copy: typeof av = { ...av, PosInt: spy };
let changed = PosInt;
changed = spy;
const untyped: any = PosInt;
const Mistyped: typeof NegInt = untyped;
declare const Absent: typeof PosInt;
const nothing = [PosInt][1];
results.push(use(spy), spy(1), holder.PosInt(1), holder.PosInt.from(2), copy.PosInt(1), copy.PosInt.from(1), changed(1));
results.push(nothing?.(1), nothing?.isValid(1), Mistyped.isValid(-1), [0, 1].filter(PosInt.isValid));
attempt(() => Mistyped(-1));
attempt(() => Absent(1));
attempt(() => PosInt(([] as PosInt[])[0]));
attempt(() => { const Empty = defineRange("Empty", Int, { min: 2, max: 1 }); });
attempt(() => { defineRange("Small", Int, { min: 1, max: 9 }).ensuringValid(results.length); });`;

const loud = (name) => `import { defineRange, Int } from "anyvals";
import { log } from "./log.js";
log.push("${name}");
export const Port = defineRange("Port", Int, { min: 1, max: 65535 });
export default Port;`;

export const programs = {
  "literals.ts": literals,
  "inlined.ts": inlined,
  "impostors.ts": impostors,
  "log.ts": "export const log: string[] = [];",
  "port.ts": loud("port"),
  "first.ts": loud("first"),
  "second.ts": loud("second"),
  "third.ts": loud("third"),
  "fourth.ts": loud("fourth"),
  "effects.ts": `import { Port } from "./first.js";
import * as second from "./second.js";
import Third, { type Port as Unused } from "./third.js";
import * as fourth from "./fourth.js";
import Alias = fourth.Port;
export const results = [Port(1), second.Port(2), Third(3), Alias(4)];`,
  "main.ts": `import * as effects from "./effects.js";
import * as impostors from "./impostors.js";
import * as inlined from "./inlined.js";
import * as literals from "./literals.js";
import { log } from "./log.js";
declare const console: { log(text: string): void };
inlined.later().then((later) =>
  console.log(JSON.stringify([literals.results, inlined.results, later, impostors.results, effects.results, log])));`,
};

const printed = [
  ["5", "1.50", 4, 3, 2, 7, 3, 4, 16, 1, 1000, "9223372036854775807", 80, 6, 9, [8], "1", "number", 11, 3],
  [1, 4, 0, 0, 0, "mine", "é😀", false, 2 ** 40, "undefined", 4, true, 1, true, false, 5, 6],
  7,
  [
    ...["read", "read", ["called", "got"], "called", 1, 2, "called", "got", "called", null, null, false, [1]],
    ...["AssertionError", "ReferenceError", "AssertionError", "RangeError", "AssertionError"],
  ],
  [1, 2, 3, 4],
  ["first", "second", "third", "fourth", "port"],
];

/** What running main.ts gives. */
export const outcome = { status: 0, output: `${JSON.stringify(printed)}\n` };
