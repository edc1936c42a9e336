import * as S from "sury";

const PosInt = S.int32.with(S.gte, 1);
const Positive = S.number.with(S.gt, 0).with(S.lte, Number.MAX_VALUE);
const shape = { id: PosInt, quantity: PosInt, stock: S.int32.with(S.gte, 0), price: Positive, weight: Positive };
const text = (schema) => S.string.with(S.to, schema);

const isPosInt = S.isInput(PosInt);
const parseInteger = S.parseAsResult(text(PosInt));
const parseDecimal = S.parseAsResult(text(Positive));
const parseNumbers = S.parseAsResult(S.schema(shape));
const parseTexts = S.parseAsResult(
  S.schema(Object.fromEntries(Object.entries(shape).map(([key, schema]) => [key, text(schema)]))),
);

/** It stops at the first bad field. */
export const cannot = ["record-text-invalid", "record-number-invalid"];

export const isValid = (x) => isPosInt(x);
export const integer = (text) => parseInteger(text);
export const decimal = (text) => parseDecimal(text);
export const numbers = (record) => parseNumbers(record);
export const texts = (record) => parseTexts(record);

export const read = (r) => (r.success ? r : { failed: [] });
export const issues = (r) => [r.error];
