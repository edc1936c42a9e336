import { spawnSync } from "node:child_process";

export const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(values.length * share)];
export const median = (values) => quantile(values, 0.5);

/** Runs Node to its end, and gives its output and wall time. Throws unless it succeeds, or fails, as expected. */
export function node(args, { cwd = import.meta.dirname, fails = false } = {}) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
  const milliseconds = performance.now() - start;
  if ((status !== 0) !== fails) throw new Error(`node ${args.join(" ")} ended with ${status}\n${stdout}${stderr}`);
  return { stdout, milliseconds };
}

/** Measures each item once a round, so that a slow spell of the machine falls on all alike. Gives each one's samples. */
export function alternate(items, rounds, measure) {
  const samples = items.map(() => []);
  for (let round = 0; round < rounds; round++)
    for (const [index, item] of items.entries()) samples[index].push(measure(item));
  return samples;
}
