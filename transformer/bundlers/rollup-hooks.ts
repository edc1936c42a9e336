// What the Rollup and Vite plugins share.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import type { Plugin, PluginContext, TransformResult } from "rollup";
import { applyEdits } from "../edits/edit.js";
import { type Checker, cacheKeyOf, type Outcome } from "./checker.js";
import { frameOf, headline } from "./findings.js";
import { sourceOf } from "./modules.js";
import { sourceMapOf } from "./source-map.js";

/** Warns if a file was skipped. If it has findings, throws one error that lists them all, at the first one's position. */
function report(host: PluginContext, checker: Checker, path: string, { failure, skipped, findings }: Outcome): void {
  const warning = checker.warningOf(path, skipped);
  if (warning) host.warn(warning);
  if (failure) host.error(failure);
  const [first] = findings;
  if (!first) return;
  const message = findings.map((finding) => headline(relative(checker.root, path), finding)).join("\n");
  const loc = { file: path, line: first.line, column: first.before.length };
  host.error({ message, loc, frame: findings.map(frameOf).join("\n") });
}

/** The hooks that check and erase a module, whether it is new or comes from the cache. */
export function moduleHooks(checker: () => Checker, needsMap: () => boolean) {
  function check(host: PluginContext, path: string): Outcome {
    const outcome = checker().outcomeOf(path);
    report(host, checker(), path, outcome);
    return outcome;
  }

  function transform(this: PluginContext, code: string, id: string): TransformResult {
    const path = sourceOf(id);
    if (!path) return undefined;
    const outcome = check(this, path);
    const { text, edits } = outcome;
    const meta = { anyvals: cacheKeyOf(outcome) };
    // The edits are for the saved text. A plugin that loads files itself may hand over JavaScript instead.
    if (!edits.length || text !== code.replace(/^\ufeff/, "")) return { meta };
    return { code: applyEdits(text, edits), map: needsMap() ? sourceMapOf(path, text, edits) : null, meta };
  }

  return {
    // It must see TypeScript before any other plugin strips the types.
    transform: { order: "pre", handler: transform },
    // The first plugin to answer decides, so `false` would overrule the others.
    shouldTransformCachedModule: {
      order: "pre",
      handler({ id, meta }) {
        const path = sourceOf(id);
        return path && cacheKeyOf(check(this, path)) !== meta.anyvals ? true : null;
      },
    },
  } satisfies Partial<Plugin>;
}

/** A plugin cannot ask Rollup's watcher for a build, so it has a temporary file watched, and changes that. */
export function rebuildSignal() {
  let folder: string | undefined;
  let count = 0;

  function close(): void {
    if (folder) rmSync(folder, { recursive: true, force: true });
    folder = undefined;
    process.off("exit", close);
  }

  /** Call it at the start of each build. */
  function connect(host: PluginContext, checker: Checker): void {
    const isNew = folder === undefined;
    folder ??= mkdtempSync(join(tmpdir(), "anyvals-watch-"));
    const path = join(folder, "rebuild");
    const change = (): void => writeFileSync(path, String(count++));
    if (isNew) {
      change();
      process.on("exit", close);
      checker.watch(change);
    }
    host.addWatchFile(path);
  }

  return { connect, close };
}
