// Its compiler checks values and does not read text.
import Type from "typebox";
import Schema from "typebox/schema";

const int32From = (minimum) => Type.Integer({ minimum, maximum: 2147483647 });
const Positive = Type.Number({ exclusiveMinimum: 0 });
const PosInt = Schema.Compile(int32From(1));
const Numbers = Schema.Compile(
  Type.Object({ id: int32From(1), quantity: int32From(1), stock: int32From(0), price: Positive, weight: Positive }),
);

export const isValid = (x) => PosInt.Check(x);
export const numbers = (record) => (Numbers.Check(record) ? record : Numbers.Errors(record)[1]);

export const read = (r) => (Array.isArray(r) ? { failed: r.map((e) => e.instancePath.slice(1)) } : { value: r });
export const issues = (r) => r;
