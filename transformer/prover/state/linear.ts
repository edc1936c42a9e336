// Bounds of a linear expression under linear inequalities, by Fourier–Motzkin elimination in exact arithmetic.

/** `coefficients · unknowns <= bound`, or `<`. A coefficient that is left out is zero. */
export interface Inequality {
  readonly coefficients: readonly (bigint | undefined)[];
  readonly bound: bigint;
  readonly isStrict: boolean;
}

export interface Bound {
  readonly value: bigint;
  readonly isStrict: boolean;
}

export interface Bounds {
  readonly lower?: Bound | undefined;
  readonly upper?: Bound | undefined;
}

/** Elimination can multiply the inequalities. Dropping some only loosens the result. */
const maxInequalities = 120;

function gcd(a: bigint, b: bigint): bigint {
  let [x, y] = [a < 0n ? -a : a, b < 0n ? -b : b];
  while (y) [x, y] = [y, x % y];
  return x;
}

const floorDivide = (a: bigint, b: bigint): bigint => a / b - (a % b < 0n ? 1n : 0n);

/** Divides out a common factor. Over integers, that also rounds the bound down and removes strictness. */
function normalize(row: Inequality, isInteger: readonly boolean[]): Inequality {
  let [factor, isWhole] = [0n, true];
  for (let index = 0; index < row.coefficients.length; index++) {
    const coefficient = row.coefficients[index];
    if (!coefficient) continue;
    if (factor !== 1n) factor = gcd(factor, coefficient);
    isWhole &&= isInteger[index] === true;
  }
  if (!factor) return row;
  if (!isWhole) factor = gcd(factor, row.bound);
  if (factor === 1n && !(isWhole && row.isStrict)) return row;
  return {
    coefficients: row.coefficients.map((coefficient) => coefficient && coefficient / factor),
    bound: floorDivide(isWhole && row.isStrict ? row.bound - 1n : row.bound, factor),
    isStrict: row.isStrict && !isWhole,
  };
}

/** The inequality that follows from an upper and a lower bound of one unknown, without that unknown. */
function combine(upper: Inequality, lower: Inequality, unknown: number): Inequality {
  const [p, q] = [-(lower.coefficients[unknown] as bigint), upper.coefficients[unknown] as bigint];
  const coefficients: bigint[] = [];
  for (let index = 0; index < Math.max(upper.coefficients.length, lower.coefficients.length); index++)
    coefficients.push(p * (upper.coefficients[index] ?? 0n) + q * (lower.coefficients[index] ?? 0n));
  return { coefficients, bound: p * upper.bound + q * lower.bound, isStrict: upper.isStrict || lower.isStrict };
}

const isParallel = ({ coefficients: a }: Inequality, { coefficients: b }: Inequality): boolean => {
  for (let index = 0; index < Math.max(a.length, b.length); index++)
    if ((a[index] ?? 0n) !== (b[index] ?? 0n)) return false;
  return true;
};

/** Adds an inequality, unless one like it says more. Gives false if it is a contradiction. */
function add(rows: Inequality[], row: Inequality): boolean {
  if (!row.coefficients.some(Boolean)) return row.isStrict ? row.bound > 0n : row.bound >= 0n;
  const index = rows.findIndex((other) => isParallel(other, row));
  const other = rows[index];
  if (!other && rows.length < maxInequalities) rows.push(row);
  else if (other && (row.bound < other.bound || (row.bound === other.bound && row.isStrict))) rows[index] = row;
  return true;
}

/** The unknown, other than the first, whose elimination makes the fewest new inequalities. */
function cheapest(rows: readonly Inequality[], count: number): number | undefined {
  let [best, lowest] = [undefined as number | undefined, Infinity];
  for (let unknown = 1; unknown < count; unknown++) {
    let [uppers, lowers] = [0, 0];
    for (const { coefficients } of rows) {
      const coefficient = coefficients[unknown];
      if (coefficient) coefficient > 0n ? uppers++ : lowers++;
    }
    if (uppers + lowers && uppers * lowers - uppers - lowers < lowest)
      [best, lowest] = [unknown, uppers * lowers - uppers - lowers];
  }
  return best;
}

/** The bounds of the first unknown, or undefined if the inequalities have no solution. */
export function solve(system: readonly Inequality[], isInteger: readonly boolean[]): Bounds | undefined {
  let rows: Inequality[] = [];
  for (const row of system) if (!add(rows, normalize(row, isInteger))) return undefined;
  for (let unknown = cheapest(rows, isInteger.length); unknown; unknown = cheapest(rows, isInteger.length)) {
    const signOf = ({ coefficients }: Inequality): bigint => coefficients[unknown as number] ?? 0n;
    const [uppers, lowers] = [rows.filter((row) => signOf(row) > 0n), rows.filter((row) => signOf(row) < 0n)];
    rows = rows.filter((row) => !signOf(row));
    for (const upper of uppers)
      for (const lower of lowers)
        if (!add(rows, normalize(combine(upper, lower, unknown), isInteger))) return undefined;
  }

  const tightest = (sign: bigint): Bound | undefined =>
    rows
      .flatMap(({ coefficients: [coefficient = 0n], bound, isStrict }): Bound[] => {
        if (coefficient * sign <= 0n) return [];
        const value = -floorDivide(-bound, coefficient * sign);
        return [{ value, isStrict: isStrict || value * coefficient * sign > bound }];
      })
      .sort((a, b) => Number(a.value - b.value) || Number(b.isStrict) - Number(a.isStrict))[0];
  const [upper, negated] = [tightest(1n), tightest(-1n)];
  const width = upper && negated && upper.value + negated.value;
  if (width !== undefined && (width < 0n || (width === 0n && (upper?.isStrict || negated?.isStrict)))) return undefined;
  return { upper, lower: negated && { ...negated, value: -negated.value } };
}
