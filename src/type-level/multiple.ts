// Decimal long division on the text of numbers. A count is represented by a tally, which is a string of that many
// zeros. Concatenating tallies adds them, matching a prefix subtracts, and appending a tally to digits multiplies them
// by a power of ten.

type Tallies = ["", "0", "00", "000", "0000", "00000", "000000", "0000000", "00000000", "000000000"];

/** Ten times a tally, plus a digit. */
type Push<
  T extends string,
  Digit,
> = `${T}${T}${T}${T}${T}${T}${T}${T}${T}${T}${Tallies[Digit & keyof Tallies] & string}`;

/** Converts digits to a tally. */
type Tally<Digits, T extends string = ""> = Digits extends `${infer Digit}${infer Rest}`
  ? Tally<Rest, Push<T, Digit>>
  : T;

/** The number of digits, as a tally. */
type Length<Digits, T extends string = ""> = Digits extends `${infer _}${infer Rest}` ? Length<Rest, `${T}0`> : T;

/** A tally modulo a divisor. While it infers, the compiler tries an empty divisor too. */
type Reduced<T, Divisor extends string> = Divisor extends ""
  ? ""
  : T extends `${Divisor}${infer Rest}`
    ? Reduced<Rest, Divisor>
    : T & string;

/** The remainder of some digits after long division by a tally. */
type Remainder<Digits, Divisor extends string, T extends string = ""> = Digits extends `${infer Digit}${infer Rest}`
  ? Remainder<Rest, Divisor, Reduced<Push<T, Digit>, Divisor>>
  : T;

/** Digits times one power of ten over another, with no zero at either end of the digits. */
type Trimmed<Digits, Up extends string, Down> = Digits extends `0${infer Rest}`
  ? Trimmed<Rest, Up, Down>
  : Digits extends `${infer Rest}0`
    ? Trimmed<Rest, `${Up}0`, Down>
    : [Digits, Up, Down];

type Pointed<Text, Up extends string, Down extends string> = Text extends `${infer Whole}.${infer Fraction}`
  ? Trimmed<`${Whole}${Fraction}`, Up, Length<Fraction, Down>>
  : Trimmed<Text, Up, Down>;

/** The size of a finite number, as `Trimmed` gives it. */
type Decimal<Text> = Text extends `-${infer Size}`
  ? Decimal<Size>
  : Text extends `${infer Digits}e+${infer Power}`
    ? Pointed<Digits, Tally<Power>, "">
    : Text extends `${infer Digits}e-${infer Power}`
      ? Pointed<Digits, "", Tally<Power>>
      : Pointed<Text, "", "">;

/** A short step has fewer than 14 twos or fives among its factors, so more zeros change nothing. */
type Enough<Zeros> = Zeros extends `00000000000000${string}` ? "00000000000000" : Zeros & string;

/** The value has no zero at its end, so it needs at least the step's power of ten. */
type Divides<Step, Value> = [Step, Value] extends [
  [infer Divisor, infer StepUp extends string, infer StepDown extends string],
  [infer Digits extends string, infer Up extends string, infer Down extends string],
]
  ? `${Up}${StepDown}` extends `${Down}${StepUp}${infer Zeros}`
    ? Divisor extends "1"
      ? true
      : Remainder<`${Digits}${Enough<Zeros>}`, Tally<Divisor>> extends ""
        ? true
        : false
    : false
  : false;

/** Whether a number's text is a multiple of a step, or of each of several joined by "and". They must be decidable. */
export type IsMultiple<Text, Steps> = Text extends "0"
  ? true
  : Text extends `${string}Infinity`
    ? false
    : Steps extends `${infer First} and ${infer Rest}`
      ? IsMultiple<Text, First> extends true
        ? IsMultiple<Text, Rest>
        : false
      : Divides<Decimal<Steps>, Decimal<Text>>;

/**
 * Whether a step is absent, or is a positive literal of at most four significant digits. More would make the tallies
 * too long.
 */
export type IsDecidable<Step> = Step extends ""
  ? true
  : Step extends "?" | "0" | "Infinity" | `-${string}`
    ? false
    : Decimal<Step> extends [infer Digits, unknown, unknown]
      ? Length<Digits> extends `00000${string}`
        ? false
        : true
      : false;
