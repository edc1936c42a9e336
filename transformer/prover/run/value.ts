import type { Range } from "../../range/range.js";
import type { Relation, State } from "./state.js";
import type { Term } from "./terms.js";

/** The states in which a condition has held and failed. */
export interface Fork {
  readonly yes: State | undefined;
  readonly no: State | undefined;
}

/** What an expression gave. */
export interface Value {
  readonly range: Range;
  readonly term?: Term | undefined;
  /** Set by a condition. It holds only until something else is run. */
  readonly fork?: Fork | undefined;
  readonly isBoolean?: boolean | undefined;
  /** What a narrower range for it would say of another value, as that of `Math.abs(x)` does of `x`. */
  readonly implies?: ((range: Range) => readonly [Value, Range]) | undefined;
  /** Set by `typeof`: its operand. */
  readonly typeOf?: Value;
  /** How it stands to what it was computed from. */
  readonly relations?: readonly Relation[] | undefined;
  /** Set by a multiplication. */
  readonly factors?: readonly Value[];
  /** Set by an array or object literal: what it was made with. */
  readonly parts?: ReadonlyMap<string, Value> | undefined;
  /** What it yields, if it is iterated. */
  readonly elements?: Range;
}
