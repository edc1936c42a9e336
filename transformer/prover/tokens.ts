// The operators, by the names of their tokens.
import type { KindName } from "../program/nodes.js";
import type { Order } from "../range/compare.js";
import { toNumber } from "../range/convert.js";
import { invert, negate, type Operator } from "../range/operators.js";
import type { Range } from "../range/range.js";

type ByToken<T> = Partial<Record<KindName, T>>;

export const binaryOperators: ByToken<Operator> = {
  PlusToken: "+",
  MinusToken: "-",
  AsteriskToken: "*",
  SlashToken: "/",
  PercentToken: "%",
  AsteriskAsteriskToken: "**",
  AmpersandToken: "&",
  BarToken: "|",
  CaretToken: "^",
  LessThanLessThanToken: "<<",
  GreaterThanGreaterThanToken: ">>",
  GreaterThanGreaterThanGreaterThanToken: ">>>",
};

export const unaryOperators: ByToken<{
  readonly name: "plus" | "negate" | "~";
  readonly apply: (range: Range) => Range;
}> = {
  PlusToken: { name: "plus", apply: toNumber },
  MinusToken: { name: "negate", apply: negate },
  TildeToken: { name: "~", apply: invert },
};

export type Logical = "&&" | "||" | "??";

export const logicalOperators: ByToken<Logical> = {
  AmpersandAmpersandToken: "&&",
  BarBarToken: "||",
  QuestionQuestionToken: "??",
};

export const orderOperators: ByToken<Order> = {
  LessThanToken: "<",
  LessThanEqualsToken: "<=",
  GreaterThanToken: ">",
  GreaterThanEqualsToken: ">=",
};

export const equalityOperators: ByToken<{ readonly isLoose: boolean; readonly isNegated: boolean }> = {
  EqualsEqualsToken: { isLoose: true, isNegated: false },
  ExclamationEqualsToken: { isLoose: true, isNegated: true },
  EqualsEqualsEqualsToken: { isLoose: false, isNegated: false },
  ExclamationEqualsEqualsToken: { isLoose: false, isNegated: true },
};

/** The token of the operator that a compound assignment applies: `PlusToken` for `+=`. */
export const withoutAssignment = (token: KindName): KindName => token.replace(/EqualsToken$/, "Token") as KindName;

/** An entry of a table whose keys may come from the user's code, such as `constructor`. */
export const lookUp = <T>(table: Record<string, T>, key: string): T | undefined =>
  Object.hasOwn(table, key) ? table[key] : undefined;
