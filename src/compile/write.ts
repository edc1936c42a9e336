// Writes a fast path for each common case of valid input. Any other value goes to its field's own reader, and if
// that refuses it, the whole input goes to the record's: so no issue is made here, and the two cannot disagree.
import { isBigint } from "../domain/domain.js";
import { shortDecimal } from "../parse/text.js";
import { Good } from "../result/or.js";
import { gather } from "../validate/records/flat-keys.js";
import { readMember } from "../validate/records/issues.js";
import type { Entry, Reader, Structure } from "../validate/records/reader.js";
import { isInherited } from "../validate/records/record-reader.js";
import { inObject, lookupFor, repeatsIn } from "../validate/records/source.js";
import type { Script } from "./script.js";

type Of<Kind> = Extract<Structure, { kind: Kind }>;

/** A test of a variable, and the statement that then reads it in place. */
type Shortcut = readonly [test: string, statement: string];

/** How a generated function ends: with a value, or by giving up. */
interface Exits {
  readonly succeed: (value: string) => string;
  readonly giveUp: string;
}

/** A nested record or a list is never `undefined`, so that can stand for giving up. */
const nestedExits: Exits = { succeed: (value) => `return ${value};`, giveUp: "return undefined;" };

function numberShortcuts(script: Script, { domain, json, isStrictText }: Of<"number">, name: string): Shortcut[] {
  if (isBigint(domain.kind)) return [];
  const has = script.constant(domain.has);
  const isValid: Shortcut = [
    `${json ? `Number.isFinite(${name})` : `typeof ${name} === "number"`} && ${has}(${name})`,
    "",
  ];
  if (!isStrictText) return [isValid];
  const parsed = `${script.constant(shortDecimal)}(${name}, ${domain.kind.integer})`;
  // The scanner gives 0 for text that it leaves alone.
  return [isValid, [`typeof ${name} === "string" && (next = ${parsed}) !== 0 && ${has}(next)`, `${name} = next;`]];
}

function shortcutsOf(script: Script, { structure, isUnset }: Reader, name: string): Shortcut[] {
  const nested = (read: string): Shortcut[] => [[`(next = ${read}(${name})) !== undefined`, `${name} = next;`]];
  switch (structure.kind) {
    case "number":
      return numberShortcuts(script, structure, name);
    case "optional": {
      const { inner, fallback } = structure;
      const test = inner.structure.kind === "number" ? `${name} === undefined` : `${script.constant(isUnset)}(${name})`;
      // In an array, since a Map would take a fallback of -0 for 0.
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

/** The statement that turns a variable from what was given into what is read. */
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

/** As a string literal, a key stays data whatever it holds. */
const quoted = ({ key }: Entry): string => JSON.stringify(key);

/** The statements that put each entry's value in `value0`, `value1` and so on. */
function fetchValues(script: Script, entries: readonly Entry[], { giveUp }: Exits): string[] {
  const fetchEach = (lookup: string, fetch: (key: string) => string): string[] =>
    entries.map((entry, index) => {
      const gathered = entry.isSpread && `${script.constant(gather)}(input, ${lookup}, ${script.constant(entry)})`;
      return `value${index} = ${gathered || fetch(quoted(entry))};`;
    });
  // Where nothing can be inherited, a plain read finds only own keys. V8 answers all this from the object's shape.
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
  // In an object literal, only a computed `__proto__` is a key like any other.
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

/** Declares the function that reads a whole input, and gives its name. `plainRead` takes what it gives up on. */
export const writeRecord = (script: Script, record: Of<"record">, plainRead: unknown): string =>
  script.declare(
    recordBody(script, record, {
      succeed: (value) => `return ${script.constant(Good)}(${value});`,
      giveUp: `return ${script.constant(plainRead)}(input);`,
    }),
  );
