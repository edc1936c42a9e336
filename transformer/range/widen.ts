import { mirrored } from "../../src/domain/extent.js";
import type { Numeric } from "../../src/domain/guards.js";
import { Int, Long, SafeInt } from "../../src/domain/kinds.js";
import { anything, greatest, isBigintSpan, least, type Range, rangeOf, type Span } from "./range.js";

/** Where the built-in types end, and where counting by ones stalls. After these comes the largest finite number. */
const landmarks = mirrored([1, Int.hi, -Int.lo, SafeInt.hi, SafeInt.hi + 1, Long.hi, -Long.lo]);

/** Moves each end that `grown` has past `before` out to the next stop, so that a loop's ranges settle. */
export function widen(before: Range, grown: Range, hints: Iterable<Numeric>): Range {
  const stops = [...hints, ...landmarks];
  const spans = grown.spans.map((span): Span => {
    const { category, lo, hi } = span;
    const old = before.spans.find((each) => each.category === category);
    if (!old || !(lo < old.lo || hi > old.hi)) return span;
    const limit = anything.spans.find((each) => each.category === category) as Span;
    const own = isBigintSpan(span)
      ? stops.filter((stop) => Number.isInteger(Number(stop))).map(BigInt)
      : stops.map(Number);
    return {
      category,
      lo: lo < old.lo ? own.filter((stop) => stop <= lo).reduce<Numeric>(greatest, limit.lo) : lo,
      hi: hi > old.hi ? own.filter((stop) => stop >= hi).reduce<Numeric>(least, limit.hi) : hi,
    };
  });
  return rangeOf(spans, grown.step, grown.passed);
}
