// The real linters behind one shape: each lints files with the given rules, and returns its messages.
import { symlinkSync } from "node:fs";
import { relative, resolve } from "node:path";

/** Installs typescript-eslint's parser, and a configuration with these additions to ours. */
export function withESLint(folder, more = {}) {
  symlinkSync(resolve("node_modules/typescript-eslint"), folder.path("node_modules/typescript-eslint"), "junction");
  folder.write({
    "eslint.config.js": `import anyvals from "anyvals/eslint";
      import { parser } from "typescript-eslint";
      const typed = { files: ["**/*.{ts,tsx,mts,cts}"], languageOptions: { parser } };
      export default [typed, anyvals.configs.recommended, { plugins: { anyvals }, ...${JSON.stringify(more)} }];`,
  });
  return folder;
}

export const eslintOf =
  (name) =>
  async (folder, rules, ...args) => {
    if (!folder.has("eslint.config.js")) withESLint(folder, { rules });
    const { output } = await folder.node(resolve(`node_modules/${name}/bin/eslint.js`), "--format=json", ...args);
    return JSON.parse(output).flatMap(({ filePath, messages }) =>
      messages.map(({ line, column, message, ruleId }) => ({
        file: relative(folder.root, filePath),
        line,
        column,
        message,
        ruleId,
      })),
    );
  };

export async function oxlint(folder, rules, ...args) {
  const config = { jsPlugins: ["anyvals/eslint"], plugins: [], categories: { correctness: "off" } };
  folder.write({ ".oxlintrc.json": { ...config, rules: { "anyvals/valid": "error", ...rules } } });
  const bin = resolve("node_modules/oxlint/bin/oxlint");
  const { output } = await folder.node(bin, "--format=json", "--ignore-pattern=node_modules", ...args);
  const found = JSON.parse(output).diagnostics.map(({ filename, labels: [{ span }], message, code }) => {
    // Its spans count bytes.
    const lines = Buffer.from(folder.read(filename)).subarray(0, span.offset).toString().split("\n");
    const ruleId = code?.replace(/\((.*)\)/, "/$1");
    return { file: filename, line: lines.length, column: lines.at(-1).length + 1, message, ruleId };
  });
  return found.sort((a, b) => (a.file === b.file ? a.line - b.line || a.column - b.column : a.file < b.file ? -1 : 1));
}
