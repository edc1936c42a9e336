import { createRequire } from "node:module";
import type ts from "typescript";
import type { Setup } from "./frameworks.js";
import type { Translate, Translation } from "./translation.js";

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
    toSourceRange(start: number, end: number, anyMatch: boolean, filter: (data: object) => boolean): Iterable<number[]>;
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

export function vueTranslator(manifest: string, { api, configPath, options, host }: Setup): Translate {
  const core: LanguageCore = createRequire(manifest)("./");
  const { vueOptions } = core.createParsedCommandLine(api, host, configPath);
  const plugin = core.createVueLanguagePlugin(api, options, vueOptions, (id) => id);

  return (fileName, source) => {
    const root = plugin.createVirtualCode(fileName, "vue", api.ScriptSnapshot.fromString(source));
    const { code, extension } = plugin.typescript.getServiceScript(root);
    const text = code.snapshot.getText(0, code.snapshot.getLength());
    const map = new core.SourceMap(code.mappings);
    return {
      text,
      language: extension.slice(1) as Translation["language"],
      origins: originsOf(text, code.mappings),
      placeError(error) {
        const isShown = (data: object): boolean => core.shouldReportDiagnostics(data, "ts", String(error.code));
        const [[start, end] = []] = map.toSourceRange(error.start, error.end, true, isShown);
        return start === undefined || end === undefined ? undefined : { start, end };
      },
      reword: (message) => message.replace(scaffolding, "$1"),
    };
  };
}
