import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished } from "vitest";

const notBuilt = "not built yet";

/** Starts a watcher that prints the status lines of `tsc --watch`. Returns a function that reads its latest errors. */
export function watchingProcess(folder, name, ...args) {
  const child = spawn(process.execPath, [folder.bin(name), ...args, "--watch"], { cwd: folder.root });
  // It must have stopped writing before its folder is removed.
  const exit = once(child, "exit");
  onTestFinished(async () => void (child.kill() && (await exit)));
  let output = "";
  child.stdout.on("data", (chunk) => {
    output += chunk;
  });
  return () => {
    const [, errors, count] = [...output.matchAll(/compilation.*\n([\s\S]*?)Found (\d+) error/g)].at(-1) ?? [];
    return count === "0" ? "" : (errors ?? notBuilt);
  };
}

/** The errors of the first check of `anyvals check --watch`. */
export async function firstWatchResult(folder, ...flags) {
  const result = watchingProcess(folder, "anyvals", "check", ...flags);
  await expect.poll(result, { timeout: 60_000 }).not.toBe(notBuilt);
  return result();
}
