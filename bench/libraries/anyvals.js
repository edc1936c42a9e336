import * as anyvals from "anyvals";
import { Bad, Good, PosFiniteDouble, PosInt, PosZInt } from "anyvals";
import { compile } from "anyvals/compile";
import { fields } from "anyvals/validate";

// All types and many record shapes run first, so that shared code is as polymorphic as in a large program.
const types = Object.entries(anyvals).filter(([, type]) => type.isValid);
if (types.length < 48) throw new Error(`Expected every built-in type, but found ${types.length}`);
for (const [name, type] of types) {
  const record = fields({ [name]: type, other: PosInt });
  const compiled = compile(record);
  for (let round = 0; round < 100; round++)
    for (const value of [type.MinValue, type.MaxValue, round, -round, round + 0.5, BigInt(round), "x"]) {
      type.isValid(value);
      type.from(value);
      type.parseString(`${value}`);
      for (const { read } of [record, compiled]) read({ [name]: value, other: `${value}` });
    }
}

const Order = fields({ id: PosInt, quantity: PosInt, stock: PosZInt, price: PosFiniteDouble, weight: PosFiniteDouble });
const [Numbers, Texts] = [compile(Order), compile(Order)];

// V8 folds a module's own constant but not an import. The baseline and every peer check through a constant.
const Local = PosInt;
export const isValid = (x) => Local.isValid(x);
export const imported = (x) => PosInt.isValid(x);
export const from = (x) => Local.from(x);
export const integer = (text) => PosInt.parseString(text);
export const decimal = (text) => PosFiniteDouble.parseString(text);
export const numbers = (record) => Order.read(record);
export const texts = (record) => Order.read(record);
export const compiledNumbers = (record) => Numbers.read(record);
export const compiledTexts = (record) => Texts.read(record);

export const chain = (n) =>
  (n > 0 ? Good(n) : Bad("negative"))
    .map((x) => x * 2)
    .flatMap((x) => (x > 2000 ? Bad("large") : Good(x)))
    .map((x) => x + 1)
    .badMap((error) => error.length)
    .fold(
      (x) => x,
      (length) => -length,
    );

export const read = (r) => (r.isGood ? r : { failed: [r.error].flat().map(({ path }) => path?.[0]) });
export const issues = ({ error }) => (Array.isArray(error) ? error : [error]);
