// The two ways to read the marker of an implicit type, which src/implicit/marker.ts declares.
import type { Compiler, Type } from "../compiler.js";

/** The global name of the branded type with a set of facts, so that an inserted cast needs no import. */
export const brandedType = "$AnyvalsBranded";

// The brand of src/type-level/brand.ts. The conditional type keeps the global name out of declaration files.
const brandedDeclaration = `type ${brandedType}<Primitive, Facts> = Primitive extends unknown
  ? Primitive & {
      readonly "~anyvals": Record<Exclude<Facts, "Whole"> & string, true> &
        ("SafeInt" extends Facts ? unknown : "Whole" extends Facts ? { SafeInt: boolean } : unknown);
    }
  : never;`;

/** The marker's key and its facts, as the package declares them and as the compiler prints them. */
const marker = /("~anyvals\.implicit"\]?)\?: (\{(?:"(?:\\.|[^"\\])*"|`[^`]*`|[^{}"`])*\})(?: \| undefined)?/g;

/**
 * Whether a declaration file defines an implicit type. The package's own does, and so does a library's if a bundler has
 * copied our declarations into it, or if the compiler had no name for an inferred type and wrote it out.
 */
export const hasMarker = (text: string): boolean => text.includes("~anyvals.implicit") && text.search(marker) >= 0;

/** Replaces the package's own marker file. It uses `Refined`, so that messages and bare literals work as usual. */
const ownFile = `import type { Refined } from "../type-level/brand.js";
export type Implicit<Id extends string> = Refined<Id>;`;

/** The text of a file that has markers, with each marker turned into a brand. It imports nothing new. */
export function withBrands(fileName: string, text: string): string {
  const toBrand = (_: string, key: string, facts: string): string =>
    `${key.replace(".implicit", "")}: ${brandedType}<number, keyof ${facts}>["~anyvals"]`;
  const branded = fileName.endsWith("/types/src/implicit/marker.d.ts") ? ownFile : text.replace(marker, toBrand);
  const isModule = /^(import|export)\b/m.test(branded);
  return `${branded}\n${isModule ? `declare global { ${brandedDeclaration} }` : brandedDeclaration}\n`;
}

/**
 * Lets the rules read a marker as a brand in the program as written, in order to reword its errors. Implicit types are
 * not enforced in that program, so a proof there is only a suggestion. The branded view proves the fixed code again.
 */
export function readingMarkers(compiler: Compiler): Compiler {
  const { Intersection, Union, Object: ObjectType } = compiler.TypeFlags;
  function markerOf(type: Type): Type | undefined {
    const marker =
      type.flags & (Intersection | ObjectType) ? compiler.propertyType(type, "~anyvals.implicit") : undefined;
    return marker && marker.flags & Union
      ? compiler.constituentsOf(marker).find(({ flags }) => flags & ObjectType)
      : marker;
  }
  return {
    ...compiler,
    propertyType: (type, name) =>
      compiler.propertyType(type, name) ?? (name === "~anyvals" ? markerOf(type) : undefined),
  };
}
