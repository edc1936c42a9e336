import { application } from "../application.js";
import { alternate } from "../measure.js";
import { project } from "../project.js";
import { number, table, times, verdict } from "../report.js";

const check = { title: "`anyvals check`", command: ["anyvals", "check"] };
const checkWith = (flag) => ({ title: `\`anyvals check ${flag}\``, command: [...check.command, flag] });
const tsc = { title: "`tsc --noEmit`", command: ["tsc", "--noEmit"] };
const tspc = { title: "`tspc`", command: ["tspc"] };
const plugin = { title: "`tspc` with the plugin", command: ["tspc", "-p", "plugin.json"] };
const implicit = { ...check, title: "`anyvals check`, with implicit types", style: "implicit" };

/** Each is refused only by the rules that it is named after. */
const faults = {
  cast: 'import type { PosInt } from "anyvals"; export const size = -5 as PosInt;',
  flow: 'import type { PosInt } from "anyvals"; export const size: PosInt = JSON.parse("0");',
  hazard: 'import type { PosZInt } from "anyvals"; export const share = (a: PosZInt, b: PosZInt) => a / b;',
  implicit: 'import type { PosInt } from "anyvals/implicit"; export const size: PosInt = -5;',
};

const comparisons = [
  { compiler: 6, base: tspc, ours: plugin, limit: 1.15, fault: faults.cast },
  { compiler: 7, base: tsc, ours: check, limit: 3.5, fault: faults.cast },
  ...[6, 7].flatMap((compiler) => [
    { compiler, base: check, ours: checkWith("--strictFlow"), limit: 1.5, fault: faults.flow },
    { compiler, base: check, ours: checkWith("--hazards"), limit: 2, fault: faults.hazard },
    { compiler, base: check, ours: implicit, limit: 2, fault: faults.implicit },
  ]),
];

/** The best time of each variant, in seconds, for each size of project. */
function measure(compiler, variants, sizes, rounds) {
  const bySize = sizes.map((lines) => {
    const runs = variants.map(({ command, style }) => {
      const { run } = project(compiler, application(lines, style));
      return () => run(command).milliseconds / 1000;
    });
    return alternate(runs, rounds, (run) => run()).map((samples) => Math.min(...samples));
  });
  return new Map(variants.map((variant, index) => [variant, bySize.map((seconds) => seconds[index])]));
}

function rowsFor(compiler, sizes, rounds) {
  const own = comparisons.filter((each) => each.compiler === compiler);
  for (const { base, ours, fault } of own) {
    // Proves that the rules are on in just one of the two, and fills ts-patch's cache.
    const faulty = project(compiler, { "fault.ts": fault });
    if (base.command !== ours.command) faulty.run(base.command);
    faulty.run(ours.command, { fails: true });
  }
  const variants = [...new Set(own.flatMap(({ base, ours }) => [base, ours]))];
  const seconds = measure(compiler, variants, sizes, rounds);

  return variants.map((variant) => {
    const [small, large] = seconds.get(variant);
    const cells = [compiler, variant.title, `${number(small, 2)} s`, `${number(large, 2)} s`];
    const { base, limit } = own.find(({ ours }) => ours === variant) ?? {};
    if (!base) return [...cells, "", times(large / small)];
    const ratio = large / seconds.get(base)[1];
    return [
      ...cells,
      `${times(ratio)} ${base.title} (${verdict(`≤ ${limit}×`, ratio <= limit)})`,
      `${times(large / small)} (${verdict("≤ 10×", large / small <= 10)})`,
    ];
  });
}

export function build({ rounds, lines: most }) {
  const sizes = [Math.round(most / 10), most];
  table(
    "Build of a generated project",
    ["TypeScript", "Command", ...sizes.map((lines) => `${number(lines)} lines`), "Ratio", "Growth"],
    [6, 7].flatMap((compiler) => rowsFor(compiler, sizes, rounds)),
  );
}
