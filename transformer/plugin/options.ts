export interface Options {
  /** Lets a valid literal stand where a refined type is expected. Needs `transformProgram`. */
  readonly implicitLiterals?: boolean;
}

/** Whether a plugin entry asks for bare literals. Throws on a value that is no boolean. */
export function wantsLiterals({ implicitLiterals = false }: Options): boolean {
  if (typeof implicitLiterals !== "boolean")
    throw Object.assign(new TypeError("the anyvals option implicitLiterals must be true or false"), {
      code: "ERR_INVALID_ARG_TYPE",
    });
  return implicitLiterals;
}
