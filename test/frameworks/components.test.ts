// Vue and Svelte components, through the frameworks' own generators and compilers.
import { spawn } from "node:child_process";
import { describe, expect, onTestFinished, test } from "vitest";
import { errorSites, plugin } from "../support/project.js";
import { application, errorsIn, installed, markedIn } from "./support.js";

const vue = {
  child: (from) => `<script setup lang="ts">
import type { PosInt } from "${from}";
defineProps<{ size: PosInt }>();
</script>
<template>{{ size }}</template>`,
  branded: `<script setup lang="ts">
import { PosInt } from "anyvals";
import { ref } from "vue";
import Child from "./Child.vue";
const props = defineProps<{ given?: PosInt }>();
const count = ref(1);
const good = 5 as PosInt;
const bad = -5 as PosInt; // TS700004
</script>

<template>
  <p>é😀 {{ good }} {{ bad }} {{ PosInt(1) }}</p>
  <p>{{ PosInt(0) }}</p> <!-- TS700001 -->
  <Child :size="good" />
  <Child :size="props.given ?? PosInt(20)" />
  <Child :size="count as PosInt" /> <!-- TS700005 -->
  <Child :size="0" /> <!-- TS700009 -->
  <Child v-if="PosInt.isValid(count)" :size="count" />
  <Child v-for="(_, index) in ['a']" :size="index as PosInt" /> <!-- TS700005 -->
  <button @click="count = -1 as PosInt" /> <!-- TS700004 -->
</template>`,
  implicit: `<script setup lang="ts">
import type { PosInt } from "anyvals/implicit";
import { ref } from "vue";
import Child from "./Child.vue";
const props = defineProps<{ given?: PosInt }>();
const count = ref(1);
const good: PosInt = 5;
const bad: PosInt = -5; // TS700009
</script>

<template>
  <p>{{ good }} {{ bad }}</p>
  <Child :size="20" />
  <Child :size="good" />
  <Child :size="props.given ?? 20" />
  <Child :size="0" /> <!-- TS700009 -->
  <Child :size="count" /> <!-- TS700009 -->
</template>`,
  component: (script, template = "", lang = ' lang="ts"') =>
    `<script setup${lang}>\n${script}\n</script>\n<template><p>{{ ${template || 1} }}</p></template>`,
  missing: "vue-tsc",
  generator: "@vue/language-core",
};

const svelte = {
  child: (from) => `<script lang="ts">
import type { PosInt } from "${from}";
let { size }: { size: PosInt } = $props();
</script>
{size}`,
  branded: `<script lang="ts">
import { PosInt } from "anyvals";
import Child from "./Child.svelte";
let { given }: { given?: PosInt } = $props();
let count = $state(1);
const good = 5 as PosInt;
const bad = -5 as PosInt; // TS700004
</script>

<p>é😀 {good} {bad} {PosInt(1)}</p>
<p>{PosInt(0)}</p> <!-- TS700001 -->
<Child size={good} />
<Child size={given ?? PosInt(20)} />
<Child size={count as PosInt} /> <!-- TS700005 -->
<Child size={0} /> <!-- TS700009 -->
{#if PosInt.isValid(count)}<Child size={count} />{/if}
{#if Number.isInteger(count) && count > 0 && count < 9}<Child size={count as PosInt} />{/if}
{#each ["a"] as _, index}<Child size={index as PosInt} />{/each} <!-- TS700005 -->
<button onclick={() => (count = -1 as PosInt)}>a</button> <!-- TS700004 -->`,
  implicit: `<script lang="ts">
import type { PosInt } from "anyvals/implicit";
import Child from "./Child.svelte";
let { given }: { given?: PosInt } = $props();
let count = $state(1);
const good: PosInt = 5;
const bad: PosInt = -5; // TS700009
</script>

<p>{good} {bad}</p>
<Child size={20} />
<Child size={good} />
<Child size={given ?? 20} />
<Child size={0} /> <!-- TS700009 -->
<Child size={count} /> <!-- TS700009 -->
{#each ["a"] as _, index}<Child size={index} />{/each} <!-- TS700009 -->`,
  component: (script, template = "", lang = ' lang="ts"') =>
    `<script${lang}>\n${script}\n</script>\n<p>{${template || 1}}</p>`,
  missing: "svelte2tsx",
  generator: "svelte2tsx",
};

const header = 'import { PosInt } from "anyvals";';
const warningsIn = (output) => output.match(/components such as .*/g);

describe.each(Object.entries({ vue, svelte }))("%s", (name, { child, component, missing, generator, ...sources }) => {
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
      errorsIn(await server.transformRequest(`/${app}`).then(() => "", String)),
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
});

test("a Svelte prop is not taken to keep its default", async () => {
  const text = svelte.component(`${header}\nexport let size = 5;\nconst first = size as PosInt;`, "first");
  const { output } = await application("svelte", { "src/App.svelte": text }).run("anyvals", "check", "--components");
  expect(errorsIn(output)).toEqual(["src/App.svelte:4 TS700005"]);
});

test("a Svelte component that does not parse is an error", async () => {
  const { output } = await application("svelte", { "src/App.svelte": "<p>\n{#if}" }).run(
    "anyvals",
    "check",
    "--components",
  );
  expect(errorsIn(output)).toEqual(["src/App.svelte:2 TS1012"]);
});

test("Vue's compiler gives a refined prop the run-time type Number, so a valid value does not warn", async () => {
  const folder = application("vue", {
    "src/Props.vue": `<script setup lang="ts">
import type { PosInt, PosLong, PosWhole } from "anyvals";
import type { PosZInt } from "anyvals/implicit";
defineProps<{ size: PosInt; count: PosWhole | "auto"; id: PosLong; offset: PosZInt }>();
</script>
<template>{{ size }} {{ count }} {{ id }} {{ offset }}</template>`,
    "render.js": `import vue from "@vitejs/plugin-vue";
      import { createServer } from "vite";
      import { createSSRApp } from "vue";
      import { renderToString } from "vue/server-renderer";
      const server = await createServer({ plugins: [vue()], server: { middlewareMode: true, ws: false }, logLevel: "silent" });
      const { default: Props } = await server.ssrLoadModule("/src/Props.vue");
      console.log(await renderToString(createSSRApp(Props, { size: 5, count: 6, id: 7n, offset: 0 })));
      console.log(Props.props.size.type.name, Props.props.offset.type.name);
      await server.close();`,
  });
  expect(await folder.node("render.js")).toEqual({ status: 0, output: "5 6 7 0\nNumber Number\n" });
});
