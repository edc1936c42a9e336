import type { OnLoadArgs, PartialMessage, PluginBuild } from "esbuild";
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

/** Whether esbuild takes a file for code. An import's attribute, or the loader for its longest extension, may make it data. */
function isCode({ initialOptions }: PluginBuild, { path, suffix, with: attributes }: OnLoadArgs): boolean {
  const matches = Object.entries(initialOptions.loader ?? {}).filter(([extension]) => path.endsWith(extension));
  const loader = matches.sort(([a], [b]) => b.length - a.length)[0]?.[1] ?? "default";
  return !foreign.test(path + suffix) && !attributes?.type && /^([jt]sx?|default)$/.test(loader);
}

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

  const onLoad: PluginBuild["onLoad"] = (filter, load) =>
    build.onLoad(filter, (args) => (isCode(build, args) ? load(args) : undefined));

  // unplugin would drop the text of a finding's line, so faults are given before its turn. Any answer ends the turns.
  onLoad({ filter: scripts, namespace: "file" }, ({ path }) => {
    const { failure, findings } = checker.outcomeOf(path);
    const errors = failure ? [{ text: failure }] : findings.map((finding) => messageOf(path, finding));
    return errors.length ? { errors, watchFiles: unwatched(path) } : undefined;
  });

  function check(host: Host, path: string): Outcome {
    for (const other of unwatched(path)) host.addWatchFile(other);
    return checker.outcomeOf(path);
  }

  const hooks = sharedHooks(check, () => Boolean(build.initialOptions.sourcemap));
  // unplugin would guess a loader, whatever the build's options say.
  const plugin = createEsbuildPlugin(() => ({ ...hooks, esbuild: { onLoadFilter: scripts, loader: "default" } }));
  return plugin(undefined).setup({ ...build, onLoad });
}

/** Fails the build on a finding of the rules, and erases the checks that need no run time. */
function anyvals(options: Options = {}): { name: string; setup(build: object): void | Promise<void> } {
  checkOptions(options);
  return { name: "anyvals", setup: (build: PluginBuild) => setUp(build, options) };
}

export default anyvals;
