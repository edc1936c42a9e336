import type { PartialMessage, PluginBuild } from "esbuild";
import { createEsbuildPlugin } from "unplugin";
import { type Outcome, openChecker } from "./checker.js";
import type { Located } from "./findings.js";
import { checkOptions, type Options } from "./options.js";
import { foreign, type Host, scripts, sharedHooks } from "./plugin.js";

/** esbuild draws the code frame itself, and counts columns in bytes. */
const messageOf = (file: string, { text, line, lineText, before, fault }: Located): PartialMessage => ({
  text,
  location: { file, line, lineText, column: Buffer.byteLength(before), length: Buffer.byteLength(fault) },
});

function setUp(build: PluginBuild, options: Options): void | Promise<void> {
  const checker = openChecker(build.initialOptions.absWorkingDir ?? process.cwd(), options);
  // esbuild loads every file again in each build, so one list of files to watch does for all.
  const watched = new Set<string>();
  build.onStart(() => {
    watched.clear();
    const text = checker.start();
    return { errors: text ? [{ text }] : [] };
  });
  build.onDispose(checker.close);

  function unwatched(path: string): string[] {
    const files = checker.dependenciesOf(path).filter((other) => !watched.has(other));
    for (const other of files) watched.add(other);
    return files;
  }

  // unplugin would drop the text of a finding's line, so faults are given before its turn. Any answer ends the turns.
  build.onLoad({ filter: scripts, namespace: "file" }, ({ path, suffix }) => {
    if (foreign.test(path + suffix)) return undefined;
    const { failure, findings } = checker.outcomeOf(path);
    const errors = failure ? [{ text: failure }] : findings.map((finding) => messageOf(path, finding));
    return errors.length ? { errors, watchFiles: unwatched(path) } : undefined;
  });

  function check(host: Host, path: string): Outcome {
    for (const other of unwatched(path)) host.addWatchFile(other);
    return checker.outcomeOf(path);
  }

  const hooks = sharedHooks(check, () => Boolean(build.initialOptions.sourcemap));
  return createEsbuildPlugin(() => ({ ...hooks, esbuild: { onLoadFilter: scripts } }))(undefined).setup(build);
}

/** Fails the build on a finding of the rules, and erases the checks that need no run time. */
function anyvals(options: Options = {}): { name: string; setup(build: object): void | Promise<void> } {
  checkOptions(options);
  return { name: "anyvals", setup: (build: PluginBuild) => setUp(build, options) };
}

export default anyvals;
