// Ranges in words, for errors.
import { type Domain, isBigint } from "../../src/domain/domain.js";
import type { Numeric } from "../../src/domain/guards.js";
import { bounded } from "./compare.js";
import { builtIns, isInDomain, rangeOfDomain } from "./domains.js";
import {
  absent,
  anyNumber,
  endsOf,
  has,
  includes,
  isBigintSpan,
  isEmpty,
  isNumberSpan,
  isOrdinary,
  isWhole,
  isZeroSpan,
  type Range,
  rangeOf,
  where,
  without,
} from "./range.js";
import { divides, whole } from "./step.js";

/** A name with its article, as it is spoken. */
export const withArticle = (name: string): string => `${/^(?!Uni|Us|Eu|One)[AEIOU]/.test(name) ? "an" : "a"} ${name}`;

const listed = (items: readonly string[]): string =>
  [items.slice(0, -1).join(", "), items.at(-1)].filter(Boolean).join(" or ");

const absences = (range: Range): string[] => (["null", "undefined"] as const).filter((part) => has(range, part));

function boundsInWords(lo: Numeric, hi: Numeric): string {
  const isBound = (end: Numeric): boolean => end > -Number.MAX_VALUE && end < Number.MAX_VALUE;
  const [above, below] = [lo === Number.MIN_VALUE, hi === -Number.MIN_VALUE];
  if (isBound(lo) && isBound(hi) && !above && !below) return ` from ${lo} to ${hi}`;
  const lower = isBound(lo) && (above ? " greater than 0" : ` greater than or equal to ${lo}`);
  const upper = isBound(hi) && (below ? " less than 0" : ` less than or equal to ${hi}`);
  return [lower, upper].filter(Boolean).join(" and");
}

function numericInWords(range: Range, isBig: boolean): string[] {
  const [lo, hi] = endsOf(range) ?? [];
  if (lo === undefined || hi === undefined) return [];
  if (lo === hi) return [`${lo}${isBig ? "n" : ""}`];
  const isFiniteOnly = !has(range, "Infinity", "-Infinity");
  const isHuge = lo === -Number.MAX_VALUE || hi === Number.MAX_VALUE;
  const number = isFiniteOnly && isHuge ? "a finite number" : "a number";
  const noun = isBig ? "a bigint" : isFiniteOnly && isWhole(range) ? "an integer" : number;
  const gap = lo < 0 && hi > 0 && !range.spans.some(isZeroSpan) ? " other than 0" : "";
  return [noun + boundsInWords(lo, hi) + gap];
}

/** To follow "is". */
export function rangeInWords(range: Range): string {
  if (has(range, "object")) return "any value";
  const numbers = where(range, isNumberSpan);
  const isAny = includes(numbers, anyNumber);
  const kinds = [
    ...(isAny ? ["any number"] : numericInWords(numbers, false)),
    ...numericInWords(where(range, isBigintSpan), true),
    ...(!isAny && has(range, "NaN") ? ["NaN"] : []),
    ...absences(range),
    ...(has(range, "true", "false") ? ["a boolean"] : []),
    ...(["string", "symbol"] as const).flatMap((part) => (has(range, part) ? [`a ${part}`] : [])),
  ];
  return kinds.join(", or ") || "undefined";
}

/** What keeps a range out of a domain, to follow "may be". Empty if only a predicate does. */
export function describeViolations(range: Range, domain: Domain): string {
  const { kind, lo, hi, multipleOf } = domain;
  if (has(range, "object")) return `something other than a ${typeof lo}`;
  const own = where(range, isBigint(kind) ? isBigintSpan : isNumberSpan);
  const valid = rangeOfDomain(domain);
  // A fraction is reported as a fraction, and not also as out of bounds.
  const sized = where(own, (span) => !isZeroSpan(span) && span.category !== "NaN");
  const values = kind.integer ? rangeOf(sized.spans, whole) : sized;
  const [below, above] = [endsOf(bounded(values, "<", lo)), endsOf(bounded(values, ">", hi))];
  const foreign = where(range, ({ category }) => !has(own, category) && !absent.includes(category));
  const inside = where(bounded(bounded(own, ">=", lo), "<=", hi), isOrdinary);
  const isFraction = kind.integer && !isWhole(own);
  const causes = [
    ...absences(range),
    !isEmpty(foreign) && `something other than a ${typeof lo}`,
    has(own, "NaN") && "NaN",
    isFraction && "a fraction",
    own.spans.some(isZeroSpan) && !valid.spans.some(isZeroSpan) && "0",
    below && (below[1] === -Infinity ? "-Infinity" : below[1] < 0 && lo >= 0 ? "negative" : `less than ${lo}`),
    above && (above[0] === Infinity ? "Infinity" : above[0] > 0 && hi <= 0 ? "positive" : `greater than ${hi}`),
    kind.single && !includes({ ...valid, step: undefined }, inside) && "outside single precision",
    multipleOf !== undefined &&
      !isFraction &&
      !divides(valid.step, own.step) &&
      `something other than a multiple of ${multipleOf}`,
  ];
  return listed(causes.filter((cause) => typeof cause === "string"));
}

/** The built-in types that hold a range and differ from a built-in `domain` only in size, the narrowest first. */
export function largerTypes(range: Range, { name, kind }: Domain): Domain[] {
  const present = without(range, "missing");
  const sign = builtIns.find(({ domain }) => domain.name === name)?.sign;
  const alike = builtIns.filter((each) => each.sign === sign && each.domain.kind.integer === kind.integer);
  return isEmpty(present) ? [] : alike.map(({ domain }) => domain).filter((domain) => isInDomain(present, domain));
}
