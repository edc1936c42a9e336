import type { Numeric } from "../domain/guards.js";
import type { Folds } from "./fold-types.js";
import type { Binary, EachPair, Unary } from "./operator-types.js";
import type { Alike, Part, PartsOf, Tightest } from "./parts.js";
import type { Ranges } from "./range-types.js";

type Operation = keyof (Unary<Part> & Binary<Part, Part> & Folds<Part> & Ranges<Part, Part, Part>);

/** Stops conditional types from distributing over a union of parts. */
interface Boxed<P> {
  parts: P;
}

type Box<T> = [T] extends [Numeric] ? Boxed<PartsOf<T>> : never;

/**
 * An operand's parts, boxed together. The last `Box` is unreachable for a concrete type. The compiler uses it while `T`
 * is a type parameter, so that inside a generic function the result follows from the constraint.
 */
type Operand<T, All = T> = T extends unknown ? ([All] extends [infer Known] ? Box<Known> : Box<T>) : never;

type Each<Op extends keyof Unary<Part>, A> = A extends Part ? Unary<A>[Op] : never;

type EachWalk<Op extends keyof Ranges<Part, Part, Part>, A, B, C> = A extends Part
  ? B extends Alike<A>
    ? C extends Alike<A>
      ? Ranges<A, B, C>[Op]
      : never
    : never
  : never;

type Outcome<Op, A extends Part, B, C> = Op extends keyof Unary<Part>
  ? Each<Op, A>
  : Op extends keyof Binary<Part, Part>
    ? EachPair<Op, A, B>
    : Op extends keyof Ranges<Part, Part, Part>
      ? EachWalk<Op, A, B, C>
      : Folds<A>[Op & keyof Folds<A>];

type Unboxed<Op, BoxA, BoxB, BoxC> =
  BoxA extends Boxed<infer A extends Part>
    ? BoxB extends Boxed<infer B>
      ? BoxC extends Boxed<infer C>
        ? Outcome<Op, A, B, C> extends infer P
          ? Tightest<Extract<P, Part>>
          : never
        : never
      : never
    : never;

/**
 * The tightest type that holds every result of an operation on operands of these types.
 * This name is for the declaration files of generic functions; elsewhere it is `PosSafeInt` or the like.
 */
// The test always passes. The compiler defers it while an operand is a type parameter, so declarations show this name
// instead of private ones.
export type Computed<Op extends Operation, A, B = 1, C = 1> = [A, B, C] extends [unknown, unknown, unknown]
  ? Unboxed<Op, Operand<A>, Operand<B>, Operand<C>>
  : never;
