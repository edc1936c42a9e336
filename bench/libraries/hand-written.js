// The baseline, and the jobs that a library's file may export. Each job gives the library's own result.
// `read` turns that into `{ value }` or `{ failed: [field] }` for the comparison, and is not timed.
// `issues` gives a failure's issues, each with a `message`.
import { isPosInt as importedGuard } from "./guards.js";

const isPosInt = (x) => Number.isInteger(x) && x >= 1 && x <= 2147483647;
const isPosZInt = (x) => Number.isInteger(x) && x >= 0 && x <= 2147483647;
const isPositive = (x) => Number.isFinite(x) && x > 0;

const integerText = /^[+-]?\d+$/;
const decimalText = /^[+-]?\d+(?:\.\d+)?$/;
const toInteger = (text) => (typeof text === "string" && integerText.test(text) ? Number(text) : Number.NaN);
const toDecimal = (text) => (typeof text === "string" && decimalText.test(text) ? Number(text) : Number.NaN);

export const isValid = (x) => Number.isInteger(x) && x >= 1 && x <= 2147483647;
export const imported = (x) => importedGuard(x);
export const from = (x) => (Number.isInteger(x) && x >= 1 && x <= 2147483647 ? x : undefined);

export function integer(text) {
  const value = toInteger(text);
  return isPosInt(value) ? { ok: true, value } : { ok: false, issues: [{ message: "Expected a positive integer" }] };
}

export function decimal(text) {
  const value = toDecimal(text);
  return isPositive(value) ? { ok: true, value } : { ok: false, issues: [{ message: "Expected a positive number" }] };
}

function order(id, quantity, stock, price, weight) {
  const issues = [];
  if (!isPosInt(id)) issues.push({ path: ["id"], message: "Expected a positive integer" });
  if (!isPosInt(quantity)) issues.push({ path: ["quantity"], message: "Expected a positive integer" });
  if (!isPosZInt(stock)) issues.push({ path: ["stock"], message: "Expected an integer, 0 or more" });
  if (!isPositive(price)) issues.push({ path: ["price"], message: "Expected a positive number" });
  if (!isPositive(weight)) issues.push({ path: ["weight"], message: "Expected a positive number" });
  return issues.length ? { ok: false, issues } : { ok: true, value: { id, quantity, stock, price, weight } };
}

export const numbers = (r) => order(r.id, r.quantity, r.stock, r.price, r.weight);
export const texts = (r) =>
  order(toInteger(r.id), toInteger(r.quantity), toInteger(r.stock), toDecimal(r.price), toDecimal(r.weight));

/** Two steps that can fail, two that cannot, and a fold to a number. */
export function chain(n) {
  if (n <= 0) return -"negative".length;
  const doubled = n * 2;
  return doubled > 2000 ? -"large".length : doubled + 1;
}

export const read = (r) => (r.ok ? r : { failed: r.issues.map(({ path }) => path?.[0]) });
export const issues = (r) => r.issues;
