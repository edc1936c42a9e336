import { readFileSync } from "node:fs";

/** The rows of data/scalactic.tsv, as texts. */
export const rows = readFileSync("test/data/scalactic.tsv", "utf8")
  .trimEnd()
  .split(/\r?\n/)
  .slice(1)
  .map((line) => {
    const [type, op, input, arg, result, resultType] = line.split("\t");
    return { type, op, input, arg, result, resultType };
  });

/** A cell's text as a value of the named Scala type. */
export function cell(type, text) {
  if (type === "Boolean") return text === "true";
  if (type === "String") return text;
  return type.endsWith("Long") ? BigInt(text) : Number(text);
}
