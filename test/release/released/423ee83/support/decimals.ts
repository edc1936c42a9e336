// Exact decimal arithmetic, written without the package's code.

const places = 400;

/** The digits that JavaScript prints for a number, as a count of 10⁻⁴⁰⁰. */
export function units(x) {
  if (typeof x === "bigint") return x * 10n ** BigInt(places);
  const [, digits, power] = /^(.*)e(.*)$/.exec(x.toExponential());
  return BigInt(digits.replace(".", "")) * 10n ** BigInt(places + Number(power) - digits.replace(/\D/g, "").length + 1);
}

/** The number nearest to such a count. */
export const fromUnits = (count) => Number(`${count}e-${places}`);

export const isMultiple = (x, step) => Number.isFinite(Number(x)) && units(x) % units(step) === 0n;
