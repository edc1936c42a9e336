import type { Numeric } from "../../src/domain/guards.js";

export const envFileName = "anyvals-env.d.ts";

/** Whether this is the package's own declaration of the list, which in-memory literals are appended to. */
export const isListFile = (fileName: string): boolean => fileName.endsWith("/src/type-level/known-literals.d.ts");

/** The declaration that makes these numbers known. Users commit it, so its format must not change. */
export function declarationOf(values: Iterable<Numeric>): string {
  const sorted = [...values].sort((a, b) =>
    typeof a !== typeof b ? (typeof a === "number" ? -1 : 1) : a < b ? -1 : 1,
  );
  const texts = sorted.map((value) =>
    typeof value === "bigint" ? `${value}n` : String(value).replace("Infinity", "1e999"),
  );
  return [
    "// Written by `anyvals literals`: the numbers that this project writes bare where a refined type is expected.",
    "// It only names them. Each type judges them for itself.",
    "export {};",
    "",
    "declare global {",
    "  interface AnyvalsLiterals {",
    ...texts.map((text) => `    "${text}": ${text};`),
    "  }",
    "}",
    "",
  ].join("\n");
}
