import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { manifest } from "../support/entry-points.js";
import { npm } from "../support/npm.js";
import { run, temporaryFolder } from "../support/project.js";

// npm clones the last commit, fetches its development dependencies from the registry, and builds it.
test("an install from a git URL builds the package", { timeout: 900_000 }, async () => {
  const app = temporaryFolder();
  app.write({
    "package.json": {},
    "import.mjs": 'import { PosInt } from "anyvals"; console.log(PosInt.parseString(" 42 ").get());',
    "require.cjs": 'console.log(require("anyvals").PosInt.parseString(" 42 ").get());',
  });
  const commit = (await run("git", ["rev-parse", "HEAD"], {})).output.trim();
  await npm(app.root, "install", `git+${pathToFileURL(".")}#${commit}`);

  for (const script of ["import.mjs", "require.cjs"])
    expect(await app.node(script)).toEqual({ status: 0, output: "42\n" });
  expect(app.has(`node_modules/anyvals/${manifest.types}`)).toBe(true);
  expect(await run(app.path("node_modules/.bin/anyvals"), ["--version"], {})).toEqual({
    status: 0,
    output: `${manifest.version}\n`,
  });
});
