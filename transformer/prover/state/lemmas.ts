// How the result of an operation stands to its operands. Only exact operations are linear; of the others, a lemma
// states what survives rounding.
import type { Numeric } from "../../../src/domain/guards.js";
import { isWithin } from "../../range/convert.js";
import { endsOf, has, isBigintSpan, isNumeric, isWhole, pointOf, type Range, without } from "../../range/range.js";
import { type Knowledge, rangeIn, type Sum } from "./knowledge.js";
import type { Operation, Term } from "./terms.js";

/** `sum <= bound`, or `sum < bound`. */
export type Lemma = readonly [sum: Sum, bound: bigint, isStrict?: boolean];

/** Whether a range has only numbers or bigints that can be compared. */
export const isOrdered = (range: Range): boolean =>
  isNumeric(range) && !has(range, "NaN") && endsOf(range) !== undefined;

export const isInteger = (range: Range): boolean =>
  isOrdered(range) && isWhole(range) && !has(range, "Infinity", "-Infinity");

/** Whether a range has only bigints, or only safe integers. */
export const isExact = (range: Range): boolean =>
  isInteger(range) && (without(range, "missing").spans.every(isBigintSpan) || isWithin(range, Number.MAX_SAFE_INTEGER));

export function integerOf(range: Range): bigint | undefined {
  const value = pointOf(range);
  return typeof value === "bigint" || Number.isSafeInteger(value) ? BigInt(value as Numeric) : undefined;
}

/** An operation as a sum of its operands, if nothing is rounded. */
export function linearForm(known: Knowledge, term: Term): Sum | undefined {
  if (term.is !== "operation" || !["+", "-", "*", "negate", "plus", "<<"].includes(term.name)) return undefined;
  const [a, b = a] = term.operands as [Term, Term?];
  const [left, right] = [rangeIn(known, a), rangeIn(known, b)];
  if (!isInteger(left) || !isInteger(right) || !isExact(rangeIn(known, term))) return undefined;
  if (term.name === "+" || term.name === "-")
    return [
      [1n, a],
      [term.name === "+" ? 1n : -1n, b],
    ];
  if (term.name === "negate" || term.name === "plus") return [[term.name === "plus" ? 1n : -1n, a]];
  const [first, second] = [integerOf(left), integerOf(right)];
  if (term.name === "*") return second !== undefined ? [[second, a]] : first !== undefined ? [[first, b]] : undefined;
  const fits = second !== undefined && second >= 0n && second < 31n && isWithin(left, 2 ** (31 - Number(second)) - 1);
  return fits ? [[1n << second, a]] : undefined;
}

const atMost = (a: Term, b: Term, isStrict = false): Lemma => [
  [
    [1n, a],
    [-1n, b],
  ],
  0n,
  isStrict,
];
const when = (condition: boolean, ...lemmas: Lemma[]): Lemma[] => (condition ? lemmas : []);

type Direction = "down" | "up" | "either";

/** `quotient` is `dividend / divisor`, rounded. Dividing a safe integer never rounds across an integer. */
function rounded(quotient: Term, dividend: Term, divisor: bigint, direction: Direction): Lemma[] {
  const [excess, shortfall] = [direction === "down" ? 0n : divisor - 1n, direction === "up" ? 0n : divisor - 1n];
  return [
    [
      [
        [divisor, quotient],
        [-1n, dividend],
      ],
      excess,
    ],
    [
      [
        [-divisor, quotient],
        [1n, dividend],
      ],
      shortfall,
    ],
  ];
}

/** An integer near `value`: at most it, at least it, or on either side. */
function ofRounding(known: Knowledge, result: Term, value: Term, direction: Direction): Lemma[] {
  const [dividend, divisor] = value.is === "operation" && value.name === "/" ? value.operands : [];
  const by = dividend && divisor && isExact(rangeIn(known, dividend)) ? integerOf(rangeIn(known, divisor)) : undefined;
  const isFiniteValue = !has(rangeIn(known, value), "Infinity", "-Infinity");
  return [
    ...(dividend && by && by > 0n ? rounded(result, dividend, by, direction) : []),
    ...when(direction === "down", atMost(result, value)),
    ...when(direction === "up", atMost(value, result)),
    ...when(
      isFiniteValue,
      [
        [
          [1n, result],
          [-1n, value],
        ],
        1n,
        true,
      ],
      [
        [
          [-1n, result],
          [1n, value],
        ],
        1n,
        true,
      ],
    ),
  ];
}

