import type { Domain } from "../../domain/domain.js";
import type { Numeric } from "../../domain/guards.js";
import { type Issue, refusal } from "../../parse/issue.js";
import { readLocalized } from "../../parse/locale.js";
import { notationsOf } from "../../parse/notation.js";
import { readText } from "../../parse/text.js";
import { readValue } from "../../parse/value.js";
import type { Or } from "../../result/or.js";
import type { Factories } from "../../types/factories.js";
import { isBlank, lack } from "../source.js";
import type { Reader } from "./field.js";

/** JSON has no bigint, so a Long takes a number, as long as no digit can have been lost. */
function readNumberAsLong(domain: Domain, value: number): Or<unknown, Issue> {
  if (Number.isSafeInteger(value)) return readValue(domain, BigInt(value), value);
  if (value % 1) return refusal(domain, value, "fraction", "Not a whole number");
  return refusal(domain, value, "type", "Not exact as a number, so it must be text");
}

function readNonText(domain: Domain, value: unknown): Or<unknown, Issue> {
  if (typeof value === "number")
    return typeof domain.lo === "bigint" ? readNumberAsLong(domain, value) : readValue(domain, value, value);
  if (isBlank(value)) return refusal(domain, value, ...lack(value));
  // This is what query parsers make of a repeated key.
  if (Array.isArray(value) && value.length > 1) return refusal(domain, value, "repeated", "Given more than once");
  return readValue(domain, value, value);
}

export function numberReader(type: Factories<Numeric, unknown>, locale: string | undefined): Reader {
  const domain = type["~domain"];
  const notations = locale === undefined ? undefined : notationsOf(locale);
  return {
    read: (value) => {
      if (typeof value !== "string") return readNonText(domain, value);
      return notations ? readLocalized(domain, value, notations) : readText(domain, value);
    },
    check: type.ensuringValid,
    // Text is the one JSON form that holds every Long.
    jsonSchema: (side, options) =>
      (typeof domain.lo === "bigint" ? type.text : type)["~standard"].jsonSchema[side](options),
  };
}
