/** JSON has no bigint, NaN or infinity. */
const spelled = (_key: string, value: unknown): unknown =>
  typeof value === "bigint" || (typeof value === "number" && !Number.isFinite(value)) ? shown(value) : value;

/** A value as text for a person. It never throws. */
export function shown(value: unknown): string {
  if (typeof value === "bigint") return `${value}n`;
  try {
    // Numbers, errors and other results have a useful `toString`. Plain data does not, so it is shown as JSON.
    const isData = typeof value === "string" || Array.isArray(value) || String(value) === "[object Object]";
    return isData ? JSON.stringify(value, spelled) : String(value);
  } catch {
    // The value has a cycle, or has no prototype.
    return "…";
  }
}
