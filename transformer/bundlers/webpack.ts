import { join, relative } from "node:path";
import type { Compilation, Compiler, Module, NormalModule } from "webpack";
import { type Checker, cacheKeyOf, openChecker } from "./checker.js";
import { frameOf, headline } from "./findings.js";
import { sourceOf } from "./modules.js";
import { checkOptions, type Options } from "./options.js";
import type { Erasure } from "./webpack-loader.js";

const name = "anyvals";
const loader = join(__dirname, "shared/webpack-loader.cjs");

/** The loaders that came before asset modules. */
const assetLoader = /[\\/](raw|file|url)-loader[\\/]/;

/** The source file of a module. An asset is data, even if its name is that of a script. */
function pathOf(module: Module): string | undefined {
  const { resource, loaders = [], type } = module as NormalModule;
  if (!resource || type.startsWith("asset") || loaders.some((each) => assetLoader.test(each.loader))) return undefined;
  // webpack puts a null character before a `#` that does not start a fragment.
  return sourceOf(resource.replace(/(?<!\0)#.*/, "").replace(/\0(.)/g, "$1"));
}

/** Gives each module its edits as it is built, and rebuilds a cached module if its outcome has changed. */
function erase(compilation: Compilation, checker: Checker): void {
  const hooks = compilation.compiler.webpack.NormalModule.getCompilationHooks(compilation);
  hooks.beforeLoaders.tap(name, (loaders, module) => {
    const path = pathOf(module);
    if (!path) return;
    const outcome = checker.outcomeOf(path);
    Object.assign(module.buildInfo ?? {}, { anyvals: cacheKeyOf(outcome) });
    // A module keeps its loaders from one build to the next. The last one runs first.
    if (loaders.at(-1)?.loader === loader) loaders.pop();
    const { text, edits } = outcome;
    if (text !== undefined && edits.length) loaders.push({ loader, options: { text, edits } satisfies Erasure });
  });
  hooks.needBuild.tap(name, (module) => {
    const path = pathOf(module);
    return (path && cacheKeyOf(checker.outcomeOf(path)) !== module.buildInfo?.anyvals ? true : undefined) as boolean;
  });
}

/** Findings belong to the compilation and not to its modules, so no cache ever holds them. */
function report(compilation: Compilation, checker: Checker, modules: Iterable<Module>): void {
  const { WebpackError } = compilation.compiler.webpack;
  for (const [path, module] of new Map([...modules].map((module) => [pathOf(module), module]))) {
    if (!path) continue;
    const errorOf = (message: string) => Object.assign(new WebpackError(message), { module });
    const { failure, skipped, findings } = checker.outcomeOf(path);
    const warning = checker.warningOf(path, skipped);
    if (warning) compilation.warnings.push(errorOf(`anyvals: ${warning}`));
    if (failure) compilation.errors.push(errorOf(failure));
    for (const finding of findings)
      compilation.errors.push(errorOf(`${headline(relative(checker.root, path), finding)}\n${frameOf(finding)}`));
  }
}

function applyTo(compiler: Compiler, options: Options): void {
  const checker = openChecker(compiler.context, options);
  compiler.hooks.thisCompilation.tap(name, (compilation) => {
    const failure = checker.start();
    if (failure) compilation.errors.push(new compiler.webpack.WebpackError(failure));
    if (compiler.watchMode) checker.watch(() => compiler.watching?.invalidate());
  });
  // Unlike `thisCompilation`, this also fires for child compilers, such as a worker's.
  compiler.hooks.compilation.tap(name, (compilation) => {
    erase(compilation, checker);
    compilation.hooks.finishModules.tap(name, (modules) => report(compilation, checker, modules));
  });
  compiler.hooks.done.tap(name, () => compiler.watchMode || checker.close());
  compiler.hooks.watchClose.tap(name, checker.close);
}

/** Fails the build on the checker's errors, and erases the calls that are not needed at run time. */
function anyvals(options: Options = {}): { apply(compiler: object): void } {
  checkOptions(options);
  return { apply: (compiler: Compiler) => applyTo(compiler, options) };
}

export default anyvals;
