import { expect, test } from "vitest";
import { documented } from "../support/examples.js";
import { componentTests } from "./components.js";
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
  // The generated code does not show that these values change. Each marked cast can fail at run time.
  changing: {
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
};

componentTests("vue", vue);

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
