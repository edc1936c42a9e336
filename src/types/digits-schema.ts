// JSON has no bigint, so a Long is a string of digits. Its bounds become a pattern.
import type { Describer } from "./json-schema.js";

const anyDigits = (count: number): string => (count > 1 ? `[0-9]{${count}}` : "[0-9]".repeat(count));
const digitFrom = (first: number, last: number): string => (first === last ? `${first}` : `[${first}-${last}]`);
const oneOf = (patterns: string[]): string => (patterns.length > 1 ? `(${patterns.join("|")})` : patterns.join(""));

/** Patterns for the digit strings from one to another of the same length. */
function ofOneLength(from: string, to: string): string[] {
  if (from === to) return [from];
  const [first, last] = [Number(from[0]), Number(to[0])];
  const [fromRest, toRest] = [from.slice(1), to.slice(1)];
  if (first === last) return [first + oneOf(ofOneLength(fromRest, toRest))];
  // The lowest and the highest first digit restrict the digits that follow. The first digits between them do not.
  const [zeros, nines] = ["0".repeat(fromRest.length), "9".repeat(fromRest.length)];
  const low = fromRest === zeros ? [] : ofOneLength(from, first + nines);
  const high = toRest === nines ? [] : ofOneLength(last + zeros, to);
  const [firstFree, lastFree] = [first + low.length, last - high.length];
  const between = firstFree <= lastFree ? [digitFrom(firstFree, lastFree) + anyDigits(zeros.length)] : [];
  return [...low, ...between, ...high];
}

/** Patterns for the positive integers from one to another, without leading zeros. */
function positives(least: bigint, greatest: bigint): string[] {
  const [from, to] = [String(least > 0n ? least : 1n), String(greatest)];
  if (greatest < 1n) return [];
  if (from.length === to.length) return ofOneLength(from, to);
  const between = to.length - from.length > 1 ? [`[1-9][0-9]{${from.length},${to.length - 2}}`] : [];
  return [...ofOneLength(from, "9".repeat(from.length)), ...between, ...ofOneLength("1".padEnd(to.length, "0"), to)];
}

export const digitsSchema: Describer = ({ lo, hi, zero, requirement }) => {
  const [least, greatest] = [BigInt(lo), BigInt(hi)];
  const patterns = [
    ...positives(-greatest, -least).map((pattern) => `-${pattern}`),
    ...(zero && least <= 0n && greatest >= 0n ? ["0"] : []),
    ...positives(least, greatest),
  ];
  // The description is needed because the pattern is unreadable, and cannot express a step or a predicate.
  return { type: "string", pattern: `^${oneOf(patterns)}$`, description: requirement };
};
