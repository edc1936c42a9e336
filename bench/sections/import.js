import { alternate, node, quantile } from "../measure.js";
import { number, table, verdict } from "../report.js";

export function coldImport({ libraries, rounds }) {
  const loaded = [{ oneType: "" }, ...libraries.filter(({ oneType }) => oneType)];
  const [bare, ...totals] = alternate(
    loaded,
    rounds * 6,
    ({ oneType }) => node(["--input-type=module", "--eval", oneType]).milliseconds,
  ).map((samples) => quantile(samples, 0.25));
  const [ours, ...peers] = totals;
  table(
    `Cold import and one type, over bare Node (${number(bare)} ms)`,
    ["Library", "Time", "Target"],
    totals.map((total, index) => [
      loaded[index + 1].name,
      `${number(total - bare, 1)} ms`,
      index === 0 && peers.length ? verdict("less than every peer", ours < Math.min(...peers)) : "",
    ]),
  );
}
