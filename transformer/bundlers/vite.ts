import { createVitePlugin } from "unplugin";
import type { Plugin, ViteDevServer } from "vite";
import { type Checker, type Outcome, openChecker } from "./checker.js";
import { checkOptions, type Options } from "./options.js";
import { type Host, refuse, sharedHooks } from "./plugin.js";

/** Fails the build on a finding of the rules, or shows it in the overlay, and erases the checks that need no run time. */
function anyvals(options: Options = {}): { name: string } {
  checkOptions(options);
  let checker: Checker;
  let server: ViteDevServer | undefined;
  let isWatching = false;
  let needsMaps = false;
  const watched = new Set<string>();

  function watch(host: Host, path: string): void {
    for (const other of checker.dependenciesOf(path)) {
      // The server would take a watched file for an import, and reload more than it must. It watches its root itself.
      if (!server) host.addWatchFile(other);
      else if (!other.startsWith(`${checker.root}/`) && !watched.has(other)) server.watcher.add(other);
      watched.add(other);
    }
  }

  function check(host: Host, path: string): Outcome {
    if (isWatching) watch(host, path);
    const outcome = checker.outcomeOf(path);
    refuse(host, checker.root, path, outcome);
    return outcome;
  }

  return createVitePlugin(() => ({
    ...sharedHooks(check, () => needsMaps),
    vite: {
      configResolved({ root, command, build, environments = {} }) {
        const builds = [build, ...Object.values(environments).map((environment) => environment.build)];
        needsMaps ||= command === "serve" || builds.some(({ sourcemap }) => sourcemap);
        if (checker?.root !== root) checker = openChecker(root, options);
      },
      configureServer(started) {
        server = started;
      },
      buildStart() {
        isWatching = this.meta.watchMode && server?.config.server.watch !== null;
        const failure = checker.start();
        if (failure) this.error(failure);
      },
      // A change can mend or break another file, which the server then has to take up as if it had changed too.
      watchChange(changed, { event }) {
        for (const path of server ? checker.outdated() : [])
          if (path !== changed || event === "create") server?.watcher.emit("change", path);
      },
      buildEnd() {
        if (server || !isWatching) checker.close();
      },
      closeWatcher: () => checker.close(),
    },
  }))(undefined) as Plugin;
}

export default anyvals;
