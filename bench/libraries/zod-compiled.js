// Compiles every schema that is made after it.
import "zod/compile";

export * from "./zod.js";
