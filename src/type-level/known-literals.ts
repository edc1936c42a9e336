// The plugin finds this file by its name, and adds a project's literals to it in memory.
declare global {
  /**
   * The numbers that a project may write as bare literals where a refined type is expected, listed as property types.
   * `anyvals literals` fills it in. Listing a number does not make it valid: each type still checks it.
   */
  interface AnyvalsLiterals {}
}

export type KnownLiteral = AnyvalsLiterals[keyof AnyvalsLiterals];
