import { cpSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { resolve } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { errorLines, project, run, temporaryFolder } from "../support/project.js";

let started;
beforeAll(async () => {
  const [, script] = JSON.parse(readFileSync("package.json", "utf8")).scripts.start.split(" ");
  started = await run(process.execPath, [script]);
});

describe("npm start", () => {
  test("reports the shipped file", () => {
    expect(started.status, started.output).toBe(0);
    expect(started.output).toContain('line 6, discount "120": Must be at most 100');
    expect(started.output).toContain("Total: 1265.06 (good rows: 5 of 8)");
  });

  test("finds a file from npm's caller's folder, and fails for its bad cell", async () => {
    const folder = temporaryFolder();
    folder.write({ "my orders.csv": "order,quantity,price,discount\n1,0,2,\n" });
    const env = { ...process.env, INIT_CWD: folder.root };
    expect(await run(process.execPath, ["examples/orders/dist/main.js", "my orders.csv"], { env })).toEqual({
      status: 1,
      output: 'line 2, quantity "0": Must be at least 1\nTotal: 0.00 (good rows: 0 of 1)\n',
    });
  });

  test("shows one compiler error for each mistake", () => {
    const lines = readFileSync("examples/orders/mistakes/literals.ts", "utf8").split("\n");
    const statements = lines.flatMap((line, index) => (/^(?!import|\/\/)\S/.test(line) ? [index + 1] : []));
    expect(errorLines(started.output).map((line) => Number(line.match(/\((\d+),/)[1]))).toEqual(statements);
    expect(started.output).toContain("Percent must be an integer from 0 to 100, but got 120");
  });

  test("builds with the plugin, which erases literal calls", () => {
    expect(readFileSync("examples/orders/dist/order.js", "utf8")).toMatch(/discount: optional\(.*, 0\)/);
  });

  test("fails if the mistakes compile", async () => {
    const folder = project("6", {});
    cpSync("examples/orders", folder.root, { recursive: true, filter: (path) => !/(dist|node_modules)$/.test(path) });
    mkdirSync(folder.path("node_modules/@types"));
    for (const name of ["csv-parse", "@types/node"])
      symlinkSync(resolve("node_modules", name), folder.path("node_modules", name), "junction");
    folder.write({ "mistakes/literals.ts": "export {};" });
    expect(await folder.node("start.js")).toEqual({
      status: 1,
      output: expect.stringContaining("should have refused"),
    });
  });
});
