// The plugin finds this file by its name, and adds a project's literals to it in memory.
declare global {
  /**
   * The numbers that a project may write bare where a refined type is expected, as property types.
   * `anyvals literals` fills it. It only names numbers: each type judges them for itself.
   */
  interface AnyvalsLiterals {}
}

export type KnownLiteral = AnyvalsLiterals[keyof AnyvalsLiterals];
