import { setTimeout as sleep } from "node:timers/promises";
import type { Job } from "./job.js";

/** The shortest pause between two looks at the disk, in milliseconds. */
const minPause = 200;
/** In a large project the pause grows, so that looking takes this share of the time at most. */
const maxShare = 1 / 50;

const clearScreen = "\x1b[2J\x1b[3J\x1b[H";

/**
 * Runs a check whenever what it read has changed, until the process is ended. It polls, which works alike on every
 * file system and through links. Its status lines are those of `tsc --watch`, which editors' tasks look for.
 */
export async function watch({ service, preserveWatchOutput }: Job, run: () => number): Promise<never> {
  const status = (text: string): void => console.log(`${new Date().toLocaleTimeString("en-US")} - ${text}`);
  for (let start = "Starting compilation in watch mode..."; ; ) {
    if (process.stdout.isTTY && !preserveWatchOutput) process.stdout.write(clearScreen);
    status(start);
    const errors = run();
    status(`Found ${errors} error${errors === 1 ? "" : "s"}. Watching for file changes.`);

    for (let pause = minPause, hasChanged = false; !hasChanged; ) {
      await sleep(pause);
      const before = performance.now();
      hasChanged = service.refresh();
      pause = Math.max(minPause, (performance.now() - before) / maxShare);
    }
    start = "File change detected. Starting incremental compilation...";
  }
}
