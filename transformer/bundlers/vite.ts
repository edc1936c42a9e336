import type { Plugin, ViteDevServer } from "vite";
import { type Checker, cacheKeyOf, openChecker } from "./checker.js";
import { sourceOf } from "./modules.js";
import { checkOptions, type Options } from "./options.js";
import { moduleHooks, rebuildSignal } from "./rollup-hooks.js";

interface VitestHooks {
  configureVitest(context: {
    experimental_defineCacheKeyGenerator?(keyOf: (module: { id: string }) => string | undefined): void;
  }): void;
}

/** Reports the checker's errors in the build or the overlay, and erases the calls that are not needed at run time. */
function anyvals(options: Options = {}): { name: string } {
  checkOptions(options);
  let checker: Checker;
  let server: ViteDevServer | undefined;
  let needsMaps = false;
  const signal = rebuildSignal();

  /** A change can fix or break another file, so the server must treat that file as changed too. */
  function reload(paths: readonly string[], changed?: string): void {
    for (const path of paths) checker.forget(path);
    for (const path of paths) if (path !== changed) server?.watcher.emit("change", path);
  }

  const plugin: Plugin & VitestHooks = {
    name: "anyvals",
    enforce: "pre",
    ...moduleHooks(
      () => checker,
      () => needsMaps,
    ),
    configResolved({ root, command, build, environments = {} }) {
      const builds = [build, ...Object.values(environments).map((environment) => environment.build)];
      needsMaps ||= command === "serve" || builds.some(({ sourcemap }) => sourcemap);
      if (checker?.root !== root) checker = openChecker(root, options);
    },
    configureServer(started) {
      server = started;
    },
    // Vitest can keep transformed modules on the disk.
    configureVitest(context) {
      context.experimental_defineCacheKeyGenerator?.(({ id }) => {
        const path = sourceOf(id);
        return path && cacheKeyOf(checker.outcomeOf(path));
      });
    },
    buildStart() {
      if (!server && this.meta.watchMode) signal.connect(this, checker);
      const failure = checker.start();
      if (failure) this.error(failure);
      if (server && server.config.server.watch !== null) checker.watch(reload);
    },
    watchChange(changed, { event }) {
      if (server) reload(checker.outdated(), event === "create" ? undefined : changed);
    },
    buildEnd() {
      if (server || !this.meta.watchMode) checker.close();
    },
    closeWatcher() {
      checker.close();
      signal.close();
    },
  };
  return plugin;
}

export default anyvals;
