import type * as kinds from "./kinds.js";

// A brand is a set of facts, so a type that states more facts is a subtype. Both tables list the narrowest first.

export const signFacts = {
  Pos: [">=0", "!=0"],
  Neg: ["<=0", "!=0"],
  PosZ: [">=0"],
  NegZ: ["<=0"],
  NonZero: ["!=0"],
  "": [],
} as const;

export const kindFacts = {
  Long: ["Long"],
  Int: ["Double", "finite", "Float", "SafeInt", "Int"],
  SafeInt: ["Double", "finite", "Float", "SafeInt"],
  // The fact "SafeInt" implies "Whole": see `WholeFact` in brand.ts.
  Whole: ["Double", "finite", "Whole"],
  FiniteFloat: ["Double", "finite", "Float"],
  Float: ["Double", "Float"],
  FiniteDouble: ["Double", "finite"],
  Double: ["Double"],
} as const satisfies Record<KindName, readonly string[]>;

export type Sign = keyof typeof signFacts;
export type Kinds = typeof kinds;
export type KindName = keyof Kinds;
export type IntegerKind = { [K in KindName]: Kinds[K]["integer"] extends true ? K : never }[KindName];
export type BoundedKind = Exclude<IntegerKind, "Whole">;
export type FloatingKind = Exclude<KindName, IntegerKind>;
export type SignFact<S extends Sign> = (typeof signFacts)[S][number];
export type KindFact<K extends KindName> = (typeof kindFacts)[K][number];
