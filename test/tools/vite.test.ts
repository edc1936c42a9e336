import forVite from "anyvals/vite";
import { describe, expect, onTestFinished, test } from "vitest";
import { bundled } from "../support/bundlers.js";
import { documented } from "../support/examples.js";
import { findings, fixtureProject, sources } from "../support/fixtures.js";
import { link } from "../support/npm.js";
import { errorLines } from "../support/project.js";

describe.each([
  ["vite", "6"],
  ["vite", "7"],
  ["vite8", "7"],
])("%s on TypeScript %s", (name, compiler) => {
  test("gives the findings of the fixture suite", async () => {
    const { root } = fixtureProject(compiler);
    const server = await (await import(name)).createServer({
      root,
      configFile: false,
      logLevel: "silent",
      plugins: [forVite()],
      server: { middlewareMode: true, ws: false, watch: null, preTransformRequests: false },
      optimizeDeps: { noDiscovery: true },
    });
    onTestFinished(() => server.close());
    const found = [];
    for (const file of Object.keys(sources))
      await server.transformRequest(`/${file}`).catch(({ message }) => found.push(...errorLines(message)));
    expect(found).toEqual(findings);
  });
});

test("Vitest picks the plugin up from Vite's config", async () => {
  const folder = bundled("7", {
    "vite.config.js": 'import anyvals from "anyvals/vite";\nexport default { plugins: [anyvals()] };',
    "size.ts": 'import { PosInt } from "anyvals";\nexport const size = () => PosInt(42);',
    "size.test.js": `import { size } from "./size.ts";
      test("is erased", () => expect([size(), String(size).includes("PosInt")]).toEqual([42, false]));`,
  });
  link(folder.root, "node_modules/vitest");
  const vitest = () => folder.node("node_modules/vitest/vitest.mjs", "run", "--globals", "--no-color");
  expect(await vitest()).toEqual({ status: 0, output: expect.stringContaining("1 passed") });

  folder.write({ "size.ts": 'import type { PosInt } from "anyvals";\nexport const size = () => -1 as PosInt;' });
  expect(await vitest()).toEqual({ status: 1, output: expect.stringMatching(/size\.ts\(2,27\): error TS700004/) });
});

test("the documented test of an invalid value passes with the plugin on, and needs its comment", async () => {
  const text = documented("setup", "Tests with invalid values", "ts");
  const folder = bundled("7", {
    "vite.config.js": documented("setup", "A bundler plugin", "js"),
    "pages.test.ts": text,
  });
  link(folder.root, "node_modules/vitest");
  const vitest = () => folder.node("node_modules/vitest/vitest.mjs", "run", "--no-color");
  expect(await vitest()).toEqual({ status: 0, output: expect.stringContaining("2 passed") });
  folder.write({ "pages.test.ts": text.replace("anyvals-ignore", "") });
  expect(await vitest()).toEqual({ status: 1, output: expect.stringContaining("error TS700004") });
});
