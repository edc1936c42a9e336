import type * as Sync from "typescript/sync";

/** Strings, comments, and each other character that is not white space. */
const jsonTokens = /"(?:[^"\\]|\\.)*"|\/\/.*|\/\*[\s\S]*?\*\/|\S/g;

/**
 * A tsconfig's text with more compiler options, which this API has no other way to set. They go in a second
 * `compilerOptions` at `position`, the very end, so that other positions do not move. The compiler merges the two.
 */
export function withOptions(text: string, options: object): { text: string; position: number } {
  const tokens = [...text.matchAll(jsonTokens)].filter(([token]) => !token.startsWith("/"));
  const added = `"compilerOptions":${JSON.stringify(options)}`;
  const last = tokens.at(-1);
  if (!last) return { text: `${text}\n{${added}}`, position: text.length };
  if (last[0] !== "}") return { text, position: text.length };
  const comma = ["{", ","].includes(tokens.at(-2)?.[0] ?? "") ? "" : ",";
  return { text: text.slice(0, last.index) + comma + added + text.slice(last.index), position: last.index };
}

/** Parsed flags in the form of a tsconfig. Parsing turns some names into numbers or files, so those come from the flags. */
export function asJson(flags: readonly string[], { options, raw }: Sync.ParsedCommandLine): object {
  const lowered = flags.map((flag) => flag.toLowerCase());
  const entries = Object.keys(raw ?? {}).map((name) => {
    const value: unknown = options[name as keyof typeof options] ?? null;
    const short = `-${name[0]}`;
    const index = lowered.includes(`--${name.toLowerCase()}`) ? lowered.lastIndexOf(`--${name.toLowerCase()}`) : -1;
    const written = flags[(index < 0 ? lowered.lastIndexOf(short) : index) + 1] ?? "";
    if (name === "lib" && value) return [name, written.split(",").map((each) => each.trim())];
    return [name, typeof value === "number" && !/^\d+$/.test(written) ? written : value];
  });
  return Object.fromEntries(entries);
}
