let scripts = 0;

/**
 * Generated code and the values that it uses. Values are passed in, never written as text, so they cannot inject code.
 */
export class Script {
  readonly #values = new Map<unknown, string>();
  readonly #functions: string[] = [];

  /** Returns the name of the variable that holds this value in the generated code. */
  constant(value: unknown): string {
    const name = this.#values.get(value) ?? `constant${this.#values.size}`;
    this.#values.set(value, name);
    return name;
  }

  /** Declares a function of `input`, and gives its name. */
  declare(body: readonly string[]): string {
    const name = `read${this.#functions.length}`;
    this.#functions.push(`const ${name} = (input) => {\n${body.join("\n")}\n};`);
    return name;
  }

  /** Evaluates the script and returns the named function, or `undefined` where generating code is forbidden. */
  run(name: string): unknown {
    const code = [
      // The counter makes each script unique. V8 shares type feedback between equal scripts, and then cannot fold their
      // constants.
      `"use strict"; // ${scripts++}`,
      `const [${[...this.#values.values()].join(", ")}] = values;`,
      ...this.#functions,
      `return ${name};`,
    ].join("\n");
    try {
      return new Function("values", code)([...this.#values.keys()]);
    } catch (error) {
      // Runtimes that forbid `new Function` throw errors of various classes. A syntax error, though, would be our bug.
      if (error instanceof SyntaxError) throw error;
      return undefined;
    }
  }
}
