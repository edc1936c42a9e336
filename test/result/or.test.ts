import { attempt, Bad, Fail, Good, One, Or, Pass } from "anyvals";
import fc from "fast-check";
import * as E from "fp-ts/lib/Either.js";
import { describe, expect, test, vi } from "vitest";

const never = () => expect.unreachable("called on the wrong case");
const twice = (x) => x + x;
const good = Good(3);
const bad = Bad("no");

test("a case is its tag and one field", () => {
  expect([{ ...good }, good.isGood, good.isBad]).toStrictEqual([{ _tag: "Good", value: 3 }, true, false]);
  expect([{ ...bad }, bad.isGood, bad.isBad]).toStrictEqual([{ _tag: "Bad", error: "no" }, false, true]);
});

test("deep equality tells cases and contents apart", () => {
  const distinct = () => [Good(1), Good(2), Bad(1), Bad(2), Good(undefined), Bad(undefined)];
  for (const [i, a] of distinct().entries())
    for (const [j, b] of distinct().entries()) (i === j ? expect(a) : expect(a).not).toEqual(b);
});

describe("methods", () => {
  // A method, the arguments for Good(3) and its result, then the same for Bad("no").
  test.each([
    ["getOrElse", [0], 3, [0], 0],
    ["getOrElse", [never], 3, [never], never],
    ["valueOr", [never], 3, [twice], "nono"],
    ["orElse", [Good(0)], good, [Good(0)], Good(0)],
    ["orElse", [never], good, [() => Bad("other")], Bad("other")],
    ["map", [twice], Good(6), [never], bad],
    ["map", [Good], Good(good), [never], bad],
    ["badMap", [never], good, [twice], Bad("nono")],
    ["bimap", [twice, never], Good(6), [never, twice], Bad("nono")],
    ["flatMap", [(x) => Good(x + 1)], Good(4), [never], bad],
    ["flatMap", [Bad], Bad(3), [never], bad],
    ["filter", [() => Pass], good, [never], bad],
    ["filter", [Fail], Bad(3), [never], bad],
    ["ensure", [(x) => x === 3, never], good, [never, never], bad],
    ["ensure", [(x) => x !== 3, twice], Bad(6), [never, never], bad],
    ["recover", [never], good, [twice], Good("nono")],
    ["recoverWith", [never], good, [Good], Good("no")],
    ["recoverWith", [never], good, [(x) => Bad(twice(x))], Bad("nono")],
    ["fold", [twice, never], 6, [never, twice], "nono"],
    ["transform", [Bad, never], Bad(3), [never, Good], Good("no")],
    ["swap", [], Bad(3), [], Good("no")],
    ["exists", [(x) => x === 3], true, [never], false],
    ["exists", [(x) => x !== 3], false, [never], false],
    ["forall", [(x) => x === 3], true, [never], true],
    ["forall", [(x) => x !== 3], false, [never], true],
    ["forEach", [twice], undefined, [never], undefined],
    ["toOption", [], 3, [], undefined],
    ["toArray", [], [3], [], []],
    ["toEither", [], E.right(3), [], E.left("no")],
    ["toTry", [], { _tag: "Success", value: 3 }, [], { _tag: "Failure", error: "no" }],
    ["accumulating", [], good, [], Bad(["no"])],
  ])("%s: %#", (method, goodArguments, fromGood, badArguments, fromBad) => {
    // Frozen, so that a method that changed its receiver would throw.
    expect(Object.freeze(Good(3))[method](...goodArguments)).toStrictEqual(fromGood);
    expect(Object.freeze(Bad("no"))[method](...badArguments)).toStrictEqual(fromBad);
  });

  test("get throws on a Bad, with the error as the cause", () => {
    expect(good.get()).toBe(3);
    expect(attempt(() => bad.get()).error).toMatchObject({ name: "Error", message: "Not a Good", cause: "no" });
  });

  test("forEach calls once, with the value alone", () => {
    const f = vi.fn();
    good.forEach(f);
    expect(f.mock.calls).toEqual([[3]]);
  });

  test("accumulating wraps again an error that is already a One", () => {
    expect(bad.accumulating().accumulating()).toEqual(Bad(One(One("no"))));
  });

  test.each([undefined, null, false, 0, "", Number.NaN])("%s is a value like any other", (x) => {
    expect([Good(x).get(), Good(x).getOrElse(1), Good(x).toArray(), Bad(x).isBad]).toEqual([x, x, [x], true]);
  });

  test("filter never takes a false from untyped code for a Pass", () => {
    for (const verdict of [false, true, undefined, bad])
      expect(() => good.filter(() => verdict)).toThrow("Not a Pass or Fail");
  });
});

