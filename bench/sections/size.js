import { bundle, erasedLimit, oneTypeLimit } from "../../test/support/bundle.js";
import { project } from "../project.js";
import { number, table, verdict } from "../report.js";
import { bundleIn } from "./bundlers.js";

const programs = {
  "literals.ts": 'import { PosDouble, PosInt } from "anyvals"; export const page = [PosInt(42), PosDouble(1.5)];',
  "literals-bare.ts": "export const page = [42, 1.5];",
  "tests.ts": `import { PosInt } from "anyvals";
    export const read = (x: number) => PosInt.from(x) ?? PosInt(42), accept = (x: unknown) => PosInt.isValid(x);`,
  "tests-bare.ts": "export const read = (x: number) => x ?? 42, accept = (x: unknown) => x;",
};

/** Builds the programs with the plugin, and gives what one adds to a bundle over the same code with no checks. */
function erased() {
  const { root } = project(7, programs);
  bundleIn(root, ["esbuild", "plugin", ...Object.keys(programs).map((name) => `src/${name}`)]);
  return (program) => {
    const [calls, bare] = [program, `${program}-bare`].map((name) => bundle(`export * from "./out/${name}.js";`, root));
    return { minified: calls.minified - bare.minified, gzipped: calls.gzipped - bare.gzipped };
  };
}

export function size({ libraries }) {
  const row = (name, { minified, gzipped }, limit) => [
    name,
    number(minified),
    number(gzipped),
    limit === undefined ? "" : verdict(`≤ ${number(limit)}`, gzipped <= limit),
  ];
  const addedBy = erased();
  table(
    "Browser bundle with one type, in bytes (esbuild)",
    ["Library", "Minified", "Gzipped", "Target"],
    [
      row("anyvals with a plugin: literals", addedBy("literals"), 0),
      row("anyvals with a plugin: literals, `isValid` and `from`", addedBy("tests"), erasedLimit),
      ...libraries
        .filter(({ oneType }) => oneType)
        .map(({ id, name, oneType }) =>
          row(name, bundle(oneType, import.meta.dirname), id === "anyvals" ? oneTypeLimit : undefined),
        ),
    ],
  );
}
