import { expect, test } from "vitest";
import { link } from "../support/npm.js";
import { project, tsconfig } from "../support/project.js";

const configs = {
  vite: "UserConfig",
  rollup: "RollupOptions",
  esbuild: "BuildOptions",
  webpack: "Configuration",
};

test("each plugin fits its bundler's own type of config, by import and by require", async () => {
  const source = (name, binding) => `${binding}
    import type { ${configs[name]} } from "${name}";
    export const config: ${configs[name]} = { plugins: [anyvals(), anyvals({ project: "app", strictFlow: true })] };
    // @ts-expect-error
    anyvals({ strict: true });`;
  const files = Object.keys(configs).flatMap((name) => [
    [`${name}.mts`, source(name, `import anyvals from "anyvals/${name}";`)],
    [`${name}-default.cts`, source(name, `import anyvals from "anyvals/${name}";`)],
    [`${name}-require.cts`, source(name, `import anyvals = require("anyvals/${name}");`)],
  ]);
  const folder = project("7", { "tsconfig.json": tsconfig({ noEmit: true }), ...Object.fromEntries(files) });
  link(folder.root, ...Object.keys(configs).map((name) => `node_modules/${name}`));
  expect(await folder.run("tsc")).toEqual({ status: 0, output: "" });
});
