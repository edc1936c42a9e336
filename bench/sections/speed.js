import { writeFileSync } from "node:fs";
import { alternate, median, node, quantile } from "../measure.js";
import { number, table, times, verdict } from "../report.js";
import { chart } from "../speed/chart.js";

const caveats = `A blank is work that the library does not do; Sury stops at a record's first bad field.
The "all invalid" rows read every message. For number fields ArkType and TypeBox give back the input, and the rest copy it.
Libraries agree on every input here, but not on all text: most peers read it with \`Number\`, which takes "0x10" too.
`;

function rivalOf(peer, peers) {
  if (peer === "best") return peers[0];
  return peers.find(({ id, givesInputBack }) => (peer === "copying" ? !givesInputBack : id === peer));
}

/** The target's words, and whether `ours` meets it. Without the peers that it names, nothing is said of them. */
function judge({ ratio, peer }, ours, peers) {
  const rival = rivalOf(peer, peers);
  const verdicts = [
    ratio && verdict(`≤ ${ratio}×`, ours.ratio <= ratio),
    rival && verdict(`≤ ${rival.name}`, ours.ratio <= rival.ratio),
  ];
  return verdicts.filter(Boolean).join("; ");
}

export function speed({ libraries, rows, rounds, whole }) {
  const timed = libraries.filter(({ untimed }) => !untimed);
  const runs = alternate(timed, rounds, ({ id }) =>
    JSON.parse(node(["speed/worker.js", id, ...rows.map((row) => row.id)]).stdout),
  );

  const results = rows.map((row) => {
    const [baseline, ours, ...peers] = timed.flatMap((library, index) => {
      if (!runs[index][0][row.id]) return [];
      const samples = (figure) => runs[index].map((run) => run[row.id][figure]);
      // On a shared machine a slow spell can last a whole process, and hit half of the rounds.
      return { ...library, nanoseconds: quantile(samples("nanoseconds"), 0.25), bytes: median(samples("bytes")) };
    });
    for (const entry of [baseline, ours, ...peers]) entry.ratio = entry.nanoseconds / baseline.nanoseconds;
    return { ...row, baseline, ours, peers: peers.sort((a, b) => a.ratio - b.ratio) };
  });

  table(
    "Time for one call",
    ["Work", "Hand-written", "anyvals", "Ratio", "Best peer", "Target"],
    results.map(({ title, target, baseline, ours, peers }) => [
      title,
      ...[baseline, ours].map(({ nanoseconds }) => `${number(nanoseconds, 1)} ns`),
      times(ours.ratio),
      peers[0] ? `${peers[0].name} ${times(peers[0].ratio)}` : "",
      judge(target, ours, peers),
    ]),
  );

  if (rows.some(({ id }) => id === "parse-integer")) {
    const ratio = median(Array.from({ length: rounds }, () => Number(node(["speed/parse-loop.js"]).stdout)));
    table(
      "In a loop that keeps no result",
      ["Work", "Ratio to a regex with Number", "Target"],
      [["parseString, short integer", times(ratio), verdict("≤ 1×", ratio <= 1)]],
    );
  }

  const compared = results.filter(({ peers }) => peers.length);
  const columns = timed.slice(1);
  if (compared.length) {
    table(
      "Time as a multiple of hand-written code",
      ["Work", ...columns.map(({ name }) => name)],
      compared.map(({ title, ours, peers }) => [
        title,
        ...columns
          .map(({ id }) => [ours, ...peers].find((entry) => entry.id === id))
          .map((e) => (e ? times(e.ratio) : "")),
      ]),
    );
    console.log(caveats);
  }

  table(
    "Bytes allocated by one call",
    ["Work", "Hand-written", "anyvals", "Target"],
    results.map(({ title, target, baseline, ours }) => [
      title,
      number(baseline.bytes),
      number(ours.bytes),
      "bytes" in target ? verdict(target.bytes, ours.bytes <= target.bytes) : "",
    ]),
  );

  if (whole) writeFileSync(new URL("../../docs/benchmarks.svg", import.meta.url), chart(compared));
}
