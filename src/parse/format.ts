/**
 * What a number stands for, as options of `Intl.NumberFormat`. Options that only affect formatting, such as
 * `minimumFractionDigits`, are allowed but ignored.
 */
export type Format = Readonly<
  Intl.NumberFormatOptions &
    (
      | { style: "currency"; currency: string }
      | { style: "percent" }
      | { style: "unit"; unit: string }
      | { style: "decimal" }
    )
>;

const styles = ["currency", "percent", "unit", "decimal"];

function refuse(cause: string): never {
  throw new RangeError(`Bad format: ${cause}`);
}

export function checkFormat(format: Format): void {
  if (!styles.includes(format?.style))
    refuse('it needs a style of "currency", "percent" or "unit", as in { style: "currency", currency: "EUR" }');
  if (format.notation === "compact") refuse("compact notation such as 1.2K is rounded, and is not read");
  try {
    new Intl.NumberFormat("en", format);
  } catch (error) {
    refuse((error as Error).message);
  }
}

/** A cache key, which is equal for formats that accept the same texts. */
export const formatKey = (format: Format): unknown[] =>
  (["style", "currency", "currencyDisplay", "unit", "numberingSystem", "notation"] as const).map(
    (key) => format?.[key],
  );

/** The options for each way in which `Intl` can display a format. The default is first. */
export function displaysOf(format: Format): Intl.NumberFormatOptions[] {
  const { style } = format;
  if (style === "unit")
    return (["short", "narrow", "long"] as const).map((unitDisplay) => ({ style, unit: format.unit, unitDisplay }));
  if (style !== "currency") return [{ style }];
  return (["symbol", "narrowSymbol", "code", "name"] as const).flatMap((currencyDisplay) =>
    (["standard", "accounting"] as const).map((currencySign) => ({
      style,
      currency: format.currency,
      currencyDisplay,
      currencySign,
    })),
  );
}
