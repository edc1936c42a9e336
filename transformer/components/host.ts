// Lets TypeScript 5 and 6 take a component for a source file, under its own name.
import type ts from "typescript";
import type { TypeScript } from "../adapters/classic.js";
import { memo } from "../memo.js";
import type { View } from "../service/view.js";
import { componentExtensionOf } from "./frameworks.js";
import type { Translate, Translation } from "./translation.js";

export interface Component {
  readonly source: string;
  readonly translation: Translation;
}

const components = new WeakMap<ts.SourceFile, Component>();

/** The component that a tree was generated from. */
export const componentOf = (file: ts.SourceFile): Component | undefined => components.get(file);

/** Makes a host parse and resolve the components that it has a translator for. */
export function addComponents(
  api: TypeScript,
  host: ts.CompilerHost,
  translators: ReadonlyMap<string, () => Translate>,
  view: View,
): void {
  const translatorOf = (name: string) => translators.get(componentExtensionOf(name) ?? "");
  const { getSourceFile } = host;
  const trees = new Map<string, { readonly key: string; readonly file: ts.SourceFile }>();
  const lastComponents = new Map<string, Component>();

  function componentAt(name: string, translate: Translate): Component | undefined {
    const source = view.writtenText(name);
    if (source === undefined) return undefined;
    if (lastComponents.get(name)?.source !== source)
      lastComponents.set(name, { source, translation: translate(name, source) });
    return lastComponents.get(name);
  }

  host.getSourceFile = (name, parsing, onError, mustBeNew) => {
    const translate = translatorOf(name)?.();
    if (!translate) return getSourceFile(name, parsing, onError, mustBeNew);
    // Such a text takes the place of the translation.
    const standIn = view.generatedText(name);
    const component = componentAt(name, translate);
    if (!component) return undefined;
    const key = JSON.stringify([component.source, standIn]);
    if (mustBeNew || trees.get(name)?.key !== key) {
      const { text, language } = component.translation;
      const kind = api.ScriptKind[language.toUpperCase() as Uppercase<typeof language>];
      const options: ts.CreateSourceFileOptions = {
        ...(parsing as ts.CreateSourceFileOptions),
        impliedNodeFormat: api.ModuleKind.ESNext,
      };
      const file = api.createSourceFile(name, standIn ?? text, options, false, kind);
      if (standIn === undefined) components.set(file, component);
      trees.set(name, { key, file });
    }
    return trees.get(name)?.file;
  };

  /** The component that a name such as `App.d.vue.ts` would declare, unless it comes with real declarations. */
  function declaredBy(name: string): string | undefined {
    const path = name.replace(/\.d(\.\w+)\.ts$/, "$1");
    if (path === name || !translatorOf(path) || !host.fileExists(path)) return undefined;
    return host.fileExists(name) || host.fileExists(`${path}.d.ts`) ? undefined : path;
  }

  // In every resolution mode, the compiler looks for `App.vue` as `App.d.vue.ts`.
  const resolutionHost: ts.ModuleResolutionHost = {
    ...host,
    fileExists: (name) => declaredBy(name) !== undefined || host.fileExists(name),
  };
  const cacheFor = memo((options: ts.CompilerOptions) =>
    api.createModuleResolutionCache(host.getCurrentDirectory(), host.getCanonicalFileName, options),
  );
  host.resolveModuleNameLiterals = (literals, from, reference, options, file) =>
    literals.map((literal) => {
      const mode = api.getModeForUsageLocation(file, literal, reference?.commandLine.options ?? options);
      const found = api.resolveModuleName(
        literal.text,
        from,
        options,
        resolutionHost,
        cacheFor(options),
        reference,
        mode,
      );
      const path = found.resolvedModule && declaredBy(found.resolvedModule.resolvedFileName);
      if (!path) return found;
      return {
        ...found,
        resolvedModule: { ...found.resolvedModule, resolvedFileName: path, extension: api.Extension.Ts },
      };
    });
}