/** `result` is `own` times a factor from `lo` to `hi`. */
function ofScaling(result: Term, own: Term, range: Range, lo: Numeric, hi: Numeric): Lemma[] {
  const [least = NaN] = endsOf(range) ?? [];
  if (!(least >= 0 && lo >= 0)) return [];
  const isStrict = hi < 1 && least >= 1 && isExact(range);
  return [...when(hi <= 1, atMost(result, own, isStrict)), ...when(lo >= 1, atMost(own, result))];
}

/** A count times a small factor, such as a percentage, is at most the count times that factor's limit, if that is exact. */
function ofSmallFactor(known: Knowledge, product: Term, count: Term, most: Numeric): Lemma[] {
  const range = rangeIn(known, count);
  const isSmall = most > 1 && most <= 2 ** 16 && Number.isInteger(Number(most));
  if (!isSmall || count.is === "constant" || !isInteger(range) || has(range, "negative", "negative bigint")) return [];
  const sum: Sum = [
    [1n, product],
    [-BigInt(most), count],
  ];
  return when(isExact(range) && Number(endsOf(range)?.[1]) * Number(most) <= Number.MAX_SAFE_INTEGER, [sum, 0n]);
}

/** For `Math.floor(n / d) * d` or `Math.ceil(n / d) * d`: that it is the nearest multiple of `d` on that side of `n`. */
export function ofMultiple(known: Knowledge, product: Operation): Lemma[] {
  return product.operands.flatMap((factor, index): Lemma[] => {
    const name = factor.is === "operation" ? factor.name : "";
    const [quotient] = name === "Math.floor()" || name === "Math.ceil()" ? factor.operands : [];
    const [n, d] = quotient?.is === "operation" && quotient.name === "/" ? quotient.operands : [];
    if (!n || !d || d !== product.operands[1 - index]) return [];
    // With operands of this size the product is exact.
    const isModest = (term: Term): boolean =>
      isInteger(rangeIn(known, term)) && isWithin(rangeIn(known, term), 2 ** 52);
    if (!isModest(n) || !isModest(d) || has(rangeIn(known, d), "negative", "-0", "0")) return [];
    const [lower, upper] = name === "Math.floor()" ? [product, n] : [n, product];
    const gap: Sum = [
      [1n, upper],
      [-1n, lower],
      [-1n, d],
    ];
    return [atMost(lower, upper), [gap, -1n]];
  });
}

