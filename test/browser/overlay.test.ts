import anyvals from "anyvals/vite";
import { expect, onTestFinished, test } from "vitest";
import { bundled } from "../support/bundlers.js";
import { openPage } from "../support/chromium.js";

const main = (argument) => `import { PosInt } from "anyvals";
import type { Size } from "./size.js";
declare const document: { title: string };
document.title = \`\${PosInt(${argument})} and \${0 as Size}\`;`;
const size = (type) => `export type { ${type} as Size } from "anyvals";`;

test.each([
  ["vite", "6"],
  ["vite8", "7"],
])("the dev server of %s, on TypeScript %s, shows a finding in its overlay and recovers", async (name, compiler) => {
  const folder = bundled(compiler, {
    "index.html": '<!doctype html><link rel="icon" href="data:,"><script type="module" src="/main.ts"></script>',
    "main.ts": main(0),
    "size.ts": size("PosZInt"),
  });
  const server = await (await import(name)).createServer({
    root: folder.root,
    configFile: false,
    logLevel: "silent",
    plugins: [anyvals()],
    server: { host: "127.0.0.1", port: 0 },
  });
  onTestFinished(() => server.close());
  await server.listen();
  const page = await openPage();
  // A page misses the changes that come before it has connected to the server.
  let isConnected = false;
  page.on("framenavigated", () => {
    isConnected = false;
  });
  page.on("console", (message) => {
    isConnected ||= message.text() === "[vite] connected.";
  });
  await page.goto(`http://127.0.0.1:${server.httpServer.address().port}/`);

  /** The overlay's text, or without one the title. A reload may come between the question and the answer. */
  const shown = () =>
    page
      .evaluate(() => {
        const overlay = document.querySelector("vite-error-overlay")?.shadowRoot;
        return overlay
          ? [".message", ".frame"].map((part) => overlay.querySelector(part).textContent).join("\n")
          : document.title;
      })
      .catch(() => "");
  const steps = [
    [{}, /main\.ts\(4,28\): error TS700001: PosInt must be .*\n4 \| document\.title.*\n +\| {28}\^/],
    [{ "main.ts": main(1) }, /^1 and 0$/],
    [{ "main.ts": main(-1) }, /TS700001: .* but got -1/],
    [{ "main.ts": main(2) }, /^2 and 0$/],
    // The browser never loads this file, so only the plugin knows what depends on it.
    [{ "size.ts": size("PosInt") }, /main\.ts\(4,\d+\): error TS700004/],
    [{ "size.ts": size("NegZInt") }, /^2 and 0$/],
  ];
  for (const [files, expected] of steps) {
    folder.write(files);
    await expect.poll(shown, { timeout: 60_000, interval: 200 }).toMatch(expected);
    await expect.poll(() => isConnected, { timeout: 60_000 }).toBe(true);
  }
});
