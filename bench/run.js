import { readFileSync } from "node:fs";
import { availableParallelism, cpus, machine, totalmem, type } from "node:os";
import { parseArgs } from "node:util";
import { libraries } from "./libraries.js";
import { packagesOf } from "./project.js";
import { build } from "./sections/build.js";
import { bundlers } from "./sections/bundlers.js";
import { coldImport } from "./sections/import.js";
import { service } from "./sections/service.js";
import { size } from "./sections/size.js";
import { speed } from "./sections/speed.js";
import { types } from "./sections/types.js";
import { rows } from "./speed/rows.js";

const sections = Object.entries({ speed, size, import: coldImport, types, build, bundlers, service }).map(
  ([id, run]) => ({ id, run }),
);
const ids = (items) => items.map(({ id }) => id).join(" ");

const help = `Usage: npm run bench -- [section | row | library]... [--rounds 5] [--lines 50000]

Sections:   ${ids(sections)}
Rows:       ${ids(rows)}
Libraries:  ${ids(libraries)}

A word also picks what it starts: "record" is four rows. Hand-written code and anyvals always run.
--lines is the size of the generated project, for which the targets are set at 50,000.
The chart in docs/ is written when speed runs with every row and library, for five rounds or more.`;

const { values, positionals: words } = parseArgs({
  options: {
    rounds: { type: "string", default: "5" },
    lines: { type: "string", default: "50000" },
    help: { type: "boolean", short: "h" },
  },
  allowPositionals: true,
});
const matches = (id, word) => id === word || id.startsWith(`${word}-`);
const named = (items) => items.filter(({ id }) => words.some((word) => matches(id, word)));
const unknown = words.find((word) => ![...sections, ...rows, ...libraries].some(({ id }) => matches(id, word)));
const rounds = Number(values.rounds);
const lines = Number(values.lines);

const problem = [
  unknown && `No section, row or library is called "${unknown}".`,
  !(Number.isInteger(rounds) && rounds > 0) && "--rounds needs a positive integer.",
  !(Number.isInteger(lines) && lines >= 2000) && "--lines needs an integer of 2000 or more.",
].find(Boolean);
if (problem || values.help) {
  console.log(problem ? `${problem}\n\n${help}` : help);
  process.exit(problem ? 2 : 0);
}

const picked = (items, always = []) => (named(items).length ? [...new Set([...always, ...named(items)])] : items);
if (named(rows).length) words.push("speed");
const choice = { rounds, lines, rows: picked(rows), libraries: picked(libraries, libraries.slice(0, 2)) };
const whole = choice.rows === rows && choice.libraries === libraries && rounds >= 5;

const manifest = (folder) => JSON.parse(readFileSync(new URL(`../${folder}/package.json`, import.meta.url), "utf8"));
const versions = [
  ...Object.values(packagesOf).flatMap(Object.values),
  ...Object.keys(manifest("bench").devDependencies).map((name) => `bench/node_modules/${name}`),
].map((folder) => `${manifest(folder).name} ${manifest(folder).version}`);

console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB, \
${type()} ${machine()}, Node ${process.versions.node}. Rounds: ${rounds}.
Versions: ${versions.join(", ")}.\n`);

for (const { run } of picked(sections)) run({ ...choice, whole });
