import { bundle, oneTypeLimit } from "../../test/support/bundle.js";
import { project } from "../project.js";
import { number, table, verdict } from "../report.js";

/** What literal calls add to a bundle once the plugin has compiled them, over the same code with bare numbers. */
function erased() {
  const { root, run } = project(6, {
    "calls.ts": 'import { PosDouble, PosInt } from "anyvals"; export const page = [PosInt(42), PosDouble(1.5)];',
    "bare.ts": "export const page = [42, 1.5];",
  });
  run(["tspc", "-p", "plugin.json"]);
  const [calls, bare] = ["calls", "bare"].map((name) => bundle(`export * from "./out/${name}.js";`, root));
  return { minified: calls.minified - bare.minified, gzipped: calls.gzipped - bare.gzipped };
}

export function size({ libraries }) {
  const row = (name, { minified, gzipped }, limit) => [
    name,
    number(minified),
    number(gzipped),
    limit === undefined ? "" : verdict(`≤ ${number(limit)}`, gzipped <= limit),
  ];
  table(
    "Browser bundle with one type, in bytes (esbuild)",
    ["Library", "Minified", "Gzipped", "Target"],
    [
      row("anyvals, literals erased by the plugin", erased(), 0),
      ...libraries
        .filter(({ oneType }) => oneType)
        .map(({ id, name, oneType }) =>
          row(name, bundle(oneType, import.meta.dirname), id === "anyvals" ? oneTypeLimit : undefined),
        ),
    ],
  );
}