export function lemmasOf(known: Knowledge, term: Operation): Lemma[] {
  const ranges = term.operands.map((operand) => rangeIn(known, operand));
  if (!ranges.length || !ranges.every(isOrdered) || !isOrdered(rangeIn(known, term))) return [];
  const [a, b = a] = term.operands as [Term, Term?];
  const [left, right = left] = ranges as [Range, Range?];
  const [[aLo, aHi], [bLo, bHi]] = [endsOf(left), endsOf(right)] as [[Numeric, Numeric], [Numeric, Numeric]];
  const towardZero = aLo >= 0 ? "down" : aHi <= 0 ? "up" : "either";
  const fits32Bits = aLo >= -(2 ** 31) && aHi < 2 ** 31;
  const constant = integerOf(right);

  switch (term.name) {
    case "+":
      return [
        ...when(bLo >= 0, atMost(a, term)),
        ...when(bHi <= 0, atMost(term, a)),
        ...when(aLo >= 0, atMost(b, term)),
        ...when(aHi <= 0, atMost(term, b)),
      ];
    case "-":
      return [...when(bLo >= 0, atMost(term, a)), ...when(bHi <= 0, atMost(a, term))];
    case "negate":
      return [
        [
          [
            [1n, term],
            [1n, a],
          ],
          0n,
        ],
        [
          [
            [-1n, term],
            [-1n, a],
          ],
          0n,
        ],
      ];
    case "*":
      return [
        ...ofScaling(term, a, left, bLo, bHi),
        ...ofScaling(term, b, right, aLo, aHi),
        ...when(a === b && isInteger(left), atMost(a, term)),
        ...ofSmallFactor(known, term, a, bHi),
        ...ofSmallFactor(known, term, b, aHi),
        ...ofMultiple(known, term),
      ];
    case "/":
      if (typeof aLo === "bigint" && constant && constant > 0n && towardZero === "down")
        return rounded(term, a, constant, "down");
      return when(aLo >= 0 && bLo >= 1, atMost(term, a, aLo >= 1 && bLo >= 2 && isExact(left)));
    case "%":
      return [
        ...when(aLo >= 0, atMost(term, a)),
        ...when(bLo > 0, atMost(term, b, true), [
          [
            [-1n, term],
            [-1n, b],
          ],
          0n,
          true,
        ]),
      ];
    case ">>":
    case ">>>": {
      const isUnwrapped = term.name === ">>" ? fits32Bits : aLo >= 0 && aHi < 2 ** 32;
      if (isUnwrapped && constant === 0n) return ofRounding(known, term, a, towardZero);
      if (isUnwrapped && isInteger(left) && constant && constant > 0n && constant < 32n)
        return rounded(term, a, 1n << constant, "down");
      return when(aLo >= 0 && bLo >= 0, atMost(term, a));
    }
    case "|":
      return fits32Bits && constant === 0n ? ofRounding(known, term, a, towardZero) : [];
    case "&":
      return [...when(aLo >= 0 && fits32Bits, atMost(term, a)), ...when(bLo >= 0 && bHi < 2 ** 31, atMost(term, b))];
    case "Math.floor()":
      return ofRounding(known, term, a, "down");
    case "Math.ceil()":
      return ofRounding(known, term, a, "up");
    case "Math.trunc()":
      return ofRounding(known, term, a, towardZero);
    case "Math.round()":
      return ofRounding(known, term, a, "either");
    case "Math.sqrt()":
      return when(aLo >= 1 || isInteger(left), atMost(term, a));
    case "Math.min()":
      return term.operands.map((operand) => atMost(term, operand));
    case "Math.max()":
      return term.operands.map((operand) => atMost(operand, term));
    case "Math.abs()":
      return [
        atMost(a, term),
        [
          [
            [-1n, term],
            [-1n, a],
          ],
          0n,
        ],
      ];
    default:
      return [];
  }
}

/** A number times a factor from 0 to 1 lies between 0 and that number, whichever its sign is. */
function ofFraction(known: Knowledge, product: Term, own: Term, factor: Term): Lemma[][] {
  const [range, [lo = NaN, hi = NaN] = []] = [rangeIn(known, own), endsOf(rangeIn(known, factor))];
  if (!(lo >= 0 && hi <= 1 && has(range, "negative") && isOrdered(rangeIn(known, product)))) return [];
  const zero = known.terms.number(0);
  return [
    [atMost(product, zero), atMost(product, own)],
    [atMost(zero, product), atMost(own, product)],
  ];
}

/** Groups of lemmas, for an operation that has several cases. In each group at least one lemma holds. */
export function alternativesOf(known: Knowledge, term: Operation): Lemma[][] {
  const { name, operands } = term;
  if (operands.length > 3 || !operands.every((operand) => isOrdered(rangeIn(known, operand)))) return [];
  const [a, b] = operands;
  if (!a) return [];
  if (name === "Math.min()") return [operands.map((operand) => atMost(operand, term))];
  if (name === "Math.max()") return [operands.map((operand) => atMost(term, operand))];
  if (name === "*" && b) return [...ofFraction(known, term, a, b), ...ofFraction(known, term, b, a)];
  const negated: Sum = [
    [1n, term],
    [1n, a],
  ];
  return name === "Math.abs()" ? [[atMost(term, a), [negated, 0n]]] : [];
}
