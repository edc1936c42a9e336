let scripts = 0;

/** Generated code, and the values that it uses. A value is passed in, never spelt out, so none can become code. */
export class Script {
  readonly #values = new Map<unknown, string>();
  readonly #functions: string[] = [];

  /** The name by which the code knows a value. */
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

  /** The function of a name, or `undefined` where generating code is forbidden. */
  run(name: string): unknown {
    const code = [
      // V8 shares what it learns between equal texts, and then folds no constant.
      `"use strict"; // ${scripts++}`,
      `const [${[...this.#values.values()].join(", ")}] = values;`,
      ...this.#functions,
      `return ${name};`,
    ].join("\n");
    try {
      return new Function("values", code)([...this.#values.keys()]);
    } catch (error) {
      // Hosts forbid it with errors of several classes, but a syntax error would be ours.
      if (error instanceof SyntaxError) throw error;
      return undefined;
    }
  }
}
