import { createRequire } from "node:module";
import type ts from "typescript";
import type { TypeScript } from "../adapters/classic.js";
import { svelteTranslator } from "./svelte.js";
import type { Translate } from "./translation.js";
import { vueTranslator } from "./vue.js";

/** What a generator needs to know of a project. */
export interface Setup {
  readonly api: TypeScript;
  readonly configPath: string;
  readonly options: ts.CompilerOptions;
  readonly host: ts.ParseConfigHost;
}

interface Framework {
  /** The package that generates the TypeScript. */
  readonly generator: string;
  /** A package that depends on it, and so may hold it out of the project's own reach. */
  readonly through?: string;
  /** `manifest` is the path of the generator's package.json. */
  translator(manifest: string, setup: Setup): Translate;
}

const frameworks: Readonly<Record<string, Framework>> = {
  ".vue": { generator: "@vue/language-core", through: "vue-tsc", translator: vueTranslator },
  ".svelte": { generator: "svelte2tsx", translator: svelteTranslator },
};

export const componentExtensions = Object.keys(frameworks);

/** Undefined for a file that is not a component. */
export const componentExtensionOf = (path: string): string | undefined =>
  componentExtensions.find((extension) => path.endsWith(extension));

export const isComponent = (path: string): boolean => componentExtensionOf(path) !== undefined;

export const switchedOff = "pass --components to the command, or components: true to the plugin";

export const notInstalled = (extension: string): string => `run npm i -D ${frameworks[extension]?.generator}`;

function manifestOf(name: string | undefined, from: string | undefined): string | undefined {
  try {
    return name && from && createRequire(from).resolve(`${name}/package.json`);
  } catch {
    return undefined;
  }
}

/** By extension, the frameworks whose generator is installed for a tsconfig. */
export function installedFrameworks(configPath: string): Map<string, (setup: Setup) => Translate> {
  const found = new Map<string, (setup: Setup) => Translate>();
  for (const [extension, { generator, through, translator }] of Object.entries(frameworks)) {
    const manifest = manifestOf(generator, manifestOf(through, configPath)) ?? manifestOf(generator, configPath);
    if (manifest) found.set(extension, (setup) => translator(manifest, setup));
  }
  return found;
}
