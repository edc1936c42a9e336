// Vue and Svelte components, through the frameworks' own generators and compilers.
import { spawn } from "node:child_process";
import { describe, expect, onTestFinished, test } from "vitest";
import { documented } from "../support/examples.js";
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
  <!-- @vue-expect-error -->
  <Child :size="0" />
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
  <!-- @vue-ignore -->
  <Child :size="0" />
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
{#each ["a"] as _, index}<Child size={index} />{/each} <!-- TS700009 -->
<button onclick={() => count--}>a</button>`,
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
});

// The generated code does not show these changes. Each marked cast can fail at run time.
const changing = {
  vue: {
    "src/App.vue": `<script setup lang="ts">
import { PosInt } from "anyvals";
let clicks = 1;
let typed = 1;
let valid: PosInt = PosInt(1);
const fixed = 1;
const { size = 5, label } = defineProps<{ size?: number; label?: string }>();
if (!(size >= 1 && size <= 9 && label)) throw new Error();
const all = () => [
  clicks as PosInt, // TS700005
  typed as PosInt, // TS700005
  Math.ceil(size) as PosInt, // TS700005
  (valid * 1) as PosInt,
  fixed as PosInt,
  label.length,
];
</script>
<template>
  <button @click="clicks--">{{ all() }}</button>
  <button @click="valid--" /> <!-- TS700006 -->
  <input v-model.number="typed" />
  <p>{{ clicks as PosInt }}</p> <!-- TS700005 -->
  <!-- anyvals-ignore: on purpose -->
  <p>{{ clicks as PosInt }}</p>
  <!-- anyvals-ignore -->
  <p>{{ PosInt(0) }}</p> <!-- TS2345 -->
</template>`,
  },
  svelte: {
    "src/App.svelte": `<script lang="ts">
import { PosInt } from "anyvals";
let count = $state(1);
let { size, other, label }: { size: number; other: PosInt; label?: string } = $props();
count = 5;
const first = $derived(count as PosInt); // TS700005
const double = $derived(other * 2);
if (!(size >= 1 && size <= 9 && double >= 1 && double <= 9 && label)) throw new Error();
const second = $derived(Math.ceil(size) as PosInt); // TS700005
</script>
<button onclick={() => count--}>{first} {second} {label.length}</button>
{Math.ceil(size) as PosInt} <!-- TS700005 -->
{Math.ceil(double) as PosInt} <!-- TS700005 -->
{#if other > 1}<p>{(other - 1) as PosInt}</p>{/if}
<!-- anyvals-ignore: on purpose -->
{count as PosInt}`,
    "src/Legacy.svelte": `<script lang="ts">
import { PosInt } from "anyvals";
export let size = 5;
const first = size as PosInt; // TS700005
if (!(size >= 1 && size <= 9)) throw new Error();
</script>
{first} {Math.ceil(size) as PosInt} <!-- TS700005 -->`,
  },
};

test.each(Object.entries(changing))("a proof allows for what %s can change", async (name, files) => {
  const folder = application(name, { ...files, "src/main.ts": "export {};" });
  const { output } = await folder.run("anyvals", "check", "--components");
  expect(errorsIn(output), output).toEqual(markedIn(files));
  expect(output).not.toContain(".value");
  // Strict flow may reword an error, but must find nothing in the generated code.
  const linesOf = (errors) => errors.map((error) => error.split(" ")[0]);
  const strict = await folder.run("anyvals", "check", "--components", "--strictFlow");
  expect(linesOf(errorsIn(strict.output)), strict.output).toEqual(linesOf(markedIn(files)));
});

test("the documented Vue component has its prop checked", async () => {
  const files = {
    "src/Pager.vue": documented("frameworks", "Vue and Svelte", "vue"),
    "src/App.vue": `<script setup lang="ts">import Pager from "./Pager.vue";</script>
<template>
  <Pager :size="20" />
  <Pager :size="0" /> <!-- TS700009 -->
</template>`,
  };
  const folder = application("vue", { ...files, "vite.config.js": documented("frameworks", "Vue and Svelte", "js") });
  const { output } = await folder.node(installed("vite/bin/vite.js"), "build");
  expect([...new Set(errorsIn(output))], output).toEqual(markedIn(files));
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
