import { relative } from "node:path";
import { createWebpackPlugin } from "unplugin";
import type { Compiler } from "webpack";
import { openChecker, untouched } from "./checker.js";
import { frameOf, headline } from "./findings.js";
import { checkOptions, type Options } from "./options.js";
import { sharedHooks } from "./plugin.js";

function applyTo(compiler: Compiler, options: Options): void {
  const checker = openChecker(compiler.context, options);
  let startFailure: string | undefined;
  compiler.hooks.thisCompilation.tap("anyvals", (compilation) => {
    startFailure = checker.start();
    if (startFailure) compilation.errors.push(new compiler.webpack.WebpackError(startFailure));
  });
  compiler.hooks.done.tap("anyvals", () => compiler.watchMode || checker.close());
  compiler.hooks.watchClose.tap("anyvals", checker.close);

  const hooks = sharedHooks((host, path) => {
    const native = host.getNativeBuildContext?.();
    const loader = native?.framework === "webpack" ? native.loaderContext : undefined;
    // An asset is data, even if its name is that of a script.
    if (loader?._module?.type.startsWith("asset")) return untouched;
    if (compiler.watchMode || compiler.options.cache)
      for (const other of checker.dependenciesOf(path)) host.addWatchFile(other);
    const outcome = checker.outcomeOf(path);
    const { failure, findings } = outcome;
    if (failure) host.error(failure);
    for (const finding of findings)
      host.error(`${headline(relative(checker.root, path), finding)}\n${frameOf(finding)}`);
    // A file that went unchecked must not be taken from the cache as a good one.
    if (startFailure || failure) loader?.cacheable(false);
    return outcome;
  });
  createWebpackPlugin(() => hooks)(undefined).apply(compiler);
}

/** Fails the build on a finding of the rules, and erases the checks that need no run time. */
function anyvals(options: Options = {}): { apply(compiler: object): void } {
  checkOptions(options);
  return { apply: (compiler: Compiler) => applyTo(compiler, options) };
}

export default anyvals;
