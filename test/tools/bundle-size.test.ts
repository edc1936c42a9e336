import forEsbuild from "anyvals/esbuild";
import { expect, test } from "vitest";
import { erasedBundles, erasedLimit } from "../support/bundle.js";
import { bundled } from "../support/bundlers.js";
import { everyType, expectAgreement } from "../support/inlined.js";
import { types } from "../support/oracle.js";

test(`with any one type, the checks add at most ${erasedLimit} bytes, minified and gzipped`, async () => {
  const programs = types.map(({ name, kind, sign }) => {
    const literal = `${sign.startsWith("Neg") ? -8 : 8}${kind === "Long" ? "n" : ""}`;
    const checked = `import { ${name} } from "anyvals";
      export const size = ${name}(${literal}), read = (x: never) => ${name}.from(x) ?? size;
      export const accept = (x: unknown) => ${name}.isValid(x);`;
    const bare = `export const size = ${literal}, read = (x: never) => x ?? size;
      export const accept = (x: unknown) => x;`;
    return [
      [`${name}.ts`, checked],
      [`${name}.bare.ts`, bare],
    ];
  });
  const files = Object.fromEntries([...programs.flat(), ["every.ts", everyType]]);
  const bundles = await erasedBundles(bundled("7", files).root, Object.keys(files), forEsbuild());
  const added = types.map(({ name }) => [name, bundles[`${name}.ts`].gzipped - bundles[`${name}.bare.ts`].gzipped]);
  expect(added.filter(([, bytes]) => bytes > erasedLimit)).toEqual([]);
  await expectAgreement(bundles["every.ts"].text);
});
