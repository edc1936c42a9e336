import { type Domain, domainOf, isBigint } from "../../domain/domain.js";
import type { Numeric } from "../../domain/guards.js";
import { type Issue, refusal } from "../../parse/issue.js";
import { readLocalized } from "../../parse/locale.js";
import { notationsOf } from "../../parse/notation.js";
import { readText } from "../../parse/text.js";
import { readValue } from "../../parse/value.js";
import type { Or } from "../../result/or.js";
import type { Factories } from "../../types/factories.js";
import { causeOfBlank } from "./issues.js";
import { nameOf, type Place, type Reader } from "./reader.js";
import { isBlank, isBlankOrWrappedBlank, isUndefined, isWrapped } from "./source.js";

type Read = (value: unknown) => Or<unknown, Issue>;

/** A Long accepts a number only if it is a safe integer, which cannot have lost digits. */
function readNumberAsLong(domain: Domain, value: number): Or<unknown, Issue> {
  if (Number.isSafeInteger(value)) return readValue(domain, BigInt(value), value);
  if (value % 1) return refusal(domain, value, "fraction", "Not a whole number");
  return refusal(domain, value, "type", "Not exact as a number, so it must be text");
}

function readNonText(domain: Domain, value: unknown): Or<unknown, Issue> {
  if (typeof value === "number")
    return isBigint(domain.kind) ? readNumberAsLong(domain, value) : readValue(domain, value, value);
  if (isBlank(value)) return refusal(domain, value, ...causeOfBlank(value));
  // Query parsers turn a repeated key into an array.
  if (Array.isArray(value) && value.length > 1) return refusal(domain, value, "repeated", "Given more than once");
  return readValue(domain, value, value);
}

function formReading(domain: Domain, { locale, format }: Place): Read {
  const notations = locale === undefined ? undefined : notationsOf(locale, format);
  return (given) => {
    const value = isWrapped(given) ? given[0] : given;
    if (typeof value !== "string") return readNonText(domain, value);
    return notations ? readLocalized(domain, value, notations) : readText(domain, value);
  };
}

/** Accepts what the type's JSON Schema does. A Long is a string of digits, or a bigint from a lossless parser. */
function readJson(domain: Domain, value: unknown): Or<unknown, Issue> {
  if (value === undefined) return refusal(domain, value, ...causeOfBlank(value));
  if (isBigint(domain.kind)) {
    if (typeof value === "bigint") return readValue(domain, value, value);
    const isText = typeof value === "string";
    if (isText && /^(0|-?[1-9]\d*)$/.test(value)) return readText(domain, value);
    return refusal(domain, value, isText ? "syntax" : "type", "Not a string of digits");
  }
  const isInfinite = value === Infinity || value === -Infinity;
  if (isInfinite && domain.has(value)) return refusal(domain, value, "range", "Not finite");
  return readValue(domain, value, value);
}

export function numberReader(type: Factories<Numeric, unknown>, place: Place): Reader {
  const domain = domainOf(type, `${nameOf(place)} must be a refined type`);
  const { json, locale, format } = place;
  const reader: Reader = {
    read: json ? (value) => readJson(domain, value) : formReading(domain, place),
    isUnset: json ? isUndefined : isBlankOrWrappedBlank,
    check: type.ensuringValid,
    jsonSchema: (side, options) => type["~standard"].jsonSchema[side](options),
    structure: { kind: "number", domain, json, isStrictText: !json && locale === undefined },
  };
  if (json || !format || locale !== undefined) return reader;
  // A record around this one may still supply the locale, so this is not an error until something is read.
  const read = (): never => {
    throw new TypeError(`${nameOf(place)} has a format, so it or its record needs a locale`);
  };
  return { ...reader, read, structure: { kind: "other" } };
}
