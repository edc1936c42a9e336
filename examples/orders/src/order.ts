import { defineRange, type Infer, Int, PosInt, PosLong, PosZDouble, refine } from "anyvals";
import { fields, optional } from "anyvals/validate";

export const Percent = defineRange("Percent", Int, { min: 0, max: 100 });

const Price = refine(
  "Price",
  defineRange("Amount", PosZDouble, { max: 1e9 }),
  (amount) => Math.round(amount * 100) / 100 === amount,
  "a whole number of cents",
);

const shape = { order: PosLong, quantity: PosInt, price: Price, discount: optional(Percent, Percent(0)) };

export const columns = Object.keys(shape);

export const orderIn = (locale: string | undefined) => fields(shape, { locale });
export type Order = Infer<ReturnType<typeof orderIn>>;

/** Rounds half a cent up. It checks nothing: the types prove each `BigInt` call safe, and the result not negative. */
export function costInCents({ quantity, price, discount }: Order): bigint {
  return (BigInt(quantity) * BigInt(Math.round(price * 100)) * BigInt(100 - discount) + 50n) / 100n;
}
