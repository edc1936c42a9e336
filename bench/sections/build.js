import { application } from "../application.js";
import { alternate } from "../measure.js";
import { project } from "../project.js";
import { number, table, times, verdict } from "../report.js";

const check = ["anyvals", "check"];
const strict = [...check, "--strictFlow"];

/** Only our rules refuse the first, and only strict flow the second. */
const castFault = 'import type { PosInt } from "anyvals"; export const size = -5 as PosInt;';
const flowFault = 'import type { PosInt } from "anyvals"; export const size: PosInt = JSON.parse("0");';

const comparisons = [
  { compiler: 6, plain: ["tspc"], ours: ["tspc", "-p", "plugin.json"], title: "`tspc` with the plugin", limit: 1.15 },
  { compiler: 7, plain: ["tsc", "--noEmit"], ours: check, title: "`anyvals check`", limit: 4 },
  { compiler: 6, plain: check, ours: strict, title: "`anyvals check --strictFlow`", limit: 1.5, fault: flowFault },
  { compiler: 7, plain: check, ours: strict, title: "`anyvals check --strictFlow`", limit: 1.5, fault: flowFault },
];

export function build({ rounds, lines: most }) {
  const sizes = [Math.round(most / 10), most];
  const rows = comparisons.flatMap(({ compiler, plain, ours, title, limit, fault = castFault }) => {
    // Proves that the rules are on in just one of the two, and fills ts-patch's cache.
    const faulty = project(compiler, { "fault.ts": fault });
    faulty.run(plain);
    faulty.run(ours, { fails: true });

    const [without, within] = [[], []];
    for (const lines of sizes) {
      const { run } = project(compiler, application(lines));
      const samples = alternate([plain, ours], rounds, (command) => run(command).milliseconds / 1000);
      without.push(Math.min(...samples[0]));
      within.push(Math.min(...samples[1]));
    }
    const cells = ([small, large]) => [`${number(small, 2)} s`, `${number(large, 2)} s`];
    const growth = ([small, large]) => large / small;
    const ratio = within[1] / without[1];
    return [
      [compiler, `\`${plain.join(" ")}\``, ...cells(without), "", times(growth(without))],
      [
        compiler,
        title,
        ...cells(within),
        `${times(ratio)} (${verdict(`≤ ${limit}×`, ratio <= limit)})`,
        `${times(growth(within))} (${verdict("≤ 10×", growth(within) <= 10)})`,
      ],
    ];
  });
  table(
    "Build of a generated project",
    ["TypeScript", "Command", ...sizes.map((lines) => `${number(lines)} lines`), "Against the row above", "Growth"],
    rows,
  );
}
