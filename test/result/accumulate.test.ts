import {
  append,
  Bad,
  combined,
  Fail,
  findSuccess,
  Good,
  Many,
  One,
  Pass,
  validatedBy,
  when,
  withGood,
  zip,
} from "anyvals";
import fc from "fast-check";
import * as E from "fp-ts/lib/Either.js";
import * as A from "fp-ts/lib/ReadonlyArray.js";
import { describe, expect, test } from "vitest";

const never = () => expect.unreachable("called needlessly");
const or = fc.oneof(fc.integer().map(Good), fc.array(fc.string(), { minLength: 1, maxLength: 3 }).map(Bad));
const sequence = A.sequence(E.getApplicativeValidation(A.getSemigroup()));

test("every way to accumulate agrees with fp-ts's validation", () => {
  fc.assert(
    fc.property(fc.array(or, { maxLength: 5 }), (ors) => {
      const results = [
        combined(ors),
        combined(ors.values()),
        combined({ ...ors }).map(Object.values),
        validatedBy(ors.keys(), (key) => ors[key]),
        withGood(...ors, (...values) => values),
        ...(ors.length === 2 ? [zip(...ors)] : []),
      ];
      for (const result of results) expect(result.toEither()).toEqual(sequence(ors.map((each) => each.toEither())));
    }),
    { numRuns: 300 },
  );
});

test.each([
  ["a plain error is one error", Bad("ab"), ["ab"]],
  ["undefined is one error", Bad(undefined), [undefined]],
  ["an Every gives its elements", Bad(Many("a", "b")), ["a", "b"]],
  ["only one level is opened", Bad(One(Many("a", "b"))), [["a", "b"]]],
  ["accumulating keeps an array whole", Bad(["a", "b"]).accumulating(), [["a", "b"]]],
  ["an empty array is one error, so the Bad is not lost", Bad([]), [[]]],
])("%s", (_, bad, errors) => {
  Object.freeze(bad.error);
  for (const result of [combined([bad]), zip(Good(1), bad), withGood(bad, never), when(bad, never), findSuccess(bad)])
    expect(result).toEqual(Bad(errors));
});

test("withGood takes more than Scala's 22", () => {
  const numbers = Array.from({ length: 100 }, (_, index) => index);
  expect(withGood(...numbers.map(Good), Array.of)).toEqual(Good(numbers));
});

test("validatedBy passes each element with its index", () => {
  expect(validatedBy(new Set("ab"), (...args) => Good(args.join()))).toEqual(Good(["a,0", "b,1"]));
});

test("combined keeps a record's own enumerable keys, whatever they are", () => {
  const symbol = Symbol("s");
  const record = { b: Good(1), length: Good(2), ["__proto__"]: Good(3), [symbol]: Good(4) };
  Object.defineProperty(record, "hidden", { value: Bad("hidden") });
  const { value } = combined(record);
  expect(Reflect.ownKeys(value).map((key) => [key, value[key]].map(String).join())).toEqual([
    "b,1",
    "length,2",
    "__proto__,3",
    "Symbol(s),4",
  ]);
  expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
  expect(combined(Object.assign(Object.create(null), { a: Bad("a"), b: Bad("b") }))).toEqual(Bad(["a", "b"]));
});

test("when runs every check, in order", () => {
  const below = (limit) => (x) => (x < limit ? Pass : Fail(`${x} is not below ${limit}`));
  expect(when(Good(5))).toEqual(Good(5));
  expect(when(Good(5), below(6), below(9))).toEqual(Good(5));
  expect(when(Good(5), below(2), below(9), below(1))).toEqual(Bad(["5 is not below 2", "5 is not below 1"]));
  expect(when(Good([1, 2]), Fail)).toEqual(Bad([[1, 2]]));
});

test("findSuccess stops at the first Good", () => {
  expect(findSuccess(Bad("a"), () => Good(1), never, Good(2))).toEqual(Good(1));
  expect(findSuccess(Bad("a"), () => Bad(Many("b", "c")))).toEqual(Bad(["a", "b", "c"]));
});

test("append joins two values, keeps one, or gives both errors", () => {
  expect(append(Good("a"), Good("b"), (a, b) => a + b)).toEqual(Good("ab"));
  expect(append(Good("a"), Bad("y"), never)).toEqual(Good("a"));
  expect(append(Bad("x"), Good("b"), never)).toEqual(Good("b"));
  expect(append(Bad("x"), Bad("y"), never)).toEqual(Bad(["x", "y"]));
});

test.each([5, undefined, E.right(1), Fail("no"), Promise.resolve(Good(1))])(
  "what is no Or, from untyped code, is refused and never counted as an error: %#",
  (other) => {
    for (const call of [
      () => combined([Good(1), other]),
      () => combined({ other }),
      () => validatedBy([1], () => other),
      () => withGood(other, never),
      () => zip(Good(1), other),
      () => findSuccess(other),
    ])
      expect(call).toThrow(new TypeError("Only a Good or a Bad can be accumulated"));
  },
);

describe("a million errors", () => {
  const million = Array.from({ length: 1e6 }, (_, index) => index);
  const inOrder = (errors) => errors.length === 1e6 && errors.every((error, index) => error === index);

  /** Runs `f`, and stops it once the array built-ins have walked or copied more than `limit` elements. */
  function withinWork(limit, f) {
    const originals = Object.getOwnPropertyDescriptors(Array.prototype);
    const copying = [Symbol.iterator, "concat", "slice", "splice", "unshift", "flat", "flatMap", "map", "filter"];
    let work = 0;
    for (const name of copying)
      Array.prototype[name] = function (...args) {
        work += this.length + (Array.isArray(args[0]) ? args[0].length : 0);
        if (work > limit) throw new Error("The work is more than linear");
        return Reflect.apply(originals[name].value, this, args);
      };
    try {
      return f();
    } finally {
      Object.defineProperties(Array.prototype, originals);
    }
  }

  test("the count of work catches quadratic accumulation", () => {
    const byCopying = () => million.reduce((errors, error) => errors.concat(error), []);
    expect(() => withinWork(4e6, byCopying)).toThrow("more than linear");
  });

  test.each([
    ["one each, by validatedBy", () => validatedBy(million, Bad)],
    ["a One each, by combined", () => combined(million.map((error) => Bad(One(error))))],
    ["in one Bad, by withGood", () => withGood(Good(1), Bad(million), never)],
    ["in one Bad, by when", () => when(Bad(million), never)],
    ["in two, by zip", () => zip(Bad(million.slice(0, 5e5)), Bad(million.slice(5e5)))],
    ["in two, by append", () => append(Bad(million.slice(0, 5e5)), Bad(million.slice(5e5)), never)],
  ])("%s", (_, accumulate) => {
    expect(inOrder(withinWork(4e6, accumulate).error)).toBe(true);
  });
});
