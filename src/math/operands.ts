// Checks operands that came through `any` or from JavaScript. An operator would coerce or concatenate them.

function refuse(operation: string, needs: string, ...values: unknown[]): never {
  throw new TypeError(`${operation} needs ${needs}, but got ${values.map((value) => typeof value).join(" and ")}`);
}

export function checkNumber(operation: string, value: unknown): void {
  if (typeof value !== "number") refuse(operation, "a number", value);
}

export function checkNumeric(operation: string, value: unknown): void {
  if (typeof value !== "number" && typeof value !== "bigint") refuse(operation, "a number or a bigint", value);
}

export function checkAlike(operation: string, a: unknown, b: unknown): void {
  if (typeof a === "number" ? typeof b !== "number" : typeof a !== "bigint" || typeof b !== "bigint")
    refuse(operation, "only numbers or only bigints", a, b);
}
