// The checker finds this file by its name, and reads the program a second time with `Implicit` as `Refined`.
import type { Primitive } from "../type-level/brand.js";
import type { SpecOf } from "../type-level/spec.js";

/** The implicit type with this id. Every part of its marker is optional, so the compiler accepts any number. */
// The marker is written in place, so that a consumer's declaration file never needs a private name. It is a mapped
// type because Vue's `defineProps` infers `Object` from an object type.
export type Implicit<Id extends string> = Primitive<SpecOf<Id>> & {
  readonly [_ in "~anyvals.implicit"]?: { readonly [Fact in `${SpecOf<Id>["facts"]}`]?: unknown };
};
