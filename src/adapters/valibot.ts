import * as v from "valibot";
import { type Domain, domainOf, type HasDomain, isBigint } from "../domain/domain.js";
import type { Numeric } from "../domain/guards.js";
import { multipleTest } from "../domain/multiples.js";
import { readText } from "../parse/text.js";
import type { Schema } from "../types/standard-schema.js";
import {
  type Adaptable,
  type BoundName,
  domainOfText,
  extraKeywords,
  finiteBounds,
  needsOwnCheck,
  ownMessage,
  skipsZero,
} from "./shared.js";

type Check = v.GenericValidation<Numeric>;

/** Raises Valibot's own issue, but tests in decimal. Valibot uses `%`, by which 0.3 is not a multiple of 0.1. */
function multipleOf(step: Numeric): Check {
  const isMultiple = multipleTest(step);
  const action = v.multipleOf(step as number) as Check;
  return {
    ...action,
    "~run"(dataset, config) {
      if (dataset.typed && !isMultiple(dataset.value)) v._addIssue(action, "multiple", dataset, config);
      return dataset;
    },
  };
}

/** The checks that Valibot's converter can turn into JSON Schema. */
function convertibleChecks(domain: Domain): Check[] {
  const comparisons: Record<BoundName, (bound: Numeric) => Check> = {
    min: v.minValue,
    above: v.gtValue,
    max: v.maxValue,
    below: v.ltValue,
  };
  const checks = finiteBounds(domain).map(([name, bound]) => comparisons[name](bound));
  if (domain.kind.integer && !isBigint(domain.kind)) checks.unshift(v.integer() as Check);
  if (domain.multipleOf) checks.push(multipleOf(domain.multipleOf));
  return checks;
}

/** The checks for which the converter would throw, or would write a `not`, which some consumers reject. */
function otherChecks(domain: Domain): Check[] {
  const { kind, has } = domain;
  const checks: Check[] = [];
  if (!kind.integer && kind.hi !== Infinity) checks.push(v.finite() as Check);
  if (skipsZero(domain)) checks.push(v.notValue<Numeric, Numeric>(isBigint(kind) ? 0n : 0));
  if (needsOwnCheck(domain)) checks.push(v.check<Numeric, string>(has, ownMessage(domain)));
  return checks;
}

/** Runs `hidden` after `schema`'s pipe, where the JSON Schema converter does not see them. */
function withHidden(schema: v.GenericSchema<Numeric>, hidden: Check[]): v.GenericSchema<Numeric> {
  const whole = v.config(v.pipe(schema, ...hidden), { abortPipeEarly: true });
  return {
    ...schema,
    "~standard": whole["~standard"],
    "~run"(dataset, config) {
      const result = whole["~run"](dataset, config);
      // Otherwise Valibot would continue, and pass an invalid value to later checks as if it had the refined type.
      return result.issues ? { ...result, typed: false, issues: result.issues } : result;
    },
  };
}

function numberSchema(domain: Domain): v.GenericSchema<Numeric> {
  const base: v.GenericSchema<Numeric> = isBigint(domain.kind) ? v.bigint() : v.number();
  const keywords = extraKeywords(domain);
  const metadata = Object.keys(keywords).length ? [v.metadata<Numeric, typeof keywords>(keywords)] : [];
  const schema = v.pipe(base, ...convertibleChecks(domain), ...metadata);
  return withHidden(schema, otherChecks(domain));
}

function textSchema(domain: Domain): v.GenericSchema {
  const parse = v.rawTransform<string, Numeric>(({ dataset, addIssue, NEVER }) => {
    const result = readText(domain, dataset.value);
    if (result.isGood) return result.value as Numeric;
    addIssue({ message: result.error.message });
    return NEVER;
  });
  // The last schema gives the output its JSON Schema.
  return v.pipe(v.string(), parse, numberSchema(domain));
}

/** A type's `text` as a Valibot schema, which reads a string as `parseString` does: `toValibot(PosInt.text)`. */
export function toValibot<T extends Numeric>(type: Schema<string, T>): v.GenericSchema<string, T>;
/** A refined type as a Valibot schema, which accepts exactly what `isValid` does: `v.object({ size: toValibot(PosInt) })`. */
export function toValibot<T extends Numeric, N extends Numeric>(type: Adaptable<T, N>): v.GenericSchema<N, T>;
export function toValibot(type: object): v.GenericSchema {
  if (!("gtValue" in v)) throw new Error("anyvals/valibot needs Valibot 1.0 or later");
  const ofText = domainOfText(type);
  return ofText
    ? textSchema(ofText)
    : numberSchema(domainOf(type as HasDomain, "toValibot needs a refined type, such as PosInt"));
}
