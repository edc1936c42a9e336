import * as z from "zod";

const PosInt = z.int32().positive();
const Positive = z.number().positive();
const PosIntText = z.coerce.number().int().min(1).max(2147483647);
const PosZIntText = z.coerce.number().int().min(0).max(2147483647);
const PositiveText = z.coerce.number().positive();
const Numbers = z.object({
  id: PosInt,
  quantity: PosInt,
  stock: z.int32().nonnegative(),
  price: Positive,
  weight: Positive,
});
const Texts = z.object({
  id: PosIntText,
  quantity: PosIntText,
  stock: PosZIntText,
  price: PositiveText,
  weight: PositiveText,
});

export const isValid = (x) => PosInt.validate(x);
export const integer = (text) => PosIntText.safeParse(text);
export const decimal = (text) => PositiveText.safeParse(text);
export const numbers = (record) => Numbers.safeParse(record);
export const texts = (record) => Texts.safeParse(record);

export const read = (r) => (r.success ? { value: r.data } : { failed: r.error.issues.map(({ path }) => path[0]) });
export const issues = (r) => r.error.issues;
