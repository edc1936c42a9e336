/** The shortest pause between two polls, in milliseconds. */
const minPause = 200;
/** In a large project the pause grows, so that polling takes at most this share of the time. */
const maxShare = 1 / 50;
/** A poll that finds a change may include a long check, which must not delay the next poll for long. */
const maxPause = 2000;

/**
 * Calls `look` again and again until it is stopped. Polling works alike on every file system, through links and in
 * `node_modules`. In the `background`, it does not keep the process alive.
 */
export function poll(look: () => void, { background = false } = {}): { stop(): void } {
  let timer: NodeJS.Timeout | undefined;
  function wait(pause: number): void {
    timer = setTimeout(() => {
      const before = performance.now();
      look();
      if (timer) wait(Math.min(maxPause, Math.max(minPause, (performance.now() - before) / maxShare)));
    }, pause);
    if (background) timer.unref();
  }
  wait(minPause);
  return {
    stop() {
      clearTimeout(timer);
      timer = undefined;
    },
  };
}
