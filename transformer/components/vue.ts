import { createRequire } from "node:module";
import type ts from "typescript";
import type { TypeScript } from "../adapters/classic.js";
import type { Edit } from "../edits/edit.js";
import type { Report, Site } from "../rules/finding.js";
import { type Code, corrected, hiddenWrites, isAdded, nodesOf, scriptVariables } from "./corrections.js";
import type { Setup } from "./frameworks.js";
import type { Span, Translate, Translation } from "./translation.js";

interface Mapping {
  readonly sourceOffsets: readonly number[];
  readonly generatedOffsets: readonly number[];
  readonly lengths: readonly number[];
  readonly generatedLengths?: readonly number[];
  readonly data: { readonly verification?: unknown };
}

interface ServiceScript {
  readonly code: { readonly snapshot: ts.IScriptSnapshot; readonly mappings: readonly Mapping[] };
  readonly extension: string;
}

/** The part of @vue/language-core that we use, so that it need not be installed for our types. */
interface LanguageCore {
  createParsedCommandLine(api: unknown, host: unknown, configPath: string): { vueOptions: object };
  createVueLanguagePlugin(
    api: unknown,
    options: object,
    vueOptions: object,
    fileNameOf: (id: string) => string,
  ): {
    createVirtualCode(id: string, language: string, snapshot: ts.IScriptSnapshot): object;
    typescript: { getServiceScript(root: object): ServiceScript };
  };
  SourceMap: new (
    mappings: readonly Mapping[],
  ) => {
    toSourceRange(
      start: number,
      end: number,
      anyMatch: boolean,
      filter: (data: object) => boolean,
    ): Iterable<[start: number, end: number]>;
  };
  shouldReportDiagnostics(data: object, source: string, code: string): boolean;
}

/** The generator repeats expressions for the sake of editors. Only the copy that it marks for verification counts. */
function originsOf(text: string, mappings: readonly Mapping[]): number[] {
  const origins = new Array<number>(text.length).fill(-1);
  for (const { sourceOffsets, generatedOffsets, lengths, generatedLengths = lengths, data } of mappings) {
    if (!data.verification) continue;
    for (const [index, start] of generatedOffsets.entries()) {
      const length = Math.min(lengths[index] ?? 0, generatedLengths[index] ?? 0);
      for (let step = 0; step < length; step++) origins[start + step] = (sourceOffsets[index] ?? 0) + step;
    }
  }
  return origins;
}

/** How the generator reads a name in a template. */
const scaffolding = /__VLS_ctx\.|__VLS_unwrap\(([\p{ID_Continue}$]+),[^\]]*\]/gu;

/** A message that quotes the template as it was written. The generator also adds `.value` to some names. */
function reword({ text, origins }: Code, { start, end, message }: Report): string {
  const unwrapped = [...text.slice(start, end).matchAll(/([\p{ID_Continue}$]+)\.value\b/gu)]
    .filter(({ index, 0: access }) => origins[start + index + access.length - 1] === -1)
    .map(([, name = ""]) => name);
  return unwrapped
    .reduce((words, name) => words.replaceAll(`${name}.value`, () => name), message)
    .replace(scaffolding, "$1");
}

/**
 * A template can assign to a `let` of the script, but the generated one works on a copy. A destructured prop is
 * declared as a constant, but it changes, so a test of it at the top of the script does not hold later.
 */
function correctionsOf(api: TypeScript, code: Code, language: string): Edit[] {
  const changing = scriptVariables(api, nodesOf(api, code.text, language), code).filter(
    ({ declaration: { initializer, name, parent }, directUses }) =>
      !(parent.flags & api.NodeFlags.Constant) ||
      (directUses.length > 0 &&
        !api.isIdentifier(name) &&
        /^(__VLS_props|defineProps)\b/.test(initializer?.getText() ?? "")),
  );
  return hiddenWrites(api, changing);
}

export function vueTranslator(manifest: string, { api, configPath, options, host }: Setup): Translate {
  const core: LanguageCore = createRequire(manifest)("./");
  const { vueOptions } = core.createParsedCommandLine(api, host, configPath);
  const plugin = core.createVueLanguagePlugin(api, options, vueOptions, (id) => id);

  return (fileName, source) => {
    const root = plugin.createVirtualCode(fileName, "vue", api.ScriptSnapshot.fromString(source));
    const { code, extension } = plugin.typescript.getServiceScript(root);
    const text = code.snapshot.getText(0, code.snapshot.getLength());
    const language = extension.slice(1) as Translation["language"];
    const generated = { text, origins: originsOf(text, code.mappings) };
    const { before, ...result } = corrected(generated, correctionsOf(api, generated, language));
    const map = new core.SourceMap(code.mappings);

    function placeError(error: Site, accepts = core.shouldReportDiagnostics): Span | undefined {
      if (isAdded(before, error)) return undefined;
      const [start = 0, ...rest] = before
        .slice(error.start, Math.max(error.end, error.start + 1))
        .filter((at) => at >= 0);
      const end = error.end > error.start ? (rest.at(-1) ?? start) + 1 : start;
      const [range] = map.toSourceRange(start, end, true, (data) => accepts(data, "ts", String(error.code)));
      return range && { start: range[0], end: range[1] };
    }

    return {
      ...result,
      language,
      placeError,
      hides: (error) => placeError(error, () => true) !== undefined && !placeError(error),
      reword: (report) => reword(result, report),
    };
  };
}
