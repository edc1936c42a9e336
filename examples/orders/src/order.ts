import { defineRange, type Infer, Int, type Issue, PosInt, PosLong, PosZDouble, type PosZSafeInt } from "anyvals";
import { field, fields, optional, plainMessage } from "anyvals/validate";

export const Percent = defineRange("Percent", Int, { min: 0, max: 100 });
export type Percent = Infer<typeof Percent>;

export const Price = defineRange("Price", PosZDouble, { max: 1e9, multipleOf: 0.01 });

export const columns = ["order", "quantity", "price", "discount"];

/** The record of one row. Without a locale, a currency or percent sign is read as English writes it. */
export function orderIn({ locale, currency }: { locale?: string; currency?: string }) {
  const signed = { locale: locale ?? "en" };
  const message = (issue: Issue) =>
    issue.code === "separator" && !locale ? "Has separators, so it needs --locale" : plainMessage(issue);
  return fields(
    {
      order: PosLong,
      quantity: PosInt,
      price: currency === undefined ? Price : field(Price, { ...signed, format: { style: "currency", currency } }),
      discount: optional(field(Percent, { ...signed, format: { style: "unit", unit: "percent" } }), Percent(0)),
    },
    { locale, message },
  );
}
export type Order = Infer<ReturnType<typeof orderIn>>;

/** Rounds half a cent up. It needs no run-time check: the plugin proves each cast from the bounds of the types. */
export function costInCents({ quantity, price, discount }: Order): bigint {
  const cents = Math.round(price * 100) as PosZSafeInt;
  const share = (100 - discount) as Percent;
  const hundredthsOfCents = (cents * share) as PosZSafeInt;
  // Multiplied by the quantity it may not be a safe integer, so that cast would be refused: see mistakes/literals.ts.
  return (BigInt(quantity) * BigInt(hundredthsOfCents) + 50n) / 100n;
}
