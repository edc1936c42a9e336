export interface Options {
  /** A tsconfig or its folder, relative to the bundler's root. By default, the nearest one that includes a file. */
  readonly project?: string | undefined;
  /** Also reports unchecked values that TypeScript lets into a refined type, such as `any`. */
  readonly strictFlow?: boolean | undefined;
  /** Also reports standard operations that fail for some input, such as a division by zero. */
  readonly hazards?: boolean | undefined;
  /** Also checks Vue and Svelte files, script and template. */
  readonly components?: boolean | undefined;
}

const typeOfOption = new Map([
  ["project", "string"],
  ["strictFlow", "boolean"],
  ["hazards", "boolean"],
  ["components", "boolean"],
]);

/** Throws on an option that is unknown or of the wrong type, since a misspelt one would silently leave a check off. */
export function checkOptions(options: Options): void {
  if (typeof options !== "object" || options === null) throw new TypeError("anyvals: the options must be an object");
  for (const [name, value] of Object.entries(options)) {
    const type = typeOfOption.get(name);
    if (!type)
      throw new TypeError(
        `anyvals: there is no option ${name}; the options are ${[...typeOfOption.keys()].join(", ")}`,
      );
    if (value !== undefined && typeof value !== type)
      throw new TypeError(`anyvals: the option ${name} must be a ${type}`);
  }
}
