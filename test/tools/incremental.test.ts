import { expect, test } from "vitest";
import { changes, implicitChanges } from "../support/changes.js";
import { plugin, project, tsconfig } from "../support/project.js";

import { errorsIn, expectToFollow, outputOf, withPatcher } from "../support/warm.js";

const tspc = (...args) => ({
  ...withPatcher,
  cached: (folder) => async () => outputOf(await folder.run("tspc", ...args)),
});

/** The rows that the compiler would miss without the plugin. */
const changesOfBodies = {
  reExport: changes.reExport,
  helperBody: changes.helperBody,
  innerHelper: changes.innerHelper,
};

const frontEnds = {
  "tspc --incremental": tspc("--incremental"),
  "tspc --incremental --noEmit": { ...tspc("--incremental", "--noEmit"), table: changesOfBodies },
  "tspc --incremental with implicit types": { ...tspc("--incremental"), table: implicitChanges },
  "tspc --incremental on TypeScript 5.4": { ...tspc("--incremental"), compiler: "5.4", table: changesOfBodies },
};

test.each(Object.entries(frontEnds))("%s follows every change", { timeout: 600_000 }, (_, frontEnd) =>
  expectToFollow(frontEnd),
);

test.each([[["--incremental"]], [["--incremental", "--noEmit"]], [["-b"]]])(
  "tspc %j follows a change to the plugin's options",
  async (flags) => {
    const main = `import type { PosInt } from "anyvals";
      export const size: PosInt = JSON.parse("0");
      export const other = 0 as PosInt;`;
    const folder = project("6", { "main.ts": main });
    const results = [];
    for (const plugins of [[], [plugin], [{ ...plugin, strictFlow: true }], [plugin]]) {
      folder.write({ "tsconfig.json": tsconfig({ plugins, incremental: true, outDir: "out" }) });
      results.push(errorsIn(outputOf(await folder.run("tspc", ...flags))));
    }
    expect(results).toEqual([[], ["main TS700004"], ["main TS700101", "main TS700004"], ["main TS700004"]]);
  },
);
