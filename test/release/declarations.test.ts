import { describe, expect, test } from "vitest";
import { entryPoints, portable } from "../support/entry-points.js";
import { link } from "../support/npm.js";
import { errorLines, everyCompiler, project, tsconfig } from "../support/project.js";

// The expected errors prove that the types have not fallen back to `any`.
const use = `
import { defineRange, type Infer, Int, PosInt, PosLong, type PosZDouble, withGood } from "anyvals";
export const Port = defineRange("Port", Int, { min: 1, max: 65535 });
export const port: Infer<typeof Port> = Port(8080);
export const wider: PosZDouble = PosInt(42);
export const pair = withGood(PosInt.parseString("1"), PosLong.parseString("2"), (a, b) => ({ a, b }));
// @ts-expect-error
PosInt(0);
// @ts-expect-error
Port(70000);
// @ts-expect-error
export const narrower: PosInt = wider;
`;

const settings = {
  "Node, from both formats": { files: ["a.mts", "b.cts"], options: {} },
  "a bundler, on ES2020 with the strictest options": {
    files: ["a.ts"],
    options: {
      module: "esnext",
      moduleResolution: "bundler",
      target: "es2020",
      lib: ["es2020"],
      exactOptionalPropertyTypes: true,
      noUncheckedIndexedAccess: true,
      verbatimModuleSyntax: true,
    },
  },
};

const adapters = ["anyvals/zod", "anyvals/valibot"];

describe.each(everyCompiler)("on TypeScript %s the declarations compile, without skipLibCheck,", (compiler) => {
  // The ts-patch plugin's types are those of the compiler API of TypeScript 5 and 6.
  const left = [...adapters, compiler === "7" && "anyvals/transformer"];
  const entries = entryPoints.filter(({ name }) => !left.includes(name));
  const reexport = (entry, index) =>
    `export ${portable.includes(entry) ? `* as entry${index}` : `{ default as entry${index} }`} from "${entry.name}";\n`;
  const source = entries.map(reexport).join("") + use;

  test.each(Object.entries(settings))("for %s", async (_, { files, options }) => {
    const app = project(compiler, {
      "tsconfig.json": tsconfig({ ...options, skipLibCheck: false, declaration: true, outDir: "out" }, { files }),
      ...Object.fromEntries(files.map((name) => [name, source])),
    });
    link(app.root, "node_modules/fast-check");
    expect(await app.run("tsc")).toEqual({ status: 0, output: "" });
  });
});

// Their libraries' own declarations ask for more than ES2020, and are too large to check on every compiler.
test("the adapters' declarations compile, without skipLibCheck", async () => {
  const text = adapters.map((name) => `export * from "${name}";`).join("\n");
  const config = tsconfig({ skipLibCheck: false, noEmit: true }, { files: ["a.mts", "b.cts"] });
  const app = project("7", { "tsconfig.json": config, "a.mts": text, "b.cts": text });
  link(app.root, "node_modules/zod", "node_modules/valibot");
  const { output } = await app.run("tsc", "--listFiles");
  expect(output).toContain("adapters/zod.d.mts");
  expect(errorLines(output).filter((line) => !/^\S*node_modules\/(zod|valibot)\//.test(line))).toEqual([]);
});
