// Helpers for the predicates. Each accepts any value, and returns NaN, undefined or false for one of the wrong type.
// Every comparison then fails, and nothing is coerced.

// Unlike `instanceof`, this recognises a date from another realm.
export const isDate = (value: unknown): value is Date => Object.prototype.toString.call(value) === "[object Date]";

export const timeOf = (value: unknown): number => (isDate(value) ? value.getTime() : Number.NaN);

// Typed as number: the comparison operators are exact for a bigint too, on either side.
export const numberOf = (value: unknown): number =>
  typeof value === "number" || typeof value === "bigint" ? (value as number) : Number.NaN;

/** `===`, but dates are equal when their times are. */
export const equal = (a: unknown, b: unknown): boolean => (isDate(a) ? timeOf(a) === timeOf(b) : a === b);

/** False for NaN and an invalid date, which are neither equal nor unequal to anything. */
export const isComparable = (value: unknown): boolean => equal(value, value);

export function elementsOf(value: unknown): unknown[] | undefined {
  const collection = value as Partial<ReadonlySet<unknown>> | undefined;
  return typeof collection?.values === "function" ? [...collection.values()] : undefined;
}

/** The number of code points or of elements. */
export function lengthOf(value: unknown): number {
  if (typeof value !== "string") return elementsOf(value)?.length ?? Number.NaN;
  let length = 0;
  for (const _ of value) length++;
  return length;
}

export const includes = (collection: unknown, element: unknown): boolean =>
  elementsOf(collection)?.some((each) => equal(each, element)) ?? false;

export function hasNoDuplicates(collection: unknown): boolean {
  const elements = elementsOf(collection);
  if (!elements) return false;
  const times = new Set(elements.filter(isDate).map(timeOf));
  return times.size + new Set(elements.filter((element) => !isDate(element))).size === elements.length;
}

export const hasText =
  (where: "startsWith" | "endsWith" | "includes") =>
  (text: unknown, part: unknown): boolean =>
    typeof text === "string" && typeof part === "string" && text[where](part);

/** What `<input type="email">` takes, if the domain has a dot and the whole fits SMTP's 254 characters. */
export function isEmail(text: string): boolean {
  if (text.length > 254) return false;
  const [local = "", domain = "", ...rest] = text.split("@");
  const labels = domain.split(".");
  return (
    rest.length === 0 &&
    /^[\w.!#$%&'*+/=?^`{|}~-]+$/.test(local) &&
    labels.length > 1 &&
    labels.every((label) => /^(?!-)[a-z\d-]{1,63}(?<!-)$/i.test(label))
  );
}
