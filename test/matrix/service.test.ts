import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { rmSync } from "node:fs";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { errorSites, project, tsconfig } from "../support/project.js";
import { serviceTests } from "../support/service.js";

describe.each(["5.4", "6"])("TypeScript %s", serviceTests);

/** The running processes whose command line holds this text. */
const processesWith = (text) =>
  execFileSync("ps", ["-A", "-ww", "-o", "args="], { encoding: "utf8" })
    .split("\n")
    .filter((line) => line.includes(text));

test.each(["5.4", "6", "7"])("--watch reports again after each change on TypeScript %s", async (compiler) => {
  const folder = project(compiler, {
    "tsconfig.json": tsconfig(),
    "size.ts": "export const SIZE = 2 - 1;",
    "main.ts": 'import { PosInt } from "anyvals";\nimport { SIZE } from "./size.js";\nPosInt.ensuringValid(SIZE);',
  });
  const child = spawn(process.execPath, [folder.bin("anyvals"), "check", "--watch"], { cwd: folder.root });
  onTestFinished(() => child.kill());
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
  const patience = { timeout: 30_000 };
  /** Waits until the last run has ended with these errors. A run may have met a file half written. */
  const expectErrors = (...sites) =>
    vi.waitFor(() => {
      const lastRun = output.split("File change detected").at(-1);
      expect(lastRun).toMatch(new RegExp(`Found ${sites.length} errors?\\. Watching for file changes\\.\n$`));
      expect(errorSites(lastRun)).toEqual(sites);
    }, patience);

  await expectErrors();
  folder.write({ "size.ts": "export const SIZE = 1 - 1;" });
  await expectErrors("main.ts(3,22) TS700003");
  folder.write({ "new/file.ts": "export const a: string = 1;" });
  await expectErrors("main.ts(3,22) TS700003", "new/file.ts(1,14) TS2322");
  rmSync(folder.path("size.ts"));
  await expectErrors("main.ts(2,22) TS2307", "new/file.ts(1,14) TS2322");
  rmSync(folder.path("tsconfig.json"));
  await vi.waitFor(() => expect(output).toContain("there is no tsconfig"), patience);
  folder.write({ "tsconfig.json": tsconfig({}, { files: ["new/file.ts"] }) });
  await expectErrors("new/file.ts(1,14) TS2322");

  // The command, and on TypeScript 7 the compiler, which must not outlive even a kill that cannot be caught.
  expect(processesWith(folder.root)).toHaveLength(compiler === "7" ? 2 : 1);
  child.kill("SIGKILL");
  await once(child, "exit");
  await vi.waitFor(() => expect(processesWith(folder.root)).toEqual([]), patience);
});
