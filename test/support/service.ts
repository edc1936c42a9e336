// What the service must do on any compiler. It is no entry point, so it is tested from its source.
import { rmSync } from "node:fs";
import { relative } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { openService } from "../../transformer/service/service.js";
import { plugin, project, tsconfig } from "./project.js";

const header = 'import { PosInt } from "anyvals";';
const uses = (from) => `${header}\nimport { SIZE } from "${from}";\nPosInt.ensuringValid(SIZE);`;
/** Its declaration is `number` whatever the value, so only a look at the source tells. */
const size = (value) => `export const SIZE = ${value} * 1;`;
const throws = [700003];

function open(compiler, files, options = {}) {
  const folder = project(compiler, files);
  const service = openService({ cwd: folder.root, ...options });
  onTestFinished(service.close);
  const codes = (name) => service.check(name)?.reports.map(({ code }) => code);
  /** Writes files, or with null removes them, and gives whether the service finds that this matters. */
  const save = (changes) => {
    for (const [name, content] of Object.entries(changes))
      if (content === null) rmSync(folder.path(name), { recursive: true });
      else folder.write({ [name]: content });
    return service.refresh();
  };
  return { folder, service, codes, save };
}

export function serviceTests(compiler) {
  test("an edit is rechecked where it reaches, and nowhere else", () => {
    const { folder, service, codes, save } = open(compiler, {
      "tsconfig.json": tsconfig(),
      "size.ts": size(1),
      "middle.ts": 'export * from "./size.js";',
      "main.ts": uses("./middle.js"),
      "other.ts": `${header}\nPosInt.ensuringValid(LIMIT);`,
      "global.d.ts": "declare const LIMIT: 1;",
    });
    const other = service.check("other.ts").reports;
    expect([codes("main.ts"), other]).toEqual([[], []]);
    const dependencies = service.dependenciesOf("main.ts").map((name) => relative(folder.root, name));
    expect(dependencies.sort()).toEqual(["global.d.ts", "main.ts", "middle.ts", "size.ts", "tsconfig.json"]);

    service.update("size.ts", size(0));
    expect(codes("main.ts")).toEqual(throws);
    service.update("size.ts", undefined);
    expect(codes("main.ts")).toEqual([]);
    expect(save({ "notes.txt": "", "size.ts~": "" })).toBe(false);
    expect(save({ "size.ts": size(-1) })).toBe(true);
    expect(codes("main.ts")).toEqual(throws);
    expect(service.check("other.ts").reports).toBe(other);

    save({ "global.d.ts": "declare const LIMIT: 0;" });
    expect(codes("other.ts")).toEqual(throws);
    save({ "global.d.ts": "export {};" });
    expect(codes("other.ts")).toEqual([]);
    service.update("middle.ts", "export {}; declare global { const LIMIT: 0 }");
    expect(codes("other.ts")).toEqual(throws);
  });

  test("files, packages and tsconfigs come and go", () => {
    const { service, codes, save } = open(compiler, {
      "tsconfig.json": { extends: "./base.json" },
      "base.json": tsconfig({}, { include: ["src"] }),
      "src/main.ts": uses("../lib/size.js"),
      "loose.ts": uses("size"),
    });
    expect([codes("src/main.ts"), codes("loose.ts"), codes("src/new.ts")]).toEqual([[], undefined, undefined]);
    service.update("src/new.ts", `${header} PosInt(0);`);
    expect(codes("src/new.ts")).toEqual([700001]);
    service.update("src/new.ts", undefined);
    expect(codes("src/new.ts")).toBe(undefined);

    save({ "lib/size.ts": size(0) });
    expect([codes("src/main.ts"), codes("lib/size.ts")]).toEqual([throws, []]);
    save({ lib: null, "base.json": tsconfig() });
    expect([codes("src/main.ts"), codes("loose.ts")]).toEqual([[], []]);
    save({
      "node_modules/size/package.json": { types: "a.d.ts" },
      "node_modules/size/a.d.ts": "export const SIZE: 0;",
    });
    expect(codes("loose.ts")).toEqual(throws);

    save({ "base.json": '{ "compilerOptions": { "strickt": true } }' });
    expect(() => codes("loose.ts")).toThrow("base.json(1,24): error TS5025");
    save({ "base.json": tsconfig() });
    expect(codes("loose.ts")).toEqual(throws);
    save({ "tsconfig.json": null });
    expect(() => codes("loose.ts")).toThrow("there is no tsconfig.json");
  });

  test("a constant is followed into a referenced project, as that changes", () => {
    const part = (rest?) => tsconfig({ composite: true, outDir: "out" }, rest);
    const forms = "SIZE, Limits.Inner.SIZE, table.size, taken, fallback".split(", ");
    const { folder, service, codes } = open(compiler, {
      "tsconfig.json": { files: [], references: [{ path: "tsconfig.app.json" }] },
      "tsconfig.app.json": part({ include: ["src"], references: [{ path: "lib" }] }),
      "lib/tsconfig.json": part(),
      "lib/size.ts": size(1),
      "lib/global.d.ts": "declare const LIMIT: 2;",
      "lib/index.ts": `import { SIZE as BASE } from "./size.js";
        export const SIZE = Math.min(BASE, LIMIT), table = { size: BASE + 0 } as const, { size: taken } = table;
        export namespace Limits.Inner { export const SIZE = BASE * 2; }
        export default BASE * 3;`,
      "src/main.ts": `${header} import fallback, { Limits, SIZE, table, taken } from "../lib/index.js";
        ${forms.map((form) => `PosInt.ensuringValid(${form});`).join("\n")}`,
      "src/other.ts": header,
    });
    const other = service.check("src/other.ts").reports;
    expect(codes("src/main.ts")).toEqual([]);
    expect(service.dependenciesOf("src/main.ts")).toContain(folder.path("lib/size.ts"));
    service.update("lib/size.ts", size(0));
    expect(codes("src/main.ts")).toEqual(forms.flatMap(() => throws));
    expect(service.check("src/other.ts").reports).toBe(other);
  });

  test("an error that belongs to no file comes and goes with an edit", () => {
    const { service } = open(compiler, { "tsconfig.json": tsconfig({ lib: ["es5"] }), "main.ts": "export {};" });
    const codes = ["export {};", "export async function* a() {}", "export {};"].map((text) => {
      service.update("main.ts", text);
      return [
        ...new Set(
          service
            .ownerOf("main.ts")
            .project.problems()
            .map(({ code }) => code),
        ),
      ];
    });
    expect(codes).toEqual([[], [2318], []]);
  });

  test("the plugin's entry switches strict flow on", () => {
    const main = `${header}\nexport const size: PosInt = JSON.parse("0");`;
    const { codes, save } = open(compiler, { "tsconfig.json": tsconfig({ plugins: [plugin] }), "main.ts": main });
    expect(codes("main.ts")).toEqual([]);
    save({ "tsconfig.json": tsconfig({ plugins: [{ ...plugin, strictFlow: true }] }) });
    expect(codes("main.ts")).toEqual([700101]);
  });

  test("bare literals in memory follow the text", () => {
    const typed = (value) => `${header}\nexport const size: PosInt = ${value};`;
    const plugins = [{ ...plugin, implicitLiterals: true }];
    const { service } = open(compiler, { "tsconfig.json": tsconfig({ plugins }), "main.ts": typed(1) });
    const errors = [1, 2, 0, 3].map((value) => {
      service.update("main.ts", typed(value));
      return service.ownerOf("main.ts").project.problems().length;
    });
    expect(errors).toEqual([0, 0, 1, 0]);
  });
}
