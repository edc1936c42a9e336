import { defineConfig } from "vitest/config";

// These folders of test/ are slow, or need the registry or a browser. Each runs alone, as `vitest --mode <folder>`.
const apart = ["matrix", "tools", "frameworks", "release", "browser"];

// `vitest --mode node` runs what may differ between versions of Node: Intl, number text, printing, generated code,
// loading in both formats, and the processes and files of the tools.
const dependsOnNode = [
  "test/{parse,compile}/**/*.test.ts",
  "test/{example,result/printing,types/copies,validate/fields}.test.ts",
  "test/transformer/{fixtures,service}.test.ts",
  "test/release/tarball.test.ts",
  "test/tools/linters.test.ts",
];

function filesFor(mode: string) {
  if (mode === "node") return { include: dependsOnNode };
  if (apart.includes(mode)) return { include: [`test/${mode}/**/*.test.ts`], exclude: ["**/node_modules/**"] };
  return { include: ["test/**/*.test.ts"], exclude: ["**/node_modules/**", ...apart.map((name) => `test/${name}/**`)] };
}

export default defineConfig(({ mode }) => ({
  test: {
    ...filesFor(mode),
    setupFiles: ["test/support/seed.ts"],
    // Files share a worker, and so one warm TypeScript. Bundlers change the process that they run in.
    isolate: ["tools", "frameworks", "browser"].includes(mode),
    unstubEnvs: true,
    // Other tools' file watchers depend on timing. In CI such a test gets a second try, which the log shows.
    retry: mode === "tools" && process.env.CI ? 1 : 0,
    // Many tests start a real compiler. The limit catches a hang; it measures nothing.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // Workers mostly wait for those compilers, so no core needs sparing.
    maxWorkers: "100%",
    // Node loads the built package itself, as it does for users.
    server: { deps: { external: [/\/dist\//] } },
  },
}));
