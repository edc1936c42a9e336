import { pipe, Result, Schema, SchemaIssue, SchemaParser } from "effect";

const int32From = (base, minimum) => base.check(Schema.isInt(), Schema.isBetween({ minimum, maximum: 2147483647 }));
const positive = (base) => base.check(Schema.isGreaterThan(0));
const order = (base) =>
  Schema.Struct({
    id: int32From(base, 1),
    quantity: int32From(base, 1),
    stock: int32From(base, 0),
    price: positive(base),
    weight: positive(base),
  });

const isPosInt = Schema.is(int32From(Schema.Number, 1));
const decodeInteger = SchemaParser.decodeUnknownResult(int32From(Schema.NumberFromString, 1));
const decodeDecimal = SchemaParser.decodeUnknownResult(positive(Schema.FiniteFromString));
const decodeNumbers = SchemaParser.decodeUnknownResult(order(Schema.Finite), { errors: "all" });
const decodeTexts = SchemaParser.decodeUnknownResult(order(Schema.FiniteFromString), { errors: "all" });

export const isValid = (x) => isPosInt(x);
export const integer = (text) => decodeInteger(text);
export const decimal = (text) => decodeDecimal(text);
export const numbers = (record) => decodeNumbers(record);
export const texts = (record) => decodeTexts(record);

export const chain = (n) =>
  pipe(
    n > 0 ? Result.succeed(n) : Result.fail("negative"),
    Result.map((x) => x * 2),
    Result.flatMap((x) => (x > 2000 ? Result.fail("large") : Result.succeed(x))),
    Result.map((x) => x + 1),
    Result.mapError((error) => error.length),
    Result.match({ onSuccess: (x) => x, onFailure: (length) => -length }),
  );

const format = SchemaIssue.makeFormatterStandardSchemaV1();
export const read = (r) =>
  Result.isSuccess(r) ? { value: r.success } : { failed: format(r.failure).issues.map(({ path }) => path[0]) };
export const issues = (r) => format(r.failure).issues;
