// A module with implicit types: it has no cast and no literal call, and its output imports nothing.
import type { Between, Int, PosZWhole } from "anyvals/implicit";

/** Writes a count of small units, such as cents, as a decimal number. */
export function withDecimals(units: bigint, places: Between<Int, 1, 4>): string {
  const digits = String(units).padStart(places + 1, "0");
  return `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/** The sum of the good rows. A count is a Whole, so adding 1 to it needs no check. */
export class Totals {
  #rows: PosZWhole = 0;
  #goodRows: PosZWhole = 0;
  #cents = 0n;

  /** A bad row has no cost. */
  add(cents: bigint | undefined): void {
    this.#rows += 1;
    if (cents === undefined) return;
    this.#goodRows += 1;
    this.#cents += cents;
  }

  describe(currency: string | undefined): string {
    const amount = withDecimals(this.#cents, 2) + (currency ? ` ${currency}` : "");
    return `Total: ${amount} (good rows: ${this.#goodRows} of ${this.#rows})`;
  }
}
