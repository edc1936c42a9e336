import type { LiveProgram } from "./live-program.js";
import type { Problem } from "./toolchain.js";

/** The global types that the compiler looks for before it checks any file. */
const basicTypes = /'(Array|Boolean|(Callable|Newable)?Function|IArguments|Number|Object|RegExp|String)'/;

type Errors = (names: readonly string[]) => Problem[];

/** Collects errors in the same stages as `tsc`, and like `tsc` stops after the first stage that has any. */
export function errorsOf(live: LiveProgram, typeErrors: Errors): Errors {
  const syntaxErrors = live.cached((names) => live.program().syntaxErrors(names));
  const declarationErrors = live.cached((names) => live.program().declarationErrors(names));
  // No file has this name, so only a change that may affect every file makes us ask again.
  const hadGlobalErrors = live.cached(() => [live.program().globalErrors().length > 0]);
  const globalErrors = (): Problem[] => (hadGlobalErrors([""])[0] ? live.program().globalErrors() : []);

  return (names) => {
    const syntax = syntaxErrors(names).flat();
    if (syntax.length) return syntax;
    const options = live.program().optionErrors();
    const types = options.length ? [] : typeErrors(names);
    const global = globalErrors();
    if (options.length || global.some(({ message }) => basicTypes.test(message))) return [...options, ...global];
    const found = [...global, ...types];
    return found.length && live.program().options.noEmit ? found : [...found, ...declarationErrors(names).flat()];
  };
}
