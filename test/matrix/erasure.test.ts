import { describe, expect, test } from "vitest";
import { expectErasure } from "../support/plugin.js";
import { patchable, plugin, project, tsconfig } from "../support/project.js";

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

test("an import stays when ES5 makes a promise from it", async () => {
  const options = { plugins: [plugin], target: "es5", module: "commonjs", moduleResolution: "node10" };
  const folder = project("5.9", {
    "package.json": {},
    "tsconfig.json": tsconfig(options),
    "lib.ts": 'export { PosInt } from "anyvals";\nexport const Later = Promise;\nexport type Later<T> = Promise<T>;',
    "main.ts": `import * as lib from "./lib";
      declare const console: { log(value: unknown): void };
      (async (): lib.Later<number> => lib.PosInt(5))().then(console.log);`,
  });
  expect(await folder.run("tspc")).toEqual({ status: 0, output: "" });
  expect(folder.read("main.js")).toMatch(/lib\.Later.*\/, 5\]/s);
  expect(await folder.node("main.js")).toEqual({ status: 0, output: "5\n" });
});

test("a call through a deferred import stays, since it is what runs the module", async () => {
  const folder = project("6", {
    "tsconfig.json": tsconfig({ plugins: [plugin], module: "esnext", moduleResolution: "bundler" }),
    "lib.ts": 'export { PosInt } from "anyvals";',
    "main.ts": 'import defer * as lib from "./lib.js";\nexport const size = () => lib.PosInt(5);\n',
  });
  expect(await folder.run("tspc")).toEqual({ status: 0, output: "" });
  expect(folder.read("main.js")).toBe(folder.read("main.ts"));
});
