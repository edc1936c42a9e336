import * as z from "zod";
import { boundsGuard, type Domain, domainOf, type HasDomain, isBigint } from "../domain/domain.js";
import type { Numeric } from "../domain/guards.js";
import { multipleTest } from "../domain/multiples.js";
import { readText } from "../parse/text.js";
import type { Schema } from "../types/standard-schema.js";
import {
  type Adaptable,
  domainOfText,
  extraKeywords,
  finiteBounds,
  needsOwnCheck,
  ownMessage,
  skipsZero,
} from "./shared.js";

/** Without this, zod would continue, and pass an invalid value to later refinements as if it had the refined type. */
const abort = { abort: true };

/** Like `z.number()`, but accepts these infinities too. A union with them would lose zod's messages and JSON Schema. */
function numberOr(infinities: unknown[]): z.ZodType {
  const WithInfinity = z.core.$constructor<z.ZodNumber>("ZodNumberWithInfinity", (schema, definition) => {
    const base: z.core.$constructor<z.ZodNumber> = z.ZodNumber;
    base.init(schema, definition);
    const { parse } = schema._zod;
    schema._zod.parse = (payload, context) => (infinities.includes(payload.value) ? payload : parse(payload, context));
  });
  // zod's compiler would treat it as a finite number, but it skips any schema that has a `when`.
  return new WithInfinity({ type: "number" }).refine(() => true, { when: () => false });
}

/** Raises the issue that zod's `int` does for a fraction. */
const wholeNumber: z.core.CheckFn<number> = ({ value, issues }) => {
  if (!Number.isInteger(value)) issues.push({ code: "invalid_type", expected: "int", input: value });
};

function baseOf(domain: Domain): z.ZodType {
  if (isBigint(domain.kind)) return z.bigint();
  // zod's `int` refuses integers past 2⁵³.
  if (domain.kind.inexact) return z.number().check(wholeNumber);
  if (domain.kind.integer) return z.number().int(abort);
  const infinities = [Infinity, -Infinity].filter(boundsGuard(domain));
  return infinities.length ? numberOr(infinities) : z.number();
}

/** Raises zod's own issue, but tests exactly. zod allows for rounding, so it accepts 0.1 + 0.2 as a multiple of 0.1. */
function multipleOf(step: Numeric): z.core.CheckFn<unknown> {
  const isMultiple = multipleTest(step);
  return ({ value, issues }) => {
    if (isMultiple(value as Numeric)) return;
    // zod's types say that the divisor is a number, but its own check also reports a bigint there.
    issues.push({ code: "not_multiple_of", origin: typeof value, divisor: step as number, input: value as Numeric });
  };
}

function numberSchema(domain: Domain): z.ZodType {
  const comparisons = { min: z.gte, above: z.gt, max: z.lte, below: z.lt };

  let schema = baseOf(domain);
  for (const [name, bound] of finiteBounds(domain))
    schema = schema.check(comparisons[name](bound, abort) as z.core.$ZodCheck<unknown>);
  if (domain.multipleOf) schema = schema.check(multipleOf(domain.multipleOf));
  if (needsOwnCheck(domain) || skipsZero(domain))
    schema = schema.refine(domain.has, { ...abort, error: ownMessage(domain) });

  const keywords = {
    ...extraKeywords(domain),
    ...(domain.kind.inexact && { type: "integer" }),
    ...(typeof domain.multipleOf === "number" && { multipleOf: domain.multipleOf }),
  };
  return Object.keys(keywords).length ? schema.meta(keywords) : schema;
}

function textSchema(domain: Domain): z.ZodType {
  const parsed = z.string().transform((input, { issues }) =>
    readText(domain, input).valueOr(({ code, message }) => {
      issues.push({ code: "custom", message, input, params: { code } });
      return z.NEVER;
    }),
  );
  // The second schema gives the output its JSON Schema.
  return parsed.pipe(numberSchema(domain));
}

/** A type's `text` as a zod 4 schema, which reads a string as `parseString` does: `toZod(PosInt.text)`. */
export function toZod<T extends Numeric>(type: Schema<string, T>): z.ZodType<T, string>;
/** A refined type as a zod 4 schema, which accepts exactly what `isValid` does: `z.object({ size: toZod(PosInt) })`. */
export function toZod<T extends Numeric, N extends Numeric>(type: Adaptable<T, N>): z.ZodType<T, N>;
export function toZod(type: object): z.ZodType {
  if (!("core" in z)) throw new Error("anyvals/zod needs zod 4 or later");
  const ofText = domainOfText(type);
  return ofText
    ? textSchema(ofText)
    : numberSchema(domainOf(type as HasDomain, "toZod needs a refined type, such as PosInt"));
}
