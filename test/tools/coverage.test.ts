// No file that uses the types is skipped in silence.
import { cpSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { build as runEsbuild } from "esbuild";
import { describe, expect, test } from "vitest";
import { bundled, bundlers, esbuildConfig } from "../support/bundlers.js";
import { errorSites, run, temporaryFolder, tsconfig } from "../support/project.js";

const falseCast = 'import type { PosInt } from "anyvals";\nexport const size = -1 as PosInt;';
const main = (from) => `export { size } from "${from}";`;
const options = { module: "esnext", moduleResolution: "bundler", sourceMap: true };
const everything = { "tsconfig.json": tsconfig(options, { include: ["main.ts", "src"] }) };

/** A real pnpm workspace. Only the application has TypeScript, and its library exports TypeScript source. */
async function workspace(compiler, more = {}) {
  const folder = temporaryFolder();
  const typescript = `link:${resolve(compiler === "7" ? "test/compilers/ts7" : ".", "node_modules/typescript")}`;
  const anyvals = "file:../vendor";
  folder.write({
    "package.json": { private: true },
    "pnpm-workspace.yaml": "packages: [app, lib]\nautoInstallPeers: false\n",
    "app/package.json": { type: "module", dependencies: { anyvals, typescript, lib: "workspace:*" } },
    "app/tsconfig.json": tsconfig(options, { include: ["main.ts"] }),
    "app/main.ts": main("lib"),
    "lib/package.json": { name: "lib", type: "module", exports: "./index.ts", dependencies: { anyvals } },
    "lib/index.ts": falseCast,
    ...more,
  });
  cpSync("dist", folder.path("vendor/dist"), { recursive: true });
  const { scripts: _, ...manifest } = (await import("../../package.json")).default;
  folder.write({ "vendor/package.json": manifest });
  const args = [resolve("node_modules/pnpm/bin/pnpm.cjs"), "install", "--offline", "--store-dir", folder.path("store")];
  expect(await run(process.execPath, args, { cwd: folder.root })).toMatchObject({ status: 0 });
  return { root: folder.path("app"), path: (...names) => folder.path("app", ...names) };
}

const workspaces = [
  ["has no tsconfig", {}],
  ["has a tsconfig but no TypeScript", { "lib/tsconfig.json": tsconfig(options) }],
  ["is used by a composite project", { "app/tsconfig.json": tsconfig({ ...options, composite: true }) }],
];

describe.each(Object.entries(bundlers))("%s", (_, { build, warnings }) => {
  test.each(["6", "7"])("checks a folder that is a symbolic link, on TypeScript %s", async (compiler) => {
    const folder = bundled(compiler, { ...everything, "main.ts": main("./src/shared/size.js"), "src/a.ts": "" });
    folder.write({ "elsewhere/size.ts": falseCast });
    symlinkSync(folder.path("elsewhere"), folder.path("src/shared"), "junction");
    expect(await build(folder)).toContain("TS700004");
  });

  test.each([{}, { project: "tsconfig.json" }])(
    "checks a root that is reached through a link, with %j",
    async (given) => {
      const root = temporaryFolder().path("link");
      symlinkSync(bundled("7", { "main.ts": falseCast }).root, root, "junction");
      expect(await build({ root, path: (...names) => join(root, ...names) }, given)).toContain("TS700004");
    },
  );

  test.each(["a&url", "a&raw"])("checks a folder named %s", async (name) => {
    const files = { "main.ts": main(`./src/${name}/size.js`), [`src/${name}/size.ts`]: falseCast };
    expect(await build(bundled("7", { ...everything, ...files }))).toContain("TS700004");
  });

  test("checks an installed package's TypeScript source", async () => {
    const manifest = { name: "lib", type: "module", exports: "./index.ts" };
    const files = { "node_modules/lib/package.json": manifest, "node_modules/lib/index.ts": falseCast };
    expect(await build(bundled("7", { "main.ts": main("lib"), ...files }))).toContain("TS700004");
  });

  test.each(workspaces)("checks a pnpm workspace package that %s", async (_, files) => {
    expect(await build(await workspace("7", files))).toContain("TS700004");
  });

  test("warns once of each file that imports anyvals and is not checked", async () => {
    const call = 'import { PosInt } from "anyvals";\nexport const size = PosInt(1);';
    const folder = bundled("7", {
      "tsconfig.json": tsconfig(options, { files: ["off.ts"] }),
      "main.ts": ["loose.js", "off.js", "plain.mjs", "built.mjs"]
        .map((name, index) => `export { size as size${index} } from "./${name}";`)
        .join("\n"),
      "loose.ts": falseCast,
      "off.ts": `// @ts-nocheck\n${falseCast}`,
      "plain.mjs": call,
      "built.mjs": call,
      "built.d.mts": "export const size: number;",
    });
    const found = (await warnings(folder)).flatMap((text) => text.match(/\w+\.\w+ imports anyvals.*/) ?? []);
    expect(found.sort()).toEqual([
      "loose.ts imports anyvals but was not checked: no tsconfig includes it.",
      "off.ts imports anyvals but was not checked: it has a @ts-nocheck comment.",
      "plain.mjs imports anyvals but was not checked: no tsconfig includes it (JavaScript needs checkJs).",
    ]);
  });
});

test("esbuild warns of a file that another plugin loads", async () => {
  const folder = bundled("7", { "main.ts": falseCast });
  const config = esbuildConfig(folder);
  const load = () => ({ contents: falseCast, loader: "ts" });
  config.plugins.unshift({ name: "other", setup: (build) => build.onLoad({ filter: /main/ }, load) });
  const { warnings, metafile } = await runEsbuild(config);
  expect(warnings.map(({ text }) => text)).toEqual([
    "main.ts imports anyvals but was not checked: another plugin loaded it first.",
  ]);
  expect(metafile).toBe(undefined);
});

test.each(["6", "7"])("the command checks a pnpm workspace package, on TypeScript %s", async (compiler) => {
  const { root, path } = await workspace(compiler);
  const { output } = await run(process.execPath, [path("node_modules/anyvals/dist/cli.js"), "check"], { cwd: root });
  expect(errorSites(output)).toEqual(["../lib/index.ts(2,21) TS700004"]);
});

test("the command warns of the files in its program that it does not check", async () => {
  const folder = bundled("7", {
    "tsconfig.json": tsconfig({ allowJs: true }),
    "off.ts": `// @ts-nocheck\n${falseCast}`,
    "plain.js": 'import { PosInt } from "anyvals";\nPosInt(0);',
    "vite.config.js": 'import anyvals from "anyvals/vite";',
  });
  const { status, output } = await folder.run("anyvals", "check");
  expect([status, output.match(/anyvals: .*/g)]).toEqual([
    0,
    [
      "anyvals: off.ts imports anyvals but was not checked: it has a @ts-nocheck comment.",
      "anyvals: plain.js imports anyvals but was not checked: JavaScript needs checkJs or a @ts-check comment.",
    ],
  ]);
});
