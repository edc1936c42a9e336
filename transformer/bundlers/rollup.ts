import type { Plugin } from "rollup";
import { createRollupPlugin } from "unplugin";
import { openChecker } from "./checker.js";
import { checkOptions, type Options } from "./options.js";
import { refuse, sharedHooks } from "./plugin.js";

/** Fails the build on a finding of the rules, and erases the checks that need no run time. */
function anyvals(options: Options = {}): { name: string } {
  checkOptions(options);
  const checker = openChecker(process.cwd(), options);
  let isWatching = false;
  return createRollupPlugin(() => ({
    ...sharedHooks((host, path) => {
      if (isWatching) for (const other of checker.dependenciesOf(path)) host.addWatchFile(other);
      const outcome = checker.outcomeOf(path);
      refuse(host, checker.root, path, outcome);
      return outcome;
    }),
    rollup: {
      buildStart() {
        isWatching = this.meta.watchMode;
        const failure = checker.start();
        if (failure) this.error(failure);
      },
      buildEnd() {
        if (!isWatching) checker.close();
      },
      closeWatcher: checker.close,
    },
  }))(undefined) as Plugin;
}

export default anyvals;
