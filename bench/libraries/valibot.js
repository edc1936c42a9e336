import * as v from "valibot";

const int32From = (min) => [v.integer(), v.minValue(min), v.maxValue(2147483647)];
const positive = [v.finite(), v.gtValue(0)];

const PosInt = v.pipe(v.number(), ...int32From(1));
const PosZInt = v.pipe(v.number(), ...int32From(0));
const Positive = v.pipe(v.number(), ...positive);
const PosIntText = v.pipe(v.string(), v.toNumber(), ...int32From(1));
const PosZIntText = v.pipe(v.string(), v.toNumber(), ...int32From(0));
const PositiveText = v.pipe(v.string(), v.toNumber(), ...positive);
const Numbers = v.object({ id: PosInt, quantity: PosInt, stock: PosZInt, price: Positive, weight: Positive });
const Texts = v.object({
  id: PosIntText,
  quantity: PosIntText,
  stock: PosZIntText,
  price: PositiveText,
  weight: PositiveText,
});

// One issue for each field, as the others give.
const config = { abortPipeEarly: true };

export const isValid = (x) => v.is(PosInt, x);
export const integer = (text) => v.safeParse(PosIntText, text, config);
export const decimal = (text) => v.safeParse(PositiveText, text, config);
export const numbers = (record) => v.safeParse(Numbers, record, config);
export const texts = (record) => v.safeParse(Texts, record, config);

export const read = (r) => (r.success ? { value: r.output } : { failed: r.issues.map(({ path }) => path?.[0].key) });
export const issues = (r) => r.issues;
