import type { Plugin } from "rollup";
import { openChecker } from "./checker.js";
import { checkOptions, type Options } from "./options.js";
import { moduleHooks, rebuildSignal } from "./rollup-hooks.js";

/** Fails the build on the checker's errors, and erases the calls that are not needed at run time. */
function anyvals(options: Options = {}): { name: string } {
  checkOptions(options);
  const checker = openChecker(process.cwd(), options);
  const signal = rebuildSignal();
  const plugin: Plugin = {
    name: "anyvals",
    ...moduleHooks(
      () => checker,
      () => true,
    ),
    buildStart() {
      if (this.meta.watchMode) signal.connect(this, checker);
      const failure = checker.start();
      if (failure) this.error(failure);
    },
    buildEnd() {
      if (!this.meta.watchMode) checker.close();
    },
    closeWatcher() {
      checker.close();
      signal.close();
    },
  };
  return plugin;
}

export default anyvals;
