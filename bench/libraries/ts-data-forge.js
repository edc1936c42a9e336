import { isPositiveFiniteNumber, isPositiveInt32, Num, pipe, Result } from "ts-data-forge";

// Num.safeParseInt would cut "1.5" to 1.
const parse = (text, guard) =>
  Result.flatMap(Num.safeParseFloat(text), (x) => (guard(x) ? Result.ok(x) : Result.err({ message: "Out of range" })));

export const isValid = (x) => isPositiveInt32(x);
export const integer = (text) => parse(text, isPositiveInt32);
export const decimal = (text) => parse(text, isPositiveFiniteNumber);

export const chain = (n) =>
  pipe(n > 0 ? Result.ok(n) : Result.err("negative"))
    .map(Result.map((x) => x * 2))
    .map(Result.flatMap((x) => (x > 2000 ? Result.err("large") : Result.ok(x))))
    .map(Result.map((x) => x + 1))
    .map(Result.mapErr((error) => error.length))
    .map((r) => (Result.isOk(r) ? r.value : -r.value)).value;

export const read = (r) => (Result.isOk(r) ? r : { failed: [] });
export const issues = (r) => [r.value];
