import { describe, test } from "vitest";
import { expectErasure } from "../support/plugin.js";
import { patchable, plugin } from "../support/project.js";

const formats = {
  "ES modules": {},
  "ES modules, verbatim": { verbatimModuleSyntax: true },
  CommonJS: { type: "commonjs" },
  "CommonJS for ES2020, by a source transformer": {
    type: "commonjs",
    target: "es2020",
    entry: { transform: plugin.transform },
  },
};

describe.each(patchable)("on TypeScript %s the plugin's output runs as plain tsc's does", (compiler) => {
  test.each(Object.entries(formats))("%s", (_, settings) => expectErasure(compiler, settings));
});
