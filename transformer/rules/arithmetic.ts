import type ts from "typescript";
import type { Numeric } from "../../src/domain/guards.js";

// Typed as number; the operators mean the same for bigint.
type Table<F> = Partial<Record<keyof typeof ts.SyntaxKind, F>>;

export const unary: Table<(a: number) => number> = {
  PlusToken: (a) => +a,
  MinusToken: (a) => -a,
  TildeToken: (a) => ~a,
};

/** Keeps a bigint from growing until the build runs out of time or memory. */
function modest(operand: number, limit: number): number {
  if (typeof operand === "bigint" && (operand > limit || operand < -limit)) throw new RangeError("Too large to fold");
  return operand;
}
const size = 1e300;
const power = 1024;

export const binary: Table<(a: number, b: number) => number> = {
  PlusToken: (a, b) => a + b,
  MinusToken: (a, b) => a - b,
  AsteriskToken: (a, b) => modest(a, size) * modest(b, size),
  SlashToken: (a, b) => a / b,
  PercentToken: (a, b) => a % b,
  AsteriskAsteriskToken: (a, b) => modest(a, size) ** modest(b, power),
  LessThanLessThanToken: (a, b) => a << modest(b, power),
  GreaterThanGreaterThanToken: (a, b) => a >> modest(b, power),
  GreaterThanGreaterThanGreaterThanToken: (a, b) => a >>> b,
  AmpersandToken: (a, b) => a & b,
  BarToken: (a, b) => a | b,
  CaretToken: (a, b) => a ^ b,
};

/** The operator's result, or nothing where an operand is unknown or the operator throws. */
export function apply(
  operator: (...operands: never[]) => number,
  ...operands: (Numeric | undefined)[]
): Numeric | undefined {
  if (operands.includes(undefined)) return undefined;
  try {
    return operator(...(operands as never[]));
  } catch {
    return undefined;
  }
}
