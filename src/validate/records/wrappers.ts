import type { Numeric } from "../../domain/guards.js";
import type { Format } from "../../parse/format.js";
import type { Issue } from "../../parse/issue.js";
import type { Primitive } from "../../type-level/brand.js";
import type { Literal } from "../../type-level/literal.js";
import type { SpecOf } from "../../type-level/spec.js";
import { type Defined, inUsersWords, isField, notAField, readerOf, root, schemaOf } from "./definition.js";
import type { Field, FieldSchema, InputOf, OutputOf } from "./field.js";
import { checkOptions } from "./options.js";

// Helper types are not exported, so that a consumer's declaration file spells them out and needs no private name.

/** The id of a companion, or of the one that `field` was given; `never` for any other field. */
type IdOf<F> = F extends unknown
  ? Extract<F["~anyvals.id" & keyof F] | WrappedId<F["~field.types" & keyof F]>, string>
  : never;
type WrappedId<Types> = Types extends { readonly id: infer Id } ? Id : never;

/** `N`, if it is a valid literal for the type with this id. */
type LiteralOf<N, Id extends string> = Id extends unknown
  ? [NonNullable<N>, SpecOf<Id>["opaque"]] extends [Primitive<SpecOf<Id>>, false]
    ? N extends null
      ? never
      : Literal<N, Id>
    : never
  : never;

/** `null` if the fallback may be that. For a fallback that is not a number, the compiler infers the whole constraint. */
type NullIn<N> = Numeric extends N ? never : N extends null ? N : never;

function define(owner: string, type: Field, definition: Omit<Defined, "~standard">): Defined {
  if (!isField(type)) throw notAField(`The type given to ${owner}`);
  const reader = readerOf({ "~standard": type["~standard"], ...definition }, root);
  return { ...schemaOf(reader, inUsersWords(reader, reader.read)), ...definition };
}

/**
 * A field that gives `undefined` when it is absent or, outside JSON, `null` or blank. A bad value is still an issue.
 * @example
 * ```ts
 * fields({ limit: optional(PosInt) }).read({}); // => Good({ limit: undefined })
 * ```
 */
export function optional<F extends Field>(
  type: F,
): FieldSchema<InputOf<F> | null | undefined, OutputOf<F> | undefined, InputOf<F, true> | undefined>;
/**
 * A field that gives the fallback when it is absent or, outside JSON, `null` or blank. A bad value is still an issue.
 * The fallback may be `null`. A literal fallback is checked at compile time.
 * @example
 * ```ts
 * fields({ page: optional(PosInt, 1) }).read({ page: "" }); // => Good({ page: 1 })
 * ```
 */
export function optional<F extends Field, const N extends Numeric | null = never>(
  type: F,
  fallback: OutputOf<F> | LiteralOf<N, IdOf<F>> | NullIn<N>,
): FieldSchema<InputOf<F> | null | undefined, OutputOf<F> | NullIn<N>, InputOf<F, true> | NullIn<N> | undefined>;
export function optional(type: Field, fallback?: unknown): Field {
  return define("optional", type, { "~optional": { type, fallback } });
}

/**
 * A list whose elements may also be given in one text, such as `ids=301,302`.
 * @example
 * ```ts
 * fields({ ids: list(PosInt, { separator: "," }) }).read({ ids: "301,302" }); // => Good({ ids: [301, 302] })
 * ```
 */
export function list<F extends Field>(
  type: F,
  options: {
    /** Splits text such as `301,302` into elements. It does not apply in a JSON record. */
    readonly separator: string;
  },
): FieldSchema<
  readonly (InputOf<F> | string)[] | InputOf<F> | string | null | undefined,
  OutputOf<F>[],
  InputOf<F, true>[]
>;
/**
 * A field for an array, a repeated key, or keys such as `a[0]`. Each issue has its element's index in its path.
 * @example
 * ```ts
 * fields({ ids: list(PosInt) }).read(new URLSearchParams("ids=1&ids=2")); // => Good({ ids: [1, 2] })
 * ```
 */
export function list<F extends Field>(
  type: F,
): FieldSchema<readonly InputOf<F>[] | InputOf<F> | null | undefined, OutputOf<F>[], InputOf<F, true>[]>;
export function list(type: Field, given: { readonly separator?: string } | number = {}): Field {
  // A number is the index that `map` passes to its callback.
  const options = typeof given === "number" ? {} : given;
  checkOptions("list", options, ["separator"]);
  if (options.separator === "") throw new TypeError("The separator option of list must not be empty");
  return define("list", type, { "~list": { type, separator: options.separator } });
}

/**
 * A field with options of its own, which override its record's.
 * @example
 * ```ts
 * fields({ kg: field(PosDouble, { locale: "de-DE" }) }).read({ kg: "1,5" }); // => Good({ kg: 1.5 })
 * ```
 */
export function field<F extends Field>(
  type: F,
  options: {
    /** For JSON Schema. */
    readonly description?: string | undefined;
    /** Gives the text of an issue, or `undefined` to leave it to the record. */
    readonly message?: ((issue: Issue) => string | undefined) | undefined;
    readonly locale?: string | undefined;
    /** Reads money, a percentage or a measure, as `parseLocalized` does. It needs a locale, here or on the record. */
    readonly format?: Format | undefined;
  },
): FieldSchema<InputOf<F>, OutputOf<F>, InputOf<F, true>, IdOf<F>>;
export function field(type: Field, options: object = {}): Field {
  checkOptions("field", options, ["description", "message", "locale", "format"]);
  return define("field", type, { "~field": { ...options, type } });
}
