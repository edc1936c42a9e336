// A Vite and React project with implicit types, through each tool that such a project runs.
import { mkdirSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { link } from "../support/npm.js";
import { project, tsconfig } from "../support/project.js";

const app = (size) => `import type { PosInt } from "anyvals/implicit";
import { useRef, useState } from "react";
import { Pager } from "./Pager";

export function App() {
  const [page, setPage] = useState<PosInt>(1);
  const step = useRef<PosInt>(1);
  const back = () => setPage((last) => Math.max(1, last - step.current));
  return <Pager size={${size}} items={45} page={page} onBack={back} />;
}`;

const files = {
  "tsconfig.json": tsconfig(
    { module: "esnext", moduleResolution: "bundler", jsx: "react-jsx", lib: ["es2022", "dom"], noEmit: true },
    { include: ["src"] },
  ),
  "vite.config.js": `import react from "@vitejs/plugin-react";
    import anyvals from "anyvals/vite";
    export default { plugins: [react(), anyvals({ strictFlow: true })] };`,
  ".oxlintrc.json": { jsPlugins: ["anyvals/eslint"], rules: { "anyvals/valid": "error" } },
  "index.html": '<div id="root"></div><script type="module" src="/src/main.tsx"></script>',
  "src/main.tsx": `import { createRoot } from "react-dom/client";
    import { App } from "./App";
    createRoot(document.body).render(<App />);`,
  "src/App.tsx": app(20),
  "src/Pager.tsx": `import type { PosInt, PosZInt } from "anyvals/implicit";
    interface Props { size: PosInt; items: PosZInt; page?: PosInt; onBack(): void }
    export function Pager({ size, items, page = 1, onBack }: Props) {
      const pages: PosZInt = Math.ceil(items / size);
      return <button onClick={onBack}>{\`\${page} of \${pages}\`}</button>;
    }`,
  "app.test.jsx": `import { renderToString } from "react-dom/server";
    import { App } from "./src/App";
    test("renders", () => expect(renderToString(<App />)).toBe("<button>1 of 3</button>"));`,
};

test("size={20} passes tsc, the build, Vitest and the linter; size={0} passes only tsc", async () => {
  const folder = project("7", files);
  for (const scope of ["@types", "@vitejs"]) mkdirSync(folder.path("node_modules", scope));
  const packages = ["react", "react-dom", "@types/react", "@types/react-dom", "@vitejs/plugin-react", "vite", "vitest"];
  link(folder.root, ...packages.map((name) => `node_modules/${name}`));
  const runAll = async () => ({
    tsc: await folder.run("tsc"),
    build: await folder.node("node_modules/vite/bin/vite.js", "build"),
    vitest: await folder.node("node_modules/vitest/vitest.mjs", "run", "--globals", "--no-color"),
    linter: await folder.node(resolve("node_modules/oxlint/bin/oxlint"), "src"),
  });
  const passed = { status: 0, output: expect.any(String) };
  expect(await runAll()).toEqual({ tsc: passed, build: passed, vitest: passed, linter: passed });

  folder.write({ "src/App.tsx": app(0) });
  const failed = { status: 1, output: expect.stringContaining("PosInt must be an integer from 1 to 2147483647") };
  expect(await runAll()).toEqual({ tsc: passed, build: failed, vitest: failed, linter: failed });
});
