/** Options that say where a project's output goes. Each takes a path. */
const placesOutput = /^--?(outDir|outFile|declarationDir|rootDir|tsBuildInfoFile)$/i;
/** Options that a referenced project cannot do without. */
const makesOutput = /^--?(composite|declaration|d|incremental|i)$/i;

/**
 * The flags that apply to a referenced project. The compiler looks for its declarations where its own tsconfig puts
 * them, so no flag may move them or switch them off.
 */
export function flagsOfReferences(flags: readonly string[]): string[] {
  const isLeftOut = (name = "", value = ""): boolean =>
    placesOutput.test(name) || (makesOutput.test(name) && (value === "false" || value === "null"));
  return flags.filter((flag, index) => !isLeftOut(flag, flags[index + 1]) && !isLeftOut(flags[index - 1], flag));
}
