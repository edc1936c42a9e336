import type { LoaderContext } from "webpack";
import { applyEdits } from "../edits/edit.js";
import type { Edit } from "../rules/finding.js";
import { sourceMapOf } from "./source-map.js";

/** Plain data, since thread-loader sends a loader's options to another process. */
export interface Erasure {
  /** The text that the edits are for. */
  readonly text: string;
  readonly edits: readonly Edit[];
}

/** Makes the edits that the plugin has worked out for one module. */
export default function erase(this: LoaderContext<Erasure>, source: string): void {
  const { text, edits } = this.query as Erasure;
  if (source !== text) this.callback(null, source);
  else {
    const map = this.sourceMap
      ? { ...sourceMapOf(this.resourcePath, text, edits), file: this.resourcePath }
      : undefined;
    this.callback(null, applyEdits(text, edits), map);
  }
}