describe("laws", () => {
  const or = fc.oneof(fc.integer().map(Good), fc.string().map(Bad));
  const plain = fc.func(fc.integer());
  const step = fc.func(or);
  const same = (x) => x;
  const record = fc.record({ m: or, n: or, o: or, x: fc.integer(), f: plain, g: plain, k: step, l: step });

  test.each(
    Object.entries({
      "map keeps identity": ({ m }) => [m.map(same), m],
      "map composes": ({ m, f, g }) => [m.map(f).map(g), m.map((x) => g(f(x)))],
      "flatMap has a left identity": ({ x, k }) => [Good(x).flatMap(k), k(x)],
      "flatMap has a right identity": ({ m }) => [m.flatMap(Good), m],
      "flatMap associates": ({ m, k, l }) => [m.flatMap(k).flatMap(l), m.flatMap((x) => k(x).flatMap(l))],
      "recoverWith has a left identity": ({ x, k }) => [Bad(x).recoverWith(k), k(x)],
      "recoverWith has a right identity": ({ m }) => [m.recoverWith(Bad), m],
      "orElse associates": ({ m, n, o }) => [m.orElse(n).orElse(o), m.orElse(n.orElse(o))],
      "bimap is map and badMap": ({ m, f, g }) => [m.bimap(f, g), m.map(f).badMap(g)],
      "badMap mirrors map": ({ m, f }) => [m.badMap(f), m.swap().map(f).swap()],
      "fold with the constructors changes nothing": ({ m }) => [m.fold(Good, Bad), m],
      "an Either goes there and back": ({ m }) => [Or.from(m.toEither()), m],
      "a Try goes there and back": ({ m }) => [Or.from(m.toTry()), m],
      "flatMap is fp-ts's": ({ m, k }) => [m.flatMap(k).toEither(), E.flatMap(m.toEither(), (x) => k(x).toEither())],
      "gen is flatMap": ({ m, k }) => [
        Or.gen(function* () {
          return yield* k(yield* m);
        }),
        m.flatMap(k),
      ],
    }),
  )("%s", (_, sides) => {
    fc.assert(
      fc.property(record, (values) => {
        const [left, right] = sides(values);
        expect(left).toEqual(right);
      }),
    );
  });
});

describe.each([
  ["JSON", (x) => JSON.parse(JSON.stringify(x))],
  ["structuredClone", structuredClone],
])("through %s", (_, clone) => {
  test.each([good, bad, Good(undefined), Bad([{ code: "range" }])])("an Or keeps its data: %#", (or) => {
    expect(clone(or)).toEqual({ ...or });
    for (const form of [or, or.toEither(), or.toTry()]) expect(Or.from(clone(form))).toStrictEqual(or);
  });

  test("a Validation is unchanged", () => {
    expect(clone([Pass, Fail("no")])).toEqual([{ _tag: "Pass" }, { _tag: "Fail", error: "no" }]);
  });
});

test("Pass is shared, so it is frozen", () => {
  expect(Object.isFrozen(Pass)).toBe(true);
});

test.each([undefined, null, 3, {}, { value: 3 }, Pass])("Or.from refuses %j", (source) => {
  expect(() => Or.from(source)).toThrow(new TypeError("Or.from needs an Either, a Try or an Or, with its _tag"));
});

test("Or.fromOption takes only undefined and null for absent", () => {
  for (const x of [0, "", false, Number.NaN]) expect(Or.fromOption(x, never)).toEqual(Good(x));
  expect([Or.fromOption(undefined, "no"), Or.fromOption(null, () => "no")]).toEqual([bad, bad]);
});

test("attempt gives the result, or whatever was thrown", () => {
  expect(attempt(() => 3)).toEqual(good);
  for (const thrown of [new RangeError("no"), "no", undefined]) {
    const result = attempt(() => {
      throw thrown;
    });
    expect([result.isBad, result.error === thrown]).toEqual([true, true]);
  }
});

describe("Or.gen", () => {
  test("stops at the first Bad, leaving through finally and not through catch", () => {
    const seen = [];
    const result = Or.gen(function* () {
      try {
        seen.push(yield* good);
        seen.push(yield* bad);
      } catch {
        seen.push("catch");
      } finally {
        seen.push(yield* Good("finally"));
        seen.push(yield* Bad("second"));
      }
      seen.push("after");
    });
    expect([result, seen]).toEqual([bad, [3, "finally"]]);
  });

  test("lets an exception through", () => {
    const body = function* () {
      throw new RangeError(`${yield* good}`);
    };
    expect(() => Or.gen(body)).toThrow(new RangeError("3"));
  });

  test("takes any number of steps", () => {
    const result = Or.gen(function* () {
      let sum = 0;
      for (let count = 0; count < 100_000; count++) sum += yield* good;
      return sum;
    });
    expect(result).toEqual(Good(300_000));
  });

  test.each([
    function* () {
      yield bad;
    },
    function* () {
      yield;
    },
    async function* () {
      yield* bad;
    },
  ])("never loses a Bad to a missing star or an async body: %#", (body) => {
    expect(() => Or.gen(body)).toThrow(new TypeError("Or.gen needs a synchronous generator that uses yield* on an Or"));
  });
});
