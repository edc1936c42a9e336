import { existsSync } from "node:fs";
import { extname, resolve } from "node:path";
import type { BuildResult, OnLoadArgs, OnLoadResult, PartialMessage, PluginBuild } from "esbuild";
import { isComponent } from "../components/frameworks.js";
import { applyEdits } from "../edits/edit.js";
import { isInstalled } from "../program/lib.js";
import { type Skip, usesAnyvals } from "../service/coverage.js";
import { openChecker } from "./checker.js";
import type { Located } from "./findings.js";
import { scripts, sourceOf } from "./modules.js";
import { checkOptions, type Options } from "./options.js";
import { sourceMapOf } from "./source-map.js";

/** esbuild draws the code frame itself, and counts columns in bytes. */
const messageOf = (file: string, { text, line, lineText, before, fault }: Located): PartialMessage => ({
  text,
  location: { file, line, lineText, column: Buffer.byteLength(before), length: Buffer.byteLength(fault) },
});

/** Whether esbuild treats a file as code. An import attribute or a configured loader can make it data instead. */
function isCode({ initialOptions }: PluginBuild, { path, suffix, with: attributes }: OnLoadArgs): boolean {
  const matches = Object.entries(initialOptions.loader ?? {}).filter(([extension]) => path.endsWith(extension));
  const loader = matches.sort(([a], [b]) => b.length - a.length)[0]?.[1] ?? "default";
  const query = suffix.startsWith("?") ? suffix : "";
  return sourceOf(path + query) !== undefined && !attributes?.type && /^([jt]sx?|default)$/.test(loader);
}

const inlined = (map: object): string =>
  `\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString("base64")}`;

/** Sorts the compiler's paths into esbuild's two watch lists. For a package, watching its manifest is enough. */
function watchListsOf(paths: readonly string[]): { watchFiles: string[]; watchDirs: string[] } {
  const isFolder = (path: string): boolean => path.endsWith("/*") || (!extname(path) && !existsSync(path));
  const isFile = (path: string): boolean => !isFolder(path) && !(isInstalled(path) && /\.d\.[cm]?ts$/.test(path));
  return {
    watchFiles: paths.filter((path) => isFile(path) && !existsSync(`${path}/`)),
    watchDirs: paths.filter(isFolder).map((path) => path.replace(/\/\*$/, "")),
  };
}

function setUp(build: PluginBuild, options: Options): void {
  const { initialOptions } = build;
  const checker = openChecker(initialOptions.absWorkingDir ?? process.cwd(), options);
  /** The files that this build has asked us to load, each with the reason if it was skipped. */
  const loaded = new Map<string, Skip | undefined>();
  /** How many of the checker's paths this build has been told to watch. */
  let watchedCount = 0;
  // Only the metafile tells which files other plugins have loaded.
  const wantsMetafile = initialOptions.metafile;
  initialOptions.metafile = true;

  function load(path: string): OnLoadResult | undefined {
    const { failure, skipped, findings, text, edits } = checker.outcomeOf(path);
    loaded.set(path, skipped);
    const errors = failure ? [{ text: failure }] : findings.map((finding) => messageOf(path, finding));
    const unwatched = checker.watched.slice(watchedCount);
    watchedCount = checker.watched.length;
    const result = { errors, ...watchListsOf(unwatched) };
    // Returning a result stops later plugins from loading the file.
    if (text === undefined || !edits.length) return errors.length || unwatched.length ? result : undefined;
    const map = initialOptions.sourcemap ? inlined(sourceMapOf(path, text, edits)) : "";
    return { ...result, contents: applyEdits(text, edits) + map, loader: "default" };
  }

  function warningsOf({ metafile }: BuildResult): PartialMessage[] {
    const inputs = Object.keys(metafile?.inputs ?? {}).flatMap((input) => sourceOf(resolve(checker.root, input)) ?? []);
    for (const path of inputs)
      if (isComponent(path)) loaded.set(path, { reason: "use anyvals check --components", isForComponents: true });
      else if (!loaded.has(path) && usesAnyvals(path)) loaded.set(path, { reason: "another plugin loaded it first" });
    return [...loaded].flatMap(([path, skip]) => checker.warningOf(path, skip) ?? []).map((text) => ({ text }));
  }

  build.onStart(() => {
    loaded.clear();
    watchedCount = 0;
    const text = checker.start();
    return { errors: text ? [{ text }] : [] };
  });
  build.onLoad({ filter: scripts, namespace: "file" }, (args) => {
    loaded.set(args.path, loaded.get(args.path));
    return isCode(build, args) ? load(args.path) : undefined;
  });
  build.onEnd((result) => {
    const warnings = warningsOf(result);
    if (!wantsMetafile) result.metafile = undefined;
    return { warnings };
  });
  build.onDispose(checker.close);
}

/** Fails the build on the checker's errors, and erases the calls that are not needed at run time. */
function anyvals(options: Options = {}): { name: string; setup(build: object): void | Promise<void> } {
  checkOptions(options);
  return { name: "anyvals", setup: (build: PluginBuild) => setUp(build, options) };
}

export default anyvals;
