import { posix } from "node:path";
import type * as Sync from "typescript/sync";
import type { Native } from "../adapters/native.js";
import { switchedOff } from "../components/frameworks.js";
import { hasNoCode } from "./coverage.js";
import { asJson, withOptions } from "./native-config.js";
import { problemOf } from "./native-problems.js";
import { programOf } from "./native-program.js";
import { readText, textIfMalformed } from "./text.js";
import { CannotRun, type Config, type Program, type Toolchain, type ToolchainSettings } from "./toolchain.js";
import type { View } from "./view.js";

type Callbacks = NonNullable<Sync.ClientSpawnOptions["fs"]>;

export interface NativeModules extends Omit<Native, "api"> {
  readonly fs: { readonly serverFS: { readonly useOS: Exclude<Callbacks["realpath"], object> } };
}

const referenceDisablesEmit = 6310;

/** TypeScript 7.1 or later. */
export function nativeToolchain({ sync, ast, fs }: NativeModules, settings: ToolchainSettings): Toolchain {
  const { components = false, isOneOff } = settings;
  const runExternalCode = settings.runExternalCode || components;
  // One process serves every project, and reads through the view of the one that is being checked.
  let active: View | undefined;
  function through<T>(view: View, request: () => T): T {
    const outer = active;
    active = view;
    try {
      return request();
    } finally {
      active = outer;
    }
  }
  const { useOS } = fs.serverFS;
  const callbacks = {
    readFile: (path: string) =>
      active?.textInMemory(path) ?? (hasNoCode(path) ? undefined : textIfMalformed(path)) ?? useOS,
    fileExists: (path: string) => active?.isFile(path) ?? useOS,
    directoryExists: (path: string) => active?.isDirectory(path) ?? useOS,
    getAccessibleEntries: (path: string) => active?.entries(path) ?? useOS,
    realpath: (path: string) => active?.realpath(path) ?? useOS,
    stat: useOS,
    writeFile: useOS,
    removeFile: useOS,
  };
  const api = new sync.API({ cwd: process.cwd(), runExternalCode, fs: callbacks as Callbacks });
  const native = { sync, ast, api };
  // Each file access through a view is a round trip. A one-off check avoids those by using a second process without views.
  let direct: Native | undefined;
  function nativeFor(view: View): Native {
    if (!isOneOff || !view.isAllOnDisk()) return native;
    direct ??= { sync, ast, api: new sync.API({ cwd: process.cwd(), runExternalCode }) };
    return direct;
  }

  /** The file that an `extends` names: the first that the compiler reads for it, apart from packages' manifests. */
  function baseOf(path: string, name: string, view: View): string | undefined {
    const read: string[] = [];
    const textInMemory = (file: string) => {
      read.push(file);
      return view.textInMemory(file);
    };
    const configDirectory = posix.dirname(path);
    through({ ...view, textInMemory }, () =>
      api.parseJsonConfigFileContent({ extends: name, files: [] }, { configDirectory }),
    );
    return read.find((file) => !file.endsWith("/package.json"));
  }

  /** A tsconfig's plugin entries as written. The parsed options keep only their names. */
  function pluginsOf(path: string, view: View, derived: readonly string[] = []): Config["plugins"] | undefined {
    if (derived.includes(path)) return undefined;
    const raw = api.readConfigFile(path).config as { compilerOptions?: Partial<Config>; extends?: string | string[] };
    const inherited = (name: string) => {
      const base = baseOf(path, name, view);
      return base === undefined ? undefined : pluginsOf(base, view, [...derived, path]);
    };
    return raw.compilerOptions?.plugins ?? [raw.extends ?? []].flat().reverse().map(inherited).find(Boolean);
  }

  function parseArguments(args: readonly string[]): Sync.ParsedCommandLine {
    const parsed = api.parseCommandLine(args);
    if (parsed.errors[0]) throw new CannotRun(sync.flattenDiagnosticMessage(parsed.errors[0], " "));
    return parsed;
  }

  function load({ path, references }: Config, flags: readonly string[], view: View): Program {
    const written = view.textInMemory(path) ?? readText(path) ?? "";
    const options = { ...asJson(flags, parseArguments(flags)), disableSourceOfProjectReferenceRedirect: true };
    const { text, position } = withOptions(written, options);
    const amended = { ...view, textInMemory: (file: string) => (file === path ? text : view.textInMemory(file)) };
    const reading = <T>(request: () => T): T => through(amended, request);
    // A referenced project that extends this tsconfig inherits the noEmit that we added to it.
    const disablesEmit = ({ path }: { path: string }) =>
      api.parseConfigFile(path.endsWith(".json") ? path : `${path}/tsconfig.json`).options.noEmit;
    const asWritten = (diagnostics: readonly Sync.Diagnostic[]) =>
      diagnostics
        .filter(({ code }) => code !== referenceDisablesEmit || references.some(disablesEmit))
        .map((each) => (each.fileName === path && each.pos >= position ? { ...each, fileName: undefined } : each));
    function loadIn(chosen: Native): Program {
      const layer = chosen === direct && ({ fileSystem: { kind: "layer", files: { [path]: text } } } as const);
      const snapshot = reading(() => chosen.api.createSnapshot({ openProjects: [path], ...layer }));
      if (!snapshot.getConfiguredProject(path)) throw new CannotRun(`TypeScript could not load ${path}`);
      return programOf({ native: chosen, path, reading, asWritten }, snapshot);
    }
    const chosen = nativeFor(view);
    const program = loadIn(chosen);
    const isMalformed = (name: string): boolean => !hasNoCode(name) && textIfMalformed(name) !== undefined;
    if (chosen !== direct || ![...program.fileNames].some(isMalformed)) return program;
    // A file that is not valid UTF-8 must be read through our callbacks.
    program.dispose();
    return loadIn(native);
  }

  function readConfig(path: string, flags: readonly string[], view: View): Config {
    const { fileNames, options, projectReferences = [], errors } = api.parseConfigFile(path);
    const syntaxError = api.readConfigFile(path).error;
    const config: Config = {
      path,
      fileNames,
      options,
      references: projectReferences,
      plugins: (options.plugins && pluginsOf(path, view)) ?? [],
      errors: [...(syntaxError ? [syntaxError] : []), ...errors].map((each) => problemOf(native, each)),
      componentsNeed(extension) {
        if (!runExternalCode) return switchedOff;
        const isMapped = fileNames.some((name) => name.endsWith(extension));
        return isMapped ? undefined : `on TypeScript 7, the tsconfig needs a content mapper for ${extension} files`;
      },
      load: (files) => load(config, flags, files),
    };
    return config;
  }

  return {
    parseArguments(args) {
      const { fileNames, options } = parseArguments(args);
      return { fileNames, options: { ...options } };
    },
    readConfig: (path, flags, view) => through(view, () => readConfig(path, flags, view)),
    close() {
      api.close();
      direct?.api.close();
    },
  };
}
