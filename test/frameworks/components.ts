// The tests that Vue and Svelte share, run with the frameworks' own generators and compilers.
import { spawn } from "node:child_process";
import { describe, expect, onTestFinished, test } from "vitest";
import { errorSites, plugin } from "../support/project.js";
import { application, errorsIn, installed, markedIn } from "./support.js";

const header = 'import { PosInt } from "anyvals";';
const warningsIn = (output) => output.match(/components such as .*/g);

export function componentTests(name, { child, component, missing, generator, changing, ...sources }) {
  const app = `src/App.${name}`;
  const check = (folder, ...args) => folder.run("anyvals", "check", ...args);

  describe.each([
    ["branded", "anyvals"],
    ["implicit", "anyvals/implicit"],
  ])("with %s types", (kind, from) => {
    const files = { [app]: sources[kind], [`src/Child.${name}`]: child(from) };

    test.each(["5.9", "6"])("the command reports at the component's lines, on TypeScript %s", async (compiler) => {
      const { status, output } = await check(application(name, files, { compiler }), "--components");
      expect(errorsIn(output), output).toEqual(markedIn(files));
      expect(output).not.toMatch(/__VLS|__svelte|Ω|anyvals: /);
      expect(status).toBe(1);
    });

    test("Vite refuses the same lines, and builds without them", async () => {
      const folder = application(name, files);
      const { status, output } = await folder.build({ components: true });
      expect([status, [...new Set(errorsIn(output))]], output).toEqual([1, markedIn(files)]);
      folder.write({ [app]: sources[kind].replace(/^.*(\/\/|<!--) TS\d+.*$/gm, "").replace(/\{+ ?bad ?\}+/, "") });
      expect(await folder.build({ components: true })).toMatchObject({ status: 0 });
    });
  });

  test("columns and code frames are the component's", async () => {
    const folder = application(name, { [app]: component(header, '"é😀" + PosInt(0)').replaceAll("\n", "\r\n") });
    const line = folder.read(app).split("\r\n")[3];
    expect(errorSites((await check(folder, "--components")).output)).toEqual([
      `${app}(4,${line.indexOf("0") + 1}) TS700001`,
    ]);
    expect((await check(folder, "--components", "--pretty")).output).toContain(line);
  });

  test("a hazard in a template is reported at its line", async () => {
    const folder = application(name, { [app]: component("const width = 4;", '"-".repeat(width - 8)') });
    expect(errorsIn((await check(folder, "--components", "--hazards")).output)).toEqual([`${app}:4 TS700202`]);
  });

  test("the compiler's own errors are at the component's lines too", async () => {
    const folder = application(name, { [app]: component("const text: string = 1;", "text.nothing") });
    expect(errorsIn((await check(folder, "--components")).output)).toEqual([`${app}:2 TS2322`, `${app}:4 TS2339`]);
  });

  test("without the switch, one warning says that components were not checked", async () => {
    const files = { [app]: sources.branded, [`src/Child.${name}`]: child("anyvals") };
    const folder = application(name, files);
    const warning = [expect.stringContaining("were not checked: pass --components")];
    expect(warningsIn((await check(folder)).output)).toEqual(warning);
    expect(warningsIn((await check(folder, app)).output)).toEqual(warning);
    const { status, output } = await folder.build();
    expect([status, warningsIn(output)]).toEqual([0, warning]);
  });

  test.each([
    ["without the generator", { without: [missing] }, `run npm i -D ${generator}`],
    ["on TypeScript 7 without a content mapper", { compiler: "7" }, `needs a content mapper for .${name} files`],
  ])("%s, one warning says what is needed", async (_, setup, words) => {
    const folder = application(name, { [app]: component(header, "PosInt(0)") }, setup);
    const warning = [expect.stringContaining(words)];
    expect(warningsIn((await check(folder, "--components")).output)).toEqual(warning);
    expect(warningsIn((await folder.build({ components: true })).output)).toEqual(warning);
  });

  test("the tsconfig's plugin entry is a switch too", async () => {
    const folder = application(name, { [app]: component(header, "PosInt(0)") });
    const config = JSON.parse(folder.read("tsconfig.app.json"));
    config.compilerOptions.plugins = [{ ...plugin, components: true }];
    folder.write({ "tsconfig.app.json": config });
    expect(errorsIn((await check(folder)).output)).toEqual([`${app}:4 TS700001`]);
  });

  test("a JavaScript component follows checkJs", async () => {
    const folder = application(name, { [app]: component(header, "PosInt(0)", "") });
    expect(errorsIn((await check(folder, "--components", "--allowJs", "--checkJs")).output)).toEqual([
      `${app}:4 TS700001`,
    ]);
    const { status, output } = await check(folder, "--components", "--checkJs", "false");
    expect([status, output]).toEqual([0, expect.stringContaining("JavaScript needs checkJs")]);
  });

  test("--fix leaves a component as it is", async () => {
    const text = component(`${header}\nconst size: PosInt = 5;`, "size + PosInt(1)");
    const folder = application(name, { [app]: text });
    const { output } = await check(folder, "--components", "--fix");
    expect([errorsIn(output), folder.read(app)]).toEqual([[`${app}:3 TS700009`], text]);
  });

  test("the command's watch mode and Vite's server follow a component and what it imports", async () => {
    const claim = (value) =>
      component(`${header}\nimport { SIZE } from "./size";\nconst size = (SIZE - ${value}) as PosInt;`, "size");
    const folder = application(name, { [app]: claim(1), "src/size.ts": "export const SIZE = 1 + 1;" });
    folder.configure({ components: true });
    const { createServer } = await import(installed("vite/dist/node/index.js"));
    const settings = { server: { middlewareMode: true, ws: false }, optimizeDeps: { noDiscovery: true } };
    const server = await createServer({ root: folder.root, logLevel: "silent", ...settings });
    onTestFinished(() => server.close());
    const watcher = spawn(process.execPath, [folder.bin("anyvals"), "check", "--components", "-w"], {
      cwd: folder.root,
    });
    onTestFinished(() => void watcher.kill());
    let output = "";
    watcher.stdout.on("data", (chunk) => {
      output += chunk;
    });
    const results = async () => [
      errorsIn(
        await server.transformRequest(`/${app}`).then(
          () => "",
          ({ message }) => message,
        ),
      ),
      output.endsWith("changes.\n") && errorsIn(output.split("compilation").at(-1)),
    ];
    const refused = [`${app}:4 TS700004`];
    for (const [files, errors] of [
      [{}, []],
      [{ "src/size.ts": "export const SIZE = 1 + 0;" }, refused],
      [{ [app]: claim(0) }, []],
      [{ [app]: claim(2) }, refused],
    ]) {
      folder.write(files);
      await expect.poll(results, { timeout: 60_000 }).toEqual([errors, errors]);
    }
  });

  test("a proof allows for what the framework can change", async () => {
    const folder = application(name, { ...changing, "src/main.ts": "export {};" });
    const { output } = await folder.run("anyvals", "check", "--components");
    expect(errorsIn(output), output).toEqual(markedIn(changing));
    expect(output).not.toContain(".value");
    // Strict flow may reword an error, but must find nothing in the generated code.
    const linesOf = (errors) => errors.map((error) => error.split(" ")[0]);
    const strict = await folder.run("anyvals", "check", "--components", "--strictFlow");
    expect(linesOf(errorsIn(strict.output)), strict.output).toEqual(linesOf(markedIn(changing)));
  });
}
