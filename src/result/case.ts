// One untyped class serves both Good and Bad. Their types are in or.ts.
import { Pass, type Validation } from "./plain.js";
import { shown } from "./shown.js";

type Step<R = unknown> = (input: unknown) => R;
type Inspect = (value: unknown, options: object) => string;

// V8 is fastest when this tests with `in` rather than by the tag, and when the class is a `const` that is not exported.
// A bundler would turn a class declaration into a `var`. The pure call lets bundlers drop the class despite its
// computed key.
const Case = /* @__PURE__ */ (() =>
  class Case {
    declare _tag: "Good" | "Bad";
    declare value?: unknown;
    declare error?: unknown;

    get isGood(): boolean {
      return "value" in this;
    }
    get isBad(): boolean {
      return "error" in this;
    }
    get(): unknown {
      if ("value" in this) return this.value;
      throw new Error("Not a Good", { cause: this.error });
    }
    getOrElse(fallback: unknown): unknown {
      return "value" in this ? this.value : fallback;
    }
    valueOr(f: Step): unknown {
      return "value" in this ? this.value : f(this.error);
    }
    orElse(alternative: unknown): unknown {
      return "value" in this ? this : force(alternative);
    }
    map(f: Step): unknown {
      return "value" in this ? good(f(this.value)) : this;
    }
    badMap(f: Step): unknown {
      return "value" in this ? this : bad(f(this.error));
    }
    bimap(f: Step, g: Step): unknown {
      return "value" in this ? good(f(this.value)) : bad(g(this.error));
    }
    flatMap(f: Step): unknown {
      return "value" in this ? f(this.value) : this;
    }
    filter(f: Step<Validation<unknown>>): unknown {
      const verdict = "value" in this ? f(this.value) : Pass;
      if (verdict?._tag === "Pass") return this;
      if (verdict?._tag === "Fail") return bad(verdict.error);
      throw new Error("Not a Pass or Fail");
    }
    ensure(f: Step, g: Step): unknown {
      return "value" in this && !f(this.value) ? bad(g(this.value)) : this;
    }
    recover(f: Step): unknown {
      return "value" in this ? this : good(f(this.error));
    }
    recoverWith(f: Step): unknown {
      return "value" in this ? this : f(this.error);
    }
    fold(f: Step, g: Step): unknown {
      return "value" in this ? f(this.value) : g(this.error);
    }
    transform(f: Step, g: Step): unknown {
      return "value" in this ? f(this.value) : g(this.error);
    }
    swap(): unknown {
      return "value" in this ? bad(this.value) : good(this.error);
    }
    exists(f: Step): unknown {
      return "value" in this && f(this.value);
    }
    forall(f: Step): unknown {
      return "error" in this || f(this.value);
    }
    forEach(f: Step): void {
      if ("value" in this) f(this.value);
    }
    toOption(): unknown {
      return this.value;
    }
    toArray(): unknown {
      return "value" in this ? [this.value] : [];
    }
    toEither(): unknown {
      return "value" in this ? { _tag: "Right", right: this.value } : { _tag: "Left", left: this.error };
    }
    toTry(): unknown {
      return "value" in this ? { _tag: "Success", value: this.value } : { _tag: "Failure", error: this.error };
    }
    accumulating(): unknown {
      return "value" in this ? this : bad([this.error]);
    }
    toString(): string {
      return `${this._tag}(${shown("value" in this ? this.value : this.error)})`;
    }
    // Some test libraries call this without an `inspect`.
    [Symbol.for("nodejs.util.inspect.custom")](depth: number, options: object, inspect: Inspect = shown): string {
      return `${this._tag}(${inspect("value" in this ? this.value : this.error, { ...options, depth })})`;
    }
    // A Good yields too: test libraries compare iterables by what they yield.
    *[Symbol.iterator](): Iterator<unknown> {
      yield this.toEither();
      return this.value;
    }
  })();

export const good = (value: unknown): unknown => {
  const or = new Case();
  or._tag = "Good";
  or.value = value;
  return or;
};
export const bad = (error: unknown): unknown => {
  const or = new Case();
  or._tag = "Bad";
  or.error = error;
  return or;
};

/** Resolves an argument that may be given lazily. `T` must not be a function. */
export const force = <T>(lazy: T | (() => T)): T => (typeof lazy === "function" ? (lazy as () => T)() : lazy);
