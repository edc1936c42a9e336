// Ways to generate a random number. The result may be invalid, so the caller must filter it.
import type { Random } from "fast-check";
import { type Domain, isBigint } from "../domain/domain.js";
import { storable } from "../domain/extent.js";
import type { Numeric } from "../domain/guards.js";
import { doubles, lineOf } from "./lines.js";

export type Draw = (random: Random) => Numeric;

export const pick = <T>(random: Random, choices: readonly T[]): T =>
  choices[random.nextInt(0, choices.length - 1)] as T;

/** An integer of either sign, whose length is anything up to `bits`. */
function offset(random: Random, bits: number): bigint {
  const limit = 1n << BigInt(random.nextInt(0, bits));
  return random.nextBigInt(-limit, limit);
}

/** A number as a person would write it: a few digits, with a decimal point or trailing zeros. */
const decimal: Draw = (random) => Number(`${offset(random, 16)}e${random.nextInt(-4, 2)}`);

/** Draws that mostly fall within a domain's bounds. */
export function within({ kind, lo, hi, multipleOf }: Domain): Draw[] {
  const { position, at } = lineOf(kind);
  const [first, last] = [position(lo), position(hi)];
  const bits = (last - first).toString(2).length;
  const anywhere: Draw = (random) => at(random.nextBigInt(first, last));
  const nearEnd: Draw = (random) => at(pick(random, [first, last]) + offset(random, bits));
  if (kind.integer) {
    const small: Draw = (random) => at(offset(random, bits));
    const round: Draw = (random) =>
      at(offset(random, 8) * pick(random, [2n, 10n]) ** BigInt(random.nextInt(0, bits >> 1)));
    return [anywhere, nearEnd, small, small, round];
  }
  // Nearly all the doubles from 0 to 1 are tiny, so these are drawn evenly by value too.
  const [least, greatest] = [storable(kind, lo as number), storable(kind, hi as number)];
  const evenly: Draw = (random) => {
    const share = random.nextDouble();
    return least * (1 - share) + greatest * share;
  };
  if (!multipleOf) return [anywhere, nearEnd, evenly, decimal, decimal];
  const someSteps: Draw = (random) => Number(offset(random, 40)) * Number(multipleOf);
  return [nearEnd, evenly, decimal, someSteps, someSteps];
}

/** Draws that fall anywhere in a domain's JavaScript type, or just outside its bounds. */
export function around(domain: Domain): Draw[] {
  const { kind, lo, hi } = domain;
  const { position, at } = lineOf(kind);
  const pastEnd: Draw = (random) => at(position(pick(random, [lo, hi])) + offset(random, 40));
  const inside = within(domain);
  const inner: Draw = (random) => pick(random, inside)(random);
  if (isBigint(kind)) return [pastEnd, inner, (random) => offset(random, 80)];
  const infinity = doubles.position(Infinity);
  return [pastEnd, inner, decimal, (random) => doubles.at(random.nextBigInt(-infinity, infinity))];
}
