import { type } from "arktype";

const PosInt = type("1 <= number.integer <= 2147483647");
const PosZInt = type("0 <= number.integer <= 2147483647");
const Positive = type("number > 0");
const parsePosInt = type("string.integer.parse").to(PosInt);
const parsePosZInt = type("string.integer.parse").to(PosZInt);
const parsePositive = type("string.numeric.parse").to(Positive);
const Numbers = type({ id: PosInt, quantity: PosInt, stock: PosZInt, price: Positive, weight: Positive });
const parseTexts = type({
  id: parsePosInt,
  quantity: parsePosInt,
  stock: parsePosZInt,
  price: parsePositive,
  weight: parsePositive,
});

export const isValid = (x) => PosInt.allows(x);
export const integer = (text) => parsePosInt(text);
export const decimal = (text) => parsePositive(text);
export const numbers = (record) => Numbers(record);
export const texts = (record) => parseTexts(record);

export const read = (r) => (r instanceof type.errors ? { failed: [...r].map(({ path }) => path[0]) } : { value: r });
export const issues = (r) => r.issues;
