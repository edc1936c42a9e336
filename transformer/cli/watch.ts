import { poll } from "../service/poll.js";
import type { Job } from "./job.js";

const clearScreen = "\x1b[2J\x1b[3J\x1b[H";

/**
 * Runs a check whenever what it read has changed, until the process is ended. Its status lines are those of
 * `tsc --watch`, which editors' tasks look for.
 */
export async function watch({ service, preserveWatchOutput }: Job, run: () => number): Promise<never> {
  const status = (text: string): void => console.log(`${new Date().toLocaleTimeString("en-US")} - ${text}`);
  for (let start = "Starting compilation in watch mode..."; ; ) {
    if (process.stdout.isTTY && !preserveWatchOutput) process.stdout.write(clearScreen);
    status(start);
    const errors = run();
    status(`Found ${errors} error${errors === 1 ? "" : "s"}. Watching for file changes.`);

    await new Promise<void>((changed) => {
      const timer = poll(() => {
        if (!service.refresh()) return;
        timer.stop();
        changed();
      });
    });
    start = "File change detected. Starting incremental compilation...";
  }
}
