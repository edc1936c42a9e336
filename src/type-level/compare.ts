// Compares a number with a limit by the text that JavaScript prints for them. That text identifies the number exactly,
// so the texts have the same order as the numbers. The recursive types depend only on the limit, so the compiler caches
// them, and each literal costs only a few pattern matches.

/** The characters of a string, as a union. */
type Chars<Text> = Text extends `${infer Char}${infer Rest}` ? Char | Chars<Rest> : never;

/** The digits greater than a digit. */
type After<Digit extends string> = "0123456789" extends `${string}${Digit}${infer Rest}` ? Chars<Rest> : never;

/** Matches the digit strings that come after `Limit` in a dictionary. */
type Later<Limit, Before extends string = ""> = Limit extends `${infer Digit}${infer Rest}`
  ? `${Before}${After<Digit>}${string}` | Later<Rest, `${Before}${Digit}`>
  : `${Before}${number}`;

/** Matches the digit strings at least as long as `Limit`. */
type AsLong<Limit> = Limit extends `${infer _}${infer Rest}` ? `${number}${AsLong<Rest>}` : "";

/** Orders texts without an exponent: by the length of the whole part, then by all the digits. */
type Plain<Text, Limit> = [Parts<Text>, Parts<Limit>] extends [
  [infer Whole, infer Digits],
  [infer LimitWhole, infer LimitDigits],
]
  ? Whole extends AsLong<LimitWhole>
    ? Whole extends AsLong<`0${LimitWhole & string}`>
      ? ">"
      : Digits extends Later<LimitDigits>
        ? ">"
        : Text extends Limit
          ? "="
          : "<"
    : "<"
  : never;

/** The whole part, and all the digits. */
type Parts<Text> = Text extends `${infer Whole}.${infer Fraction}` ? [Whole, `${Whole}${Fraction}`] : [Text, Text];

type Flip = { "<": ">"; "=": "="; ">": "<" };

/** Orders texts whose exponents have the same sign. */
type Scientific<Text, Limit> = Text extends `${infer Digits}e${infer Sign}${infer Power}`
  ? Limit extends `${infer LimitDigits}e${Sign}${infer LimitPower}`
    ? Power extends LimitPower
      ? Plain<Digits, LimitDigits>
      : Sign extends "+"
        ? Plain<Power, LimitPower>
        : Flip[Plain<Power, LimitPower>]
    : never
  : never;

/** Ranks the forms in which a magnitude is printed: zero, tiny, plain, huge, infinite. */
type Form<Text> = Text extends `${string}e${infer Sign}${string}`
  ? Sign extends "-"
    ? "1"
    : "3"
  : Text extends "0"
    ? "0"
    : Text extends "Infinity"
      ? "4"
      : "2";

/** Orders texts without a sign. */
export type Magnitudes<Text, Limit> =
  Form<Text> extends Form<Limit>
    ? Form<Limit> extends "1" | "3"
      ? Scientific<Text, Limit>
      : Form<Limit> extends "2"
        ? Plain<Text, Limit>
        : "="
    : Form<Text> extends After<Form<Limit>>
      ? ">"
      : "<";

/** Orders any two number texts. */
export type Compare<Text, Limit> = Text extends `-${infer Size}`
  ? Limit extends `-${infer LimitSize}`
    ? Flip[Magnitudes<Size, LimitSize>]
    : "<"
  : Limit extends `-${string}`
    ? ">"
    : Magnitudes<Text, Limit>;
