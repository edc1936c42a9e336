import { join } from "node:path";
import { buildSync } from "esbuild";
import { application } from "../application.js";
import { median, node } from "../measure.js";
import { project } from "../project.js";
import { number, table, times, verdict } from "../report.js";

/** The memory after the last edit, against that after the first fifth of them. */
const maxGrowth = 1.25;

export function service({ lines }) {
  // One for each 50 lines, in tens: the worker takes five samples, and makes edits in pairs.
  const edits = 10 * Math.round(lines / 500);
  const variants = [6, 7].flatMap((compiler) => ["branded", "implicit"].map((style) => ({ compiler, style })));
  const results = variants.map(({ compiler, style }) => {
    const { root } = project(compiler, application(lines, style));
    // The service is no entry point of the package, so the worker takes it from the source.
    const outfile = join(root, "worker.js");
    const entryPoints = [join(import.meta.dirname, "../edits.js")];
    buildSync({ entryPoints, outfile, bundle: true, format: "esm", platform: "node" });
    return { compiler, style, ...JSON.parse(node(["--expose-gc", outfile, edits, style], { cwd: root }).stdout) };
  });

  const milliseconds = (value) => `${number(value)} ms`;
  const share = (part, whole) => `${milliseconds(part)}, ${number((100 * part) / whole, 1)}%`;
  table(
    `Recheck after one edit, in ${number(lines)} lines`,
    ["TypeScript", "Types", "Full check", "Median edit", "Mean edit", "Edit to the file that all import"],
    results.map(({ compiler, style, full, rechecks, worst }) => [
      compiler,
      style,
      milliseconds(full),
      `${share(median(rechecks), full)} (${verdict("≤ 10%", median(rechecks) <= full / 10)})`,
      share(rechecks.reduce((sum, each) => sum + each) / rechecks.length, full),
      share(worst, full),
    ]),
  );
  table(
    "Memory of the service and its compiler",
    [
      "TypeScript",
      "Types",
      ...results[0].megabytes.map((_, index, all) => `${number(((index + 1) * edits) / all.length)} edits`),
      "Growth",
    ],
    results.map(({ compiler, style, megabytes }) => {
      const growth = megabytes.at(-1) / megabytes[0];
      const cells = megabytes.map((each) => `${number(each)} MB`);
      return [compiler, style, ...cells, `${times(growth)} (${verdict(`≤ ${maxGrowth}×`, growth <= maxGrowth)})`];
    }),
  );
}
