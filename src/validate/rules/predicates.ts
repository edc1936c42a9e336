import { isAbsent } from "../absent.js";
import { type Callback, callback, misuseError, selector, toVerdict } from "./callback.js";
import type { Chain, Subject } from "./chain.js";
import {
  elementsOf,
  equal,
  hasNoDuplicates,
  hasText,
  includes,
  isComparable,
  isDate,
  isEmail,
  lengthOf,
  numberOf,
  timeOf,
} from "./values.js";

export type Predicate = (value: unknown, input: unknown, context: unknown) => boolean;
type Shared = keyof Chain<unknown, unknown> & keyof Subject<unknown, unknown>;

/** Dates are copied, because they are mutable and a rule must not change. */
const snapshot = (given: unknown): unknown => (isDate(given) ? new Date(given) : given);

/** A refined type is a function too, but calling it throws. */
function predicate(test: unknown, user: string): Predicate {
  const isValid = (test as { readonly isValid?: Callback } | undefined)?.isValid;
  const ask = callback(isValid ?? test, user);
  return (value, input, context) => toVerdict(ask(value, input, context));
}

/** What each predicate means. `Chain` and `Subject` carry the types. */
export abstract class Predicates<Next> implements Record<Exclude<Shared, "~value">, unknown> {
  protected abstract add(predicate: Predicate): Next;

  #against(given: unknown, holds: (value: unknown, other: unknown) => boolean): Next {
    const other = selector(snapshot(given));
    return this.add((value, input, context) => holds(value, other(input, context)));
  }
  #text(holds: (text: string) => boolean): Next {
    return this.add((value) => typeof value === "string" && holds(value));
  }
  #elements(method: "every" | "some", test: Predicate): Next {
    return this.add(
      (value, input, context) => elementsOf(value)?.[method]((each) => test(each, input, context)) ?? false,
    );
  }

  isDefined(): Next {
    return this.add((value) => !isAbsent(value));
  }
  isAbsent(): Next {
    return this.add(isAbsent);
  }
  satisfies(test: unknown): Next {
    return this.add(predicate(test, "satisfies"));
  }
  isEqualTo(other: unknown): Next {
    return this.#against(other, equal);
  }
  isNotEqualTo(other: unknown): Next {
    return this.#against(other, (a, b) => isComparable(a) && isComparable(b) && !equal(a, b));
  }
  isOneOf(options: unknown): Next {
    return this.#against(elementsOf(options)?.map(snapshot) ?? options, (value, all) => includes(all, value));
  }

  isTrue(): Next {
    return this.isEqualTo(true);
  }
  isFalse(): Next {
    return this.isEqualTo(false);
  }

  isGreaterThan(limit: unknown): Next {
    return this.#against(limit, (a, b) => numberOf(a) > numberOf(b));
  }
  isGreaterThanOrEqualTo(limit: unknown): Next {
    return this.#against(limit, (a, b) => numberOf(a) >= numberOf(b));
  }
  isLessThan(limit: unknown): Next {
    return this.#against(limit, (a, b) => numberOf(a) < numberOf(b));
  }
  isLessThanOrEqualTo(limit: unknown): Next {
    return this.#against(limit, (a, b) => numberOf(a) <= numberOf(b));
  }

  isAfter(limit: unknown): Next {
    return this.#against(limit, (a, b) => timeOf(a) > timeOf(b));
  }
  isAfterOrEqualTo(limit: unknown): Next {
    return this.#against(limit, (a, b) => timeOf(a) >= timeOf(b));
  }
  isBefore(limit: unknown): Next {
    return this.#against(limit, (a, b) => timeOf(a) < timeOf(b));
  }
  isBeforeOrEqualTo(limit: unknown): Next {
    return this.#against(limit, (a, b) => timeOf(a) <= timeOf(b));
  }

  isNotBlank(): Next {
    return this.#text((text) => /\S/.test(text));
  }
  isDigits(): Next {
    return this.#text((text) => text !== "" && !/\D/.test(text));
  }
  isEmail(): Next {
    return this.#text(isEmail);
  }
  matches(pattern: RegExp): Next {
    if (typeof pattern?.source !== "string") throw misuseError("matches", "a RegExp", pattern);
    // Unlike `test`, `search` starts at 0 whatever the flags. The copy leaves the user's `lastIndex` unchanged.
    const copy = new RegExp(pattern);
    return this.#text((text) => text.search(copy) >= 0);
  }
  startsWith(prefix: unknown): Next {
    return this.#against(prefix, hasText("startsWith"));
  }
  endsWith(suffix: unknown): Next {
    return this.#against(suffix, hasText("endsWith"));
  }

  isEmpty(): Next {
    return this.isShorterThan(1);
  }
  isNotEmpty(): Next {
    return this.isLongerThan(0);
  }
  isLongerThan(length: unknown): Next {
    return this.#against(length, (a, b) => lengthOf(a) > numberOf(b));
  }
  isLongerThanOrEqualTo(length: unknown): Next {
    return this.#against(length, (a, b) => lengthOf(a) >= numberOf(b));
  }
  isShorterThan(length: unknown): Next {
    return this.#against(length, (a, b) => lengthOf(a) < numberOf(b));
  }
  isShorterThanOrEqualTo(length: unknown): Next {
    return this.#against(length, (a, b) => lengthOf(a) <= numberOf(b));
  }
  contains(part: unknown): Next {
    return this.#against(part, (a, b) => hasText("includes")(a, b) || includes(a, b));
  }

  containsNoDuplicates(): Next {
    return this.add(hasNoDuplicates);
  }
  forall(test: unknown): Next {
    return this.#elements("every", predicate(test, "forall"));
  }
  exists(test: unknown): Next {
    return this.#elements("some", predicate(test, "exists"));
  }
}
