// Changes that turn a valid claim into an invalid one, without touching the file that makes the claim.
import { rmSync, symlinkSync } from "node:fs";
import { tsconfig } from "./project.js";

const header = 'import { PosInt, PosZInt } from "anyvals";\nexport type Used = PosInt | PosZInt;\n';
const claims = (name, from) => `${header}import { SIZE } from "${from}";\nexport const ${name} = SIZE as PosInt;`;
/** Its declaration is `number` whatever the value, so only the source tells. */
const size = (value) => `export const SIZE = ${value} * 1;`;

const calls = (name, from, call) => `${header}import { atLeast } from "${from}";
  export const ${name} = (n: PosZInt) => ${call} as PosInt;`;
/** Its declaration is the same whatever the bound, so only the body tells. */
const atLeast = (bound) => `export function atLeast(n: number): number { return Math.max(${bound}, n); }`;

const base = (more = {}) => tsconfig({ module: "esnext", moduleResolution: "bundler", sourceMap: true, ...more });

const release = (version, value) => ({
  "node_modules/sizes/package.json": { name: "sizes", version, type: "module", main: "index.js" },
  "node_modules/sizes/index.js": `export const SIZE = ${value};`,
  "node_modules/sizes/index.d.ts": `export declare const SIZE: ${value};`,
});

/**
 * Each row's `claim` is in a file of its own, named after the row. With the files of `before` it is valid; with those
 * of `after` it gives the error `code`. A file is a text, JSON, a link, or null if it is not there.
 */
export const changes = {
  constant: {
    claim: claims("constant", "./parts/size.js"),
    before: { "src/parts/size.ts": size(20) },
    after: { "src/parts/size.ts": size(0) },
    code: "TS700004",
  },
  erasedCall: {
    claim: `${header}import { SIZE } from "./parts/erased.js";\nexport const erasedCall = PosInt(SIZE);`,
    before: { "src/parts/erased.ts": "export const SIZE = 20;" },
    after: { "src/parts/erased.ts": "export const SIZE = 0;" },
    code: "TS700001",
  },
  reExport: {
    claim: claims("reExport", "./parts/middle.js"),
    before: { "src/parts/middle.ts": 'export * from "./far.js";', "src/parts/far.ts": size(20) },
    after: { "src/parts/far.ts": size(0) },
    code: "TS700004",
  },
  helperBody: {
    claim: calls("helperBody", "./parts/helper.js", "atLeast(n)"),
    before: { "src/parts/helper.ts": atLeast(1) },
    after: { "src/parts/helper.ts": atLeast(0) },
    code: "TS700005",
  },
  // The file in the middle neither changes nor mentions the inner helper in its declarations.
  innerHelper: {
    claim: calls("innerHelper", "./parts/outer.js", "atLeast(n)"),
    before: {
      "src/parts/outer.ts": `import * as inner from "./inner.js";
        export const atLeast = (n: number): number => inner.atLeast(n);`,
      "src/parts/inner.ts": atLeast(1),
    },
    after: { "src/parts/inner.ts": atLeast(0) },
    code: "TS700005",
  },
  typeOnly: {
    claim: 'import type { Size } from "./parts/type.js";\nexport const typeOnly = 0 as Size;',
    before: { "src/parts/type.ts": 'export type { PosZInt as Size } from "anyvals";' },
    after: { "src/parts/type.ts": 'export type { PosInt as Size } from "anyvals";' },
    code: "TS700004",
  },
  implicit: {
    claim: 'import type { Size } from "./parts/implied.js";\nexport const implicit: Size = 0;',
    before: { "src/parts/implied.ts": "export type Size = number;" },
    after: { "src/parts/implied.ts": 'export type { PosInt as Size } from "anyvals/implicit";' },
    code: "TS700009",
  },
  newGlobal: {
    claim: `${header}declare global { interface Limits { [name: string]: PosInt | 0 } }
      export const newGlobal = () => 0 as Limits["size"];`,
    before: { "src/parts/limits.d.ts": null },
    after: { "src/parts/limits.d.ts": 'interface Limits { size: import("anyvals").PosInt }' },
    code: "TS700004",
  },
  upgrade: {
    claim: claims("upgrade", "sizes"),
    before: release("1.0.0", 20),
    after: release("1.0.1", 0),
    code: "TS700004",
  },
  link: {
    claim: 'import type { Size } from "./parts/linked.js";\nexport const link = 0 as Size;',
    before: {
      "targets/wide.ts": 'export type { PosZInt as Size } from "anyvals";',
      "targets/narrow.ts": 'export type { PosInt as Size } from "anyvals";',
      "src/parts/linked.ts": { linkTo: "../../targets/wide.ts" },
    },
    after: { "src/parts/linked.ts": { linkTo: "../../targets/narrow.ts" } },
    code: "TS700004",
  },
  baseConfig: {
    claim: 'import type { Size } from "@size";\nexport const baseConfig = 0 as Size;',
    before: { "base.json": base({ paths: { "@size": ["./targets/wide.ts"] } }) },
    after: { "base.json": base({ paths: { "@size": ["./targets/narrow.ts"] } }) },
    code: "TS700004",
  },
};

/** A project with implicit types is checked through a second program, which has caches of its own. */
export const implicitChanges = {
  innerHelper: {
    ...changes.innerHelper,
    claim: `import type { PosInt, PosZInt } from "anyvals/implicit";
      import { atLeast } from "./parts/outer.js";
      export const innerHelper = (n: PosZInt): PosInt => atLeast(n);`,
    code: "TS700009",
  },
};

/** Writes, links and removes files. */
export function apply(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    if (content === null || content.linkTo) rmSync(folder.path(name), { force: true });
    if (content?.linkTo) symlinkSync(content.linkTo, folder.path(name));
    else if (content !== null) folder.write({ [name]: content });
  }
}

/** Sets up every row in its valid state. */
export function setUp(folder, table, compilerOptions = {}) {
  const names = Object.keys(table);
  folder.write({
    "base.json": base(),
    "tsconfig.json": { extends: "./base.json", compilerOptions, include: ["main.ts", "src"] },
    "main.ts": names.map((name) => `export * as ${name} from "./src/${name}.js";`).join("\n"),
  });
  for (const [name, { claim, before }] of Object.entries(table))
    apply(folder, { [`src/${name}.ts`]: claim, ...before });
  return folder;
}
