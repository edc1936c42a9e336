// The two ways to read the marker of an implicit type, which src/implicit/marker.ts declares.
import type { Compiler, Type } from "../compiler.js";

/** Whether this is the package's declaration of `Implicit`. A program without it has no implicit types. */
export const isMarkerFile = (fileName: string): boolean => fileName.endsWith("/types/src/implicit/marker.d.ts");

/** A global name for the branded type with an id, so that an inserted cast needs no import. */
export const brandedType = "$AnyvalsBranded";

/** The text that replaces the marker file in the branded view. It may import only what that file does. */
export const brandedMarker = `import type { Refined } from "../type-level/brand.js";
export type Implicit<Id extends string> = Refined<Id>;
declare global {
  type ${brandedType}<Id extends string> = Id extends unknown ? Refined<Id> : never;
}
`;

/**
 * Lets the rules read a marker as a brand in the program as written, to word its errors. Nothing checks the values of
 * that program's implicit types, so what is proved there is only advice: the branded view proves the fixed code again.
 */
export function readingMarkers(compiler: Compiler): Compiler {
  const { Intersection, Union, Object: ObjectType } = compiler.TypeFlags;
  function markerOf(type: Type): Type | undefined {
    const marker = type.flags & Intersection ? compiler.propertyType(type, "~anyvals.implicit") : undefined;
    return marker && marker.flags & Union ? compiler.partsOf(marker).find(({ flags }) => flags & ObjectType) : marker;
  }
  return {
    ...compiler,
    propertyType: (type, name) =>
      compiler.propertyType(type, name) ?? (name === "~anyvals" ? markerOf(type) : undefined),
  };
}
