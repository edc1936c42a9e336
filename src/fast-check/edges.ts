import type { Domain } from "../domain/domain.js";
import { mirrored, neighbour, precision } from "../domain/extent.js";
import type { Numeric } from "../domain/guards.js";
import { Double, Int, SafeInt } from "../domain/kinds.js";

/** Where a domain or a representation begins or ends, valid and invalid alike. The fewer, the more often each is drawn. */
export function edgesOf({ kind, lo, hi }: Domain): Numeric[] {
  const beside = (marks: readonly Numeric[], by = kind): Numeric[] =>
    marks.flatMap((mark) => [mark, neighbour(by, mark, -1), neighbour(by, mark, 1)]);
  const pastNarrower = mirrored([Int.hi + 1, SafeInt.hi + 1]);
  if (typeof lo === "bigint") return [...new Set([...beside([lo, hi, 0n]), ...pastNarrower.map(BigInt)])];
  const ofKind = kind.integer
    ? [...pastNarrower, lo + 0.5, ...beside([lo, hi], Double)]
    : [...mirrored([1, ...precision(kind)]), ...beside(mirrored(Object.values(kind.single ?? {})))];
  // A Set would turn -0 into 0.
  return [...new Set([...beside([lo, hi, 0]), ...ofKind, Infinity, -Infinity, NaN]), -0];
}
