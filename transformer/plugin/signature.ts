import { createHash } from "node:crypto";
import type ts from "typescript";
import type { TypeScript } from "../adapters/classic.js";
import { once } from "../memo.js";
import type { Settings } from "../rules/context.js";

/** What a builder or a language service adds to a file. */
interface Versioned extends ts.SourceFile {
  version?: string;
  readonly scriptSnapshot?: object;
}

function hashOfSources(program: ts.Program): string {
  const hash = createHash("sha256");
  for (const { isDeclarationFile, text, version } of program.getSourceFiles() as Versioned[])
    hash.update(isDeclarationFile ? (version ?? text) : text);
  return hash.digest("hex");
}

/**
 * An incremental build checks a file's importers again only when its declarations change. But proofs also depend on
 * its constants and function bodies, which declarations leave out. The builder hashes the diagnostics that come with
 * a declaration file too, and never prints those, so the source text is passed as one.
 */
export function sourceSigner(api: TypeScript, program: ts.Program) {
  // TypeScript 5.4 stops at an importer whose own signature is unchanged, so there it must cover other files too.
  const otherFiles = once(() => (api.version.startsWith("5.4.") ? hashOfSources(program) : ""));
  return (write: ts.WriteFileCallback): ts.WriteFileCallback =>
    (fileName, text, bom, onError, sources, data) => {
      const file = api.getParseTreeNode(sources?.[0], api.isSourceFile);
      if (file && data && /\.d\.[cm]?ts$/.test(fileName)) {
        const signed = data as { diagnostics?: readonly ts.Diagnostic[] };
        const category = api.DiagnosticCategory.Message;
        const note = { file, start: 0, length: 0, code: 0, category, messageText: file.text + otherFiles() };
        signed.diagnostics = [...(signed.diagnostics ?? []), note];
      }
      write(fileName, text, bom, onError, sources, data);
    };
}

/**
 * An incremental build does not record plugins or their options, so it would keep the results of a build with other
 * settings. It does check every file again when a global declaration file has a new version, so the settings are added
 * to the version of one.
 */
export function signSettings(api: TypeScript, program: ts.Program, settings: Settings): void {
  const file: Versioned | undefined = program
    .getSourceFiles()
    .find(
      (each) =>
        each.isDeclarationFile && !api.isExternalModule(each) && each.statements.some(api.isInterfaceDeclaration),
    );
  // A language service has no builder, and would parse the file again after each change.
  if (file?.version === undefined || file.scriptSnapshot) return;
  // Projects and successive programs may share the file.
  file.version = `${file.version.split(" anyvals ")[0]} anyvals ${JSON.stringify(settings)}`;
}
