import { existsSync } from "node:fs";
import { createRequire, SourceMap, type SourceMapPayload } from "node:module";
import type ts from "typescript";
import type { TypeScript } from "../adapters/classic.js";
import { applyEdits, type Edit } from "../edits/edit.js";
import type { Site } from "../rules/finding.js";
import { pathOf } from "../service/disk.js";
import type { Setup } from "./frameworks.js";
import { type Span, type Translate, type Translation, writtenPartOf } from "./translation.js";

/** The part of svelte2tsx's result that we use, so that it need not be installed for our types. */
interface Generated {
  readonly code: string;
  readonly map: SourceMapPayload;
  readonly exportedNames: { has(name: string): boolean };
}

const lineStartsOf = (text: string): number[] => [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)];

/** The map has a segment for each character that was copied, and for the first of each replacement. */
function originsOf({ code, map }: Generated, source: string): number[] {
  const segments = new SourceMap(map);
  const starts = lineStartsOf(source);
  return code.split("\n").flatMap((text, line) => {
    const origins = Array.from({ length: text.length }, (_, column) => {
      const entry = segments.findEntry(line, column);
      if (!("generatedLine" in entry) || entry.generatedLine !== line || entry.generatedColumn !== column) return -1;
      const offset = (starts[entry.originalLine] ?? 0) + entry.originalColumn;
      return source[offset] === text[column] ? offset : -1;
    });
    return [...origins, -1];
  });
}

const inserted = (at: number, text: string): Edit => ({ start: at, end: at, text });

/**
 * The generated code has the right types, but not always the right values, and the prover reads values. It gives the
 * index of an `{#each}` block the value 1, and it lets an `export let` prop keep its default.
 */
function valueCorrections(api: TypeScript, generated: Generated, origins: readonly number[]): Edit[] {
  const edits: Edit[] = [];
  function visit(node: ts.Node): void {
    node.forEachChild(visit);
    if (!api.isVariableDeclaration(node) || !node.initializer || !api.isIdentifier(node.name)) return;
    const { name, initializer, parent: list } = node;
    const { parent: statement } = list;
    if (!(list.flags & api.NodeFlags.Let) || !api.isVariableStatement(statement)) return;
    if (initializer.getText() === "1" && origins[initializer.getStart()] === -1)
      edits.push({
        start: initializer.pos,
        end: initializer.end,
        text: "__sveltets_2_ensureArray(__sveltets_2_any()).length",
      });
    else if (
      generated.exportedNames.has(name.text) &&
      statement.parent.parent?.parent?.kind === api.SyntaxKind.SourceFile
    )
      edits.push(inserted(statement.end, `;${name.text} = __sveltets_2_any(${name.text});`));
  }
  visit(api.createSourceFile("component.ts", generated.code, api.ScriptTarget.Latest, true));
  return edits.sort((a, b) => a.start - b.start);
}

function originsAfter(origins: readonly number[], edits: readonly Edit[]): number[] {
  const parts = edits.flatMap(({ start, text }, index) => [
    origins.slice(edits[index - 1]?.end ?? 0, start),
    new Array<number>(text.length).fill(-1),
  ]);
  return [...parts, origins.slice(edits.at(-1)?.end ?? 0)].flat();
}

const [unusedLabel, usedBeforeAssigned, unusedComma] = [7028, 2454, 2695];

/** The errors that svelte-check hides, since they are about the way that the code was generated. */
function isArtifact(text: string, props: Generated["exportedNames"], { start, end, code }: Site): boolean {
  if (text.lastIndexOf("/*Ωignore_startΩ*/", start) > text.lastIndexOf("/*Ωignore_endΩ*/", start)) return true;
  if (code === unusedLabel) return text.slice(start, end) === "$";
  if (code === usedBeforeAssigned) return props.has(text.slice(start, end));
  return code === unusedComma && /\$:[^;]*$/.test(text.slice(0, start));
}

/** The error that the parser throws has the place of the fault. */
function unparsed(error: unknown): Translation {
  const { message, position: [start = 0, end = start] = [] } = error as Error & { position?: number[] };
  return {
    text: "export default null as any;",
    language: "ts",
    origins: [],
    placeError: () => undefined,
    reword: (words) => words,
    syntaxError: { start, end, message: message.split("\n")[0] ?? "" },
  };
}

export function svelteTranslator(manifest: string, { api }: Setup): Translate {
  const require = createRequire(manifest);
  const { svelte2tsx } = require("svelte2tsx") as { svelte2tsx(source: string, options: object): Generated };
  const { parse, VERSION: version } = require("svelte/compiler");
  const elements = pathOf(require.resolve("svelte/package.json"), "../svelte-html.d.ts");
  const shims = ["svelte-shims-v4.d.ts", "svelte-native-jsx.d.ts"].map((name) => pathOf(manifest, "..", name));
  const references = [...shims, elements].filter(existsSync).map((path) => `/// <reference path="${path}" />\n`);

  return (filename, source) => {
    const isTsFile = /<script\b("[^"]*"|'[^']*'|[^>"'])*\blang=["']?(ts|typescript)\b/.test(source);
    let generated: Generated;
    try {
      generated = svelte2tsx(source, { filename, isTsFile, mode: "ts", emitJsDoc: true, parse, version });
    } catch (error) {
      return unparsed(error);
    }
    // The compiler reads this comment only at the top of a file.
    const pragma = /<script\b[^>]*>\s*(\/\/\s*@ts-(no)?check)\b/.exec(source)?.[1] ?? "";
    const copied = originsOf(generated, source);
    const edits = [inserted(0, `${pragma}\n${references.join("")}`), ...valueCorrections(api, generated, copied)];
    const [text, origins] = [applyEdits(generated.code, edits), originsAfter(copied, edits)];

    /** An error on a generated name, such as a component's, belongs to the tag that comes next. */
    function following(position: number): Span | undefined {
      return writtenPartOf(origins, {
        start: position,
        end: origins.findIndex((at, index) => index >= position && at >= 0) + 1,
      });
    }

    return {
      text,
      language: isTsFile ? "ts" : "js",
      origins,
      placeError: (error) =>
        isArtifact(text, generated.exportedNames, error)
          ? undefined
          : (writtenPartOf(origins, error) ?? following(error.start)),
      reword: (message) => message.replace(/\/\*Ωignore_(start|end)Ω\*\//g, ""),
    };
  };
}
