import { expect, test } from "vitest";
import { componentTests } from "./components.js";
import { application, errorsIn } from "./support.js";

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
<button onclick={() => count--}>a</button>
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
  // The generated code does not show that these values change. Each marked cast can fail at run time.
  changing: {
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
    "src/Bound.svelte": `<script lang="ts">
import { PosInt } from "anyvals";
import Field from "./Field.svelte";
let typed = $state(1);
let passed = $state(1);
let fixed = $state(1);
</script>
<input type="number" bind:value={typed} />
<Field bind:value={passed} />
{typed as PosInt} <!-- TS700005 -->
{passed as PosInt} <!-- TS700005 -->
{fixed as PosInt}`,
    "src/Field.svelte": `<script lang="ts">
import { PosInt } from "anyvals";
let { value = $bindable(1) }: { value?: number } = $props();
</script>
{value as PosInt} <!-- TS700005 -->`,
    "src/Legacy.svelte": `<script lang="ts">
import { PosInt } from "anyvals";
export let size = 5;
const first = size as PosInt; // TS700005
if (!(size >= 1 && size <= 9)) throw new Error();
</script>
{first} {Math.ceil(size) as PosInt} <!-- TS700005 -->`,
  },
};

componentTests("svelte", svelte);

test("a Svelte component that does not parse is an error", async () => {
  const { output } = await application("svelte", { "src/App.svelte": "<p>\n{#if}" }).run(
    "anyvals",
    "check",
    "--components",
  );
  expect(errorsIn(output)).toEqual(["src/App.svelte:2 TS1012"]);
});
