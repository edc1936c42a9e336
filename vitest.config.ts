import { defineConfig } from "vitest/config";

// These folders of test/ are slow, or need the registry or a browser. Each runs alone, as `vitest --mode <folder>`.
const apart = ["matrix", "tools", "release", "browser"];

export default defineConfig(({ mode }) => ({
  test: {
    include: [apart.includes(mode) ? `test/${mode}/**/*.test.ts` : "test/**/*.test.ts"],
    exclude: ["**/node_modules/**", ...apart.filter((name) => name !== mode).map((name) => `test/${name}/**`)],
    setupFiles: ["test/support/seed.ts"],
    // Many tests start a real compiler. The limit catches a hang; it measures nothing.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // Workers mostly wait for those compilers, so no core needs sparing.
    maxWorkers: "100%",
    // Node loads the built package itself, as it does for users.
    server: { deps: { external: [/\/dist\//] } },
  },
}));
