// The documented set-up, in a project laid out as create-next-app does, with the default Turbopack build.
import { mkdirSync, symlinkSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { documented } from "../support/examples.js";
import { project, run } from "../support/project.js";
import { errorsIn, installed } from "./support.js";

const env = { ...process.env, CI: "1", NEXT_TELEMETRY_DISABLED: "1", NEXT_IGNORE_INCORRECT_LOCKFILE: "1" };

const page = (size) => `import { PosInt } from "anyvals";
import { columns } from "@/lib/layout";
export default function Home() {
  return <p>{[PosInt(7), ${size} as PosInt, columns(3)].join(" and ")}</p>;
}`;

const layout = (least) => `import type { PosInt } from "anyvals/implicit";
export const columns = (count: PosInt): PosInt => Math.max(${least}, count - 1);`;

function application() {
  const files = {
    "package.json": { private: true, ...JSON.parse(documented("frameworks", "Next.js", "json")) },
    "tsconfig.json": {
      compilerOptions: {
        target: "ES2017",
        lib: ["dom", "dom.iterable", "esnext"],
        module: "esnext",
        moduleResolution: "bundler",
        jsx: "react-jsx",
        allowJs: true,
        esModuleInterop: true,
        incremental: true,
        isolatedModules: true,
        noEmit: true,
        resolveJsonModule: true,
        skipLibCheck: true,
        strict: true,
        plugins: [{ name: "next" }],
        paths: { "@/*": ["./*"] },
      },
      include: ["next-env.d.ts", "**/*.ts", "**/*.tsx", ".next/types/**/*.ts", ".next/dev/types/**/*.ts"],
      exclude: ["node_modules"],
    },
    "next.config.ts": "export default {};",
    // `LayoutProps` exists only once Next has generated its types.
    "app/layout.tsx":
      'export default function Layout({ children }: LayoutProps<"/">) { return <html><body>{children}</body></html>; }',
  };
  // Turbopack follows no link out of the workspace, so the project must be inside the folder that has Next installed.
  const folder = project("5.9", files, resolve("test/frameworks"));
  mkdirSync(folder.path("node_modules/.bin"));
  symlinkSync(folder.bin("anyvals"), folder.path("node_modules/.bin/anyvals"));
  symlinkSync(installed("next/dist/bin/next"), folder.path("node_modules/.bin/next"));
  return { ...folder, build: () => run("npm", ["run", "--silent", "build"], { cwd: folder.root, env }) };
}

test("npm run build fails on invalid values in a fresh checkout, and builds once they are fixed", async () => {
  const folder = application();
  folder.write({ "app/page.tsx": page("-5"), "lib/layout.ts": layout(0) });
  const failed = await folder.build();
  expect(errorsIn(failed.output), failed.output).toEqual(["app/page.tsx:4 TS700004", "lib/layout.ts:2 TS700009"]);
  expect([failed.status, folder.has(".next/BUILD_ID")]).toEqual([1, false]);

  folder.write({ "app/page.tsx": page("5"), "lib/layout.ts": layout(1) });
  expect(await folder.build()).toEqual({ status: 0, output: expect.stringContaining("(Turbopack)") });
  expect(folder.read(".next/server/app/index.html")).toContain("<p>7 and 5 and 2</p>");
});
