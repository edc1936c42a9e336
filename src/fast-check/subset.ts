// With an old fast-check, a named import would fail before we could explain which version is needed.
import * as fc from "fast-check";
import type { Guard, Numeric } from "../domain/guards.js";
import { type Draw, pick } from "./draws.js";
import type { Line } from "./lines.js";

export interface Members {
  readonly has: Guard;
  /** Members that are drawn often, and tried first when shrinking. */
  readonly edges: readonly Numeric[];
  readonly draws: readonly Draw[];
  readonly lineFor: (value: Numeric) => Line;
  /** What to try in one direction from a value that is not a member, where a step or a predicate leaves gaps. */
  readonly beside: (value: Numeric, direction: 1 | -1) => Iterable<Numeric>;
  /** The error message for when no member is found. */
  readonly scarce: string;
}

const attempts = 1000;

/** Generates the members of a set of numbers, and shrinks them toward zero within it. */
export class Subset<T extends Numeric> extends fc.Arbitrary<T> {
  constructor(private readonly members: Members) {
    super();
    if (!fc.Value) throw new Error(`anyvals/fast-check needs fast-check 3 or newer, but found ${fc.__version}`);
  }

  generate(random: fc.Random): fc.Value<T> {
    const { edges, draws, scarce } = this.members;
    // At most one value in three is an edge, and a single edge must not come up too often.
    const wantsEdge = random.nextInt(1, 30) <= Math.min(edges.length, 10);
    for (let attempt = 0; attempt < attempts && !wantsEdge; attempt++) {
      const found = this.near(pick(random, draws)(random), pick(random, [-1, 1] as const));
      if (found !== undefined) return new fc.Value(found, undefined);
    }
    if (!edges.length) throw new Error(scarce);
    return new fc.Value(pick(random, edges) as T, undefined);
  }

  canShrinkWithoutContext(value: unknown): value is T {
    return this.members.has(value);
  }

  /** The context is a value nearer to zero that has been tried, and did not fail. */
  shrink(value: T, context: unknown): fc.Stream<fc.Value<T>> {
    return new fc.Stream(this.simpler(value, context as Numeric | undefined));
  }

  private *simpler(value: T, tried: Numeric | undefined): IterableIterator<fc.Value<T>> {
    const { edges, lineFor } = this.members;
    if (Number.isNaN(value)) return;
    const { position, at } = lineFor(value);
    const magnitude = (of: Numeric): Numeric => (of < 0 ? -of : of);
    const nearer = (a: Numeric, b: Numeric): boolean => magnitude(a) < magnitude(b);

    // The edges come first: halving alone would not cross a gap, such as that from the greatest Float to infinity.
    let passed = tried;
    if (tried === undefined) {
      for (const edge of edges.filter((edge) => nearer(edge, value)).sort((a, b) => (nearer(a, b) ? -1 : 1)))
        yield new fc.Value(edge as T, undefined);
    }
    const end = position(value);
    const start = passed === undefined ? 0n : position(passed);
    for (let gap = (end - start) / 2n; gap !== 0n; gap /= 2n) {
      const found = this.near(at(end - gap), end < 0n ? 1 : -1);
      if (found === undefined || !nearer(found, value) || (passed !== undefined && !nearer(passed, found))) continue;
      yield new fc.Value(found, passed);
      passed = found;
    }
    // This value passed the test, but other arguments may have shrunk since. If it fails now, the search starts again.
    if (tried !== undefined) yield new fc.Value(tried as T, undefined);
  }

  /** The first member at or near a value, in one direction. */
  private near(value: Numeric, direction: 1 | -1): T | undefined {
    const { has, beside } = this.members;
    if (has(value)) return value as T;
    for (const next of beside(value, direction)) if (has(next)) return next as T;
    return undefined;
  }
}
