import { relative } from "node:path";
import type { TransformResult, UnpluginBuildContext, UnpluginContext, UnpluginOptions } from "unplugin";
import type { Outcome } from "./checker.js";
import { frameOf, headline } from "./findings.js";
import { applied, sourceMapOf } from "./source-map.js";

export const scripts = /\.[cm]?[jt]sx?($|\?)/;

/** Virtual modules, installed packages, and files that are imported as text or as an address. */
export const foreign = /^\0|[\\/]node_modules[\\/]|[?&](raw|url)\b/;

export type Host = UnpluginBuildContext & UnpluginContext;

/** Fails a file as Rollup and Vite have it: one error for all its findings, placed at the first. */
export function refuse(host: Host, root: string, path: string, { failure, findings }: Outcome): void {
  if (failure) host.error(failure);
  const [first] = findings;
  if (!first) return;
  const message = findings.map((finding) => headline(relative(root, path), finding)).join("\n");
  const loc = { file: path, line: first.line, column: first.before.length };
  const error = { message, loc, frame: findings.map(frameOf).join("\n") };
  host.error(error);
}

/** The transform, which is the same on every bundler. `check` also tells the bundler of faults and of files to watch. */
export function sharedHooks(
  check: (host: Host, path: string) => Outcome,
  needsMap = (): boolean => true,
): UnpluginOptions {
  function handler(this: Host, code: string, id: string): TransformResult {
    const path = id.replace(/\?.*/, "");
    if (!scripts.test(path)) return undefined;
    const { text, edits } = check(this, path);
    // The edits are for the saved text. A plugin that loads files itself may hand over JavaScript instead.
    if (!edits.length || text !== code.replace(/^\ufeff/, "")) return undefined;
    return { code: applied(text, edits), map: needsMap() ? sourceMapOf(path, text, edits) : null };
  }

  // It must see TypeScript before any other plugin strips the types.
  const transform = { order: "pre", filter: { id: { include: scripts, exclude: foreign } }, handler };
  return { name: "anyvals", enforce: "pre", transform };
}
