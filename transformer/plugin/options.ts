export interface Options {
  /** Lets a valid literal stand where a refined type is expected. Needs `transformProgram`. */
  readonly implicitLiterals?: boolean;
  /** Also reports the holes through which TypeScript lets an invalid value into a refined type. */
  readonly strictFlow?: boolean;
  /** Also reports standard operations that fail for some input, such as a division by zero. */
  readonly hazards?: boolean;
}

/** Whether a switch is on. Throws on a value that is not a boolean. */
function isOn(options: Options, name: keyof Options): boolean {
  const { [name]: value = false } = options;
  if (typeof value !== "boolean")
    throw Object.assign(new TypeError(`the anyvals option ${name} must be true or false`), {
      code: "ERR_INVALID_ARG_TYPE",
    });
  return value;
}

export const wantsLiterals = (options: Options): boolean => isOn(options, "implicitLiterals");

/** The groups of rules that any of these entries switches on. */
export const settingsOf = (...entries: Options[]) => ({
  strictFlow: entries.some((entry) => isOn(entry, "strictFlow")),
  hazards: entries.some((entry) => isOn(entry, "hazards")),
});
