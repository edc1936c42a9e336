// Generates a fast path for the common cases of valid input. Any other value goes to its field's reader. If that
// rejects it, the whole input goes to the original record. So this code creates no issues, and cannot disagree with the
// record.
import { type Domain, isBigint } from "../domain/domain.js";
import { shortDecimal } from "../parse/text.js";
import { Good } from "../result/or.js";
import { gather } from "../validate/records/flat-keys.js";
import { readMember } from "../validate/records/issues.js";
import type { Entry, Reader, Structure } from "../validate/records/reader.js";
import { isInherited } from "../validate/records/record-reader.js";
import { inObject, lookupFor, repeatsIn } from "../validate/records/source.js";
import type { Script } from "./script.js";

type Of<Kind> = Extract<Structure, { kind: Kind }>;

/** A test of a variable, and the statement that replaces it by its parsed value if the test passes. */
type Shortcut = readonly [test: string, statement: string];

/** How a generated function ends: with a value, or by giving up. */
interface Exits {
  readonly succeed: (value: string) => string;
  readonly giveUp: string;
}

/** A nested record or a list is never `undefined`, so returning `undefined` can mean giving up. */
const nestedExits: Exits = { succeed: (value) => `return ${value};`, giveUp: "return undefined;" };

/** V8 tests `x | 0` much faster than `Number.isInteger`, so a plain integer range tries that before its own check. */
function int32Shortcuts({ kind, lo, hi, zero, multipleOf, unrefined }: Domain, name: string): Shortcut[] {
  if (!kind.integer || multipleOf || unrefined) return [];
  const isInt32 = `typeof ${name} === "number" && (${name} | 0) === ${name}`;
  return [[`${isInt32} && ${name} >= ${lo} && ${name} <= ${hi}${zero ? "" : ` && ${name} !== 0`}`, ""]];
}

function numberShortcuts(script: Script, { domain, json, isStrictText }: Of<"number">, name: string): Shortcut[] {
  if (isBigint(domain.kind)) return [];
  const has = script.constant(domain.has);
  const isNumber = json ? `Number.isFinite(${name})` : `typeof ${name} === "number"`;
  const ofNumbers: Shortcut[] = [...int32Shortcuts(domain, name), [`${isNumber} && ${has}(${name})`, ""]];
  if (!isStrictText) return ofNumbers;
  const parsed = `${script.constant(shortDecimal)}(${name}, ${domain.kind.integer})`;
  // `shortDecimal` returns 0 for text that it cannot read.
  return [...ofNumbers, [`typeof ${name} === "string" && (next = ${parsed}) !== 0 && ${has}(next)`, `${name} = next;`]];
}

function shortcutsOf(script: Script, { structure, isUnset }: Reader, name: string): Shortcut[] {
  const nested = (read: string): Shortcut[] => [[`(next = ${read}(${name})) !== undefined`, `${name} = next;`]];
  switch (structure.kind) {
    case "number":
      return numberShortcuts(script, structure, name);
    case "optional": {
      const { inner, fallback } = structure;
      const test = inner.structure.kind === "number" ? `${name} === undefined` : `${script.constant(isUnset)}(${name})`;
      // The fallback is wrapped in an array, because a Map key of -0 becomes 0.
      return [[test, `${name} = ${script.constant([fallback])}[0];`], ...shortcutsOf(script, inner, name)];
    }
    case "list":
      return nested(script.declare(listBody(script, structure)));
    case "record": {
      const isRepeated = `if (${script.constant(repeatsIn)}(input)) ${nestedExits.giveUp}`;
      return nested(script.declare([isRepeated, ...recordBody(script, structure, nestedExits)]));
    }
    case "other":
      return [];
  }
}

/** The statement that replaces a variable's raw input by its parsed value. */
function readInPlace(script: Script, reader: Reader, name: string, exits: Exits): string {
  const byReader = `const result = ${script.constant(readMember)}(${script.constant(reader)}, ${name});
    if (result._tag === "Bad") ${exits.giveUp}
    ${name} = result.value;`;
  const branches = shortcutsOf(script, reader, name).map(([test, then]) => `if (${test}) { ${then} } else `);
  return `${branches.join("")}{ ${byReader} }`;
}

const listBody = (script: Script, { element }: Of<"list">): string[] => [
  `if (!Array.isArray(input)) ${nestedExits.giveUp}`,
  "const list = []; let next;",
  "for (let index = 0; index < input.length; index++) {",
  "let value = input[index];",
  `if (value === undefined && !(index in input)) ${nestedExits.giveUp}`,
  readInPlace(script, element, "value", nestedExits),
  "list.push(value);",
  "}",
  nestedExits.succeed("list"),
];

/** A key is written as a string literal, so it cannot inject code. */
const quoted = ({ key }: Entry): string => JSON.stringify(key);

/** The statements that put each entry's value in `value0`, `value1` and so on. */
function fetchValues(script: Script, entries: readonly Entry[], { giveUp }: Exits): string[] {
  const fetchEach = (lookup: string, fetch: (key: string) => string): string[] =>
    entries.map((entry, index) => {
      const gathered = entry.isSpread && `${script.constant(gather)}(input, ${lookup}, ${script.constant(entry)})`;
      return `value${index} = ${gathered || fetch(quoted(entry))};`;
    });
  // If the object cannot inherit these keys, plain property access is safe. V8 decides that from the object's shape.
  const inheritsNothing = [
    "input.constructor === Object",
    "Object.getPrototypeOf(input) === Object.prototype",
    ...entries.map((entry) => `!(${quoted(entry)} in Object.prototype)`),
  ];
  return [
    `if (typeof input !== "object" || input === null) ${giveUp}`,
    `if (${inheritsNothing.join(" && ")}) {`,
    ...fetchEach(script.constant(inObject), (key) => `input[${key}]`),
    "} else {",
    `const lookup = ${script.constant(lookupFor)}(input);`,
    `if (!lookup) ${giveUp}`,
    ...fetchEach("lookup", (key) => `lookup(input, ${key})`),
    "}",
  ];
}

function recordBody(script: Script, { entries, json }: Of<"record">, exits: Exits): string[] {
  // In an object literal, `__proto__` sets the prototype unless it is written as a computed key.
  const property = (entry: Entry, index: number): string =>
    `${isInherited(entry) ? `[${quoted(entry)}]` : quoted(entry)}: value${index}`;
  const mayBeLeftOut = ({ reader: { structure } }: Entry): boolean =>
    json && (structure.kind === "optional" || structure.kind === "other");
  return [
    `let ${["next", ...entries.map((_, index) => `value${index}`)].join(", ")};`,
    ...fetchValues(script, entries, exits),
    ...entries.map(({ reader }, index) => readInPlace(script, reader, `value${index}`, exits)),
    `const record = { ${entries.map(property).join(", ")} };`,
    ...entries.flatMap((entry, index) =>
      mayBeLeftOut(entry) ? [`if (value${index} === undefined) delete record[${quoted(entry)}];`] : [],
    ),
    exits.succeed("record"),
  ];
}

/** Declares the function that reads a whole input, and returns its name. When it gives up, it calls `plainRead`. */
export const writeRecord = (script: Script, record: Of<"record">, plainRead: unknown): string =>
  script.declare(
    recordBody(script, record, {
      succeed: (value) => `return ${script.constant(Good)}(${value});`,
      giveUp: `return ${script.constant(plainRead)}(input);`,
    }),
  );
