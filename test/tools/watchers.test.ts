import forVite from "anyvals/vite";
import { expect, onTestFinished, test } from "vitest";
import { bundled, bundlers } from "../support/bundlers.js";
import { implicitChanges } from "../support/changes.js";
import { claimFiles, errorsIn, expectToFollow, failure, withPatcher } from "../support/warm.js";
import { watchingProcess } from "../support/watch.js";

const watchingCommand = (folder) => watchingProcess(folder, "anyvals", "check");

const watchingBundler = ({ watch }) => ({
  async watch(folder) {
    let last = "not built yet";
    await watch(folder, (errors) => {
      last = errors;
    });
    return () => last;
  },
});

const devServer = (name) => ({
  async watch({ root }) {
    const server = await (await import(name)).createServer({
      root,
      configFile: false,
      logLevel: "silent",
      plugins: [forVite()],
      server: { middlewareMode: true, ws: false, preTransformRequests: false },
      optimizeDeps: { noDiscovery: true },
    });
    onTestFinished(() => server.close());
    const requests = () => claimFiles.map((file) => failure(server.transformRequest(`/${file}`)));
    return async () => (await Promise.all(requests())).join("");
  },
});

const frontEnds = {
  ...Object.fromEntries(
    Object.entries(bundlers).map(([name, each]) => [`${name} in watch mode`, watchingBundler(each)]),
  ),
  "Vite 7's server": devServer("vite"),
  "Vite 8's server": devServer("vite8"),
  "the command in watch mode": { watch: watchingCommand },
  "the command in watch mode on TypeScript 6": {
    compiler: "6",
    watch: watchingCommand,
  },
  "the command in watch mode with implicit types": { table: implicitChanges, watch: watchingCommand },
  "tspc --watch": { ...withPatcher, watch: (folder) => watchingProcess(folder, "tspc", "--preserveWatchOutput") },
};

test.each(Object.entries(frontEnds))("%s follows every change", { timeout: 600_000 }, (_, frontEnd) =>
  expectToFollow(frontEnd),
);

test.each(Object.entries(bundlers))("%s in watch mode recovers from a broken tsconfig", async (_, bundler) => {
  const folder = bundled("7", { "main.ts": 'import type { PosInt } from "anyvals";\nexport default 0 as PosInt;' });
  const sound = folder.read("tsconfig.json");
  folder.write({ "tsconfig.json": sound.replace("skipLibCheck", "skipLibChecks") });
  const result = await watchingBundler(bundler).watch(folder);
  await expect.poll(result, { timeout: 30_000 }).toContain("skipLibChecks");
  folder.write({ "tsconfig.json": sound });
  await expect.poll(() => errorsIn(result()), { timeout: 30_000 }).toEqual(["main TS700004"]);
});
