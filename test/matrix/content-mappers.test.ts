import { expect, test } from "vitest";
import { bundlers } from "../support/bundlers.js";
import { wrong } from "../support/like-tsc.js";
import { errorSites, project, tsconfig } from "../support/project.js";

const mapper = `let input = Buffer.alloc(0);
const prefix = "export const generated = 1;\\n\\n";
const answers = {
  initialize: () => ({ positionEncoding: "utf-16", diagnosticSource: "box" }),
  transform({ content }) {
    const start = content.indexOf("\\n") + 1;
    const code = content.slice(start);
    return { text: prefix + code, extension: ".ts", mappings: [[prefix.length, code.length, start, code.length, 0]] };
  },
};
process.stdin.on("data", (chunk) => {
  input = Buffer.concat([input, chunk]);
  for (let head; (head = /^Content-Length: (\\d+)\\r\\n\\r\\n/.exec(input)) && input.length >= head[0].length + +head[1]; ) {
    const { id, method, params } = JSON.parse(input.subarray(head[0].length, head[0].length + +head[1]));
    input = input.subarray(head[0].length + +head[1]);
    const body = JSON.stringify({ jsonrpc: "2.0", id, result: answers[method]?.(params) ?? {} });
    process.stdout.write("Content-Length: " + Buffer.byteLength(body) + "\\r\\n\\r\\n" + body);
  }
});`;

const contentMapper = { exec: [process.execPath, "mapper.cjs"] };
const mapping = (extension) => ({
  "node_modules/box/package.json": { name: "box", version: "1.0.0", typescript: { contentMapper } },
  "node_modules/box/mapper.cjs": mapper,
  "tsconfig.json": tsconfig({}, { contentMappers: [{ package: "box", extensions: [extension] }] }),
});

test("--runExternalCode lets a content mapper run, and our errors keep their place in its files", async () => {
  const folder = project("7", {
    ...mapping(".box"),
    "a.box": `<é>\nimport { PosInt } from "anyvals";\n${wrong}\nPosInt(0);`,
    "main.ts": 'import { a } from "./a.box";\nexport const b: number = a;',
  });
  const sites = async (...command) => errorSites((await folder.run(...command)).output);
  const [first, , last] = await sites("tsc", "--noEmit", "--runExternalCode");
  expect([first, last]).toEqual(["a.box(3,14) TS2322", "main.ts(2,14) TS2322"]);
  expect(await sites("anyvals", "check", "--runExternalCode")).toEqual([first, "a.box(4,8) TS700001", last]);
  expect(await sites("anyvals", "check")).toEqual(await sites("tsc", "--noEmit"));
});

test.each([
  ["anyvals", "export const size = 0 as PosInt;", "a.vue(3,21) TS700004"],
  ["anyvals/implicit", "export const size: PosInt = 0, good = 1 as PosInt;", "a.vue(3,29) TS700009"],
])("components that import %s are checked through a content mapper", async (from, line, site) => {
  const folder = project("7", {
    ...mapping(".vue"),
    "a.vue": `<é>\nimport type { PosInt } from "${from}";\n${line}`,
    "main.ts": 'export { size } from "./a.vue";',
  });
  expect(errorSites((await folder.run("anyvals", "check", "--components")).output)).toEqual([site]);
  expect(await bundlers["Vite 7"].build(folder, { components: true })).toContain(site.replace(" ", ": error "));
});
