import { expect, test } from "vitest";
import { errorSites, plugin, project, tsconfig } from "../support/project.js";

const library = {
  "lib/tsconfig.json": tsconfig({ declaration: true, outDir: "../node_modules/library" }),
  "lib/index.mts": `import { defineRange, type Infer, Int } from "anyvals";
export const Port = defineRange("Port", Int, { min: 1, max: 65535 });
export type Port = Infer<typeof Port>;
export const listen = (port: Port) => port;`,
};

const main = `import { listen, Port } from "library/index.mjs";
export let port = Port(65535);
listen(443);
listen(0);
Port(70000);
Port.ensuringValid(2 ** 16);
0 as Port;
Date.now() as Port;
port++;
Port(JSON.parse("1"));
Port(1.00000000000000001);`;
const codes = ["TS700009", "TS700001", "TS700003", "TS700004", "TS700005", "TS700006", "TS700007", "TS700008"];

test.each([
  ["5.9", ["tspc"]],
  ["6", ["tspc"]],
  ["7", ["anyvals", "check"]],
])("a range from another package's declarations keeps every rule on TypeScript %s", async (compiler, command) => {
  const folder = project(compiler, {
    ...library,
    "tsconfig.json": tsconfig({ plugins: [{ ...plugin, implicitLiterals: true }] }, { files: ["main.ts"] }),
    "main.ts": main,
  });
  expect(await folder.run("tsc", "-p", "lib")).toEqual({ status: 0, output: "" });
  const found = errorSites((await folder.run(...command)).output).map((site) => site.replace(/,\d+/, ""));
  expect(found).toEqual(codes.map((code, index) => `main.ts(${index + 4}) ${code}`));
  if (command[0] === "tspc") expect(folder.read("main.js")).toContain("port = 65535;");
});
