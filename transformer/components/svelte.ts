import { existsSync } from "node:fs";
import { createRequire, SourceMap, type SourceMapPayload } from "node:module";
import type ts from "typescript";
import type { TypeScript } from "../adapters/classic.js";
import type { Edit } from "../edits/edit.js";
import { codes, type Site } from "../rules/finding.js";
import { pathOf } from "../service/disk.js";
import { type Code, corrected, hiddenWrites, inserted, isAdded, nodesOf, scriptVariables } from "./corrections.js";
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

function correctionsOf(api: TypeScript, code: Code, props: Generated["exportedNames"]): Edit[] {
  const nodes = nodesOf(api, code.text, "ts");
  const callsRune = (node: ts.Node | undefined, rune: RegExp): boolean =>
    node !== undefined && api.isCallExpression(node) && rune.test(node.expression.getText());
  const isDerived = (node: ts.Node | undefined): boolean => callsRune(node, /^\$derived$/);

  // The generator gives the index of an `{#each}` block the value 1.
  const indexes = nodes
    .filter(api.isVariableDeclaration)
    .filter(({ parent }) => parent.flags & api.NodeFlags.Let)
    .flatMap(({ initializer }) => (initializer?.getText() === "1" ? [initializer] : []))
    .filter((initializer) => code.origins[initializer.getStart()] === -1);

  const variables = scriptVariables(api, nodes, code);
  // It lets an `export let` prop keep its default.
  const exported = variables.filter(
    ({ name, statement }) => props.has(name) && statement.declarationList.flags & api.NodeFlags.Let,
  );
  // What the script finds out about a prop or a derived value, as it starts, does not hold later.
  const reactive = variables
    .filter((each) => exported.includes(each) || callsRune(each.declaration.initializer, /^\$(props|derived(\.by)?)$/))
    .filter(({ directUses }) => directUses.some((use) => !api.findAncestor(use, isDerived)));
  // The argument of `$derived` is evaluated again later. A call before it stands for all that may happen in between.
  const derived = variables.filter(({ declaration }) => isDerived(declaration.initializer));

  return [
    ...indexes.map(({ pos, end }) => ({ start: pos, end, text: "[...__sveltets_2_any()].length" })),
    ...exported.map(({ name, statement }) => inserted(statement.end, `;(${name} as any) = __sveltets_2_any();`)),
    ...hiddenWrites(api, reactive),
    ...derived.map(({ statement }) => inserted(statement.pos, ";__sveltets_2_any();")),
  ];
}

const [unusedLabel, usedBeforeAssigned, unusedComma] = [7028, 2454, 2695];

/** Whether an error is only about the way that the code was generated. svelte-check hides the same compiler errors. */
function isArtifact(text: string, props: Generated["exportedNames"], { start, end, code }: Site): boolean {
  if (text.lastIndexOf("/*Ωignore_startΩ*/", start) > text.lastIndexOf("/*Ωignore_endΩ*/", start)) return true;
  // `$props()` has the type `any`, but props are checked where they are passed.
  if (code === codes.anyFlow) return text.slice(start, end) === "$props()";
  if (code === unusedLabel) return text.slice(start, end) === "$";
  if (code === usedBeforeAssigned) return props.has(text.slice(start, end));
  return code === unusedComma && /\$:[^;]*$/.test(text.slice(0, start));
}

/** A stand-in for a component that does not parse. The error of the parser has the position. */
function unparsed(error: unknown): Translation {
  const { message, position: [start = 0, end = start] = [] } = error as Error & { position?: number[] };
  return {
    text: "export default null as any;",
    language: "ts",
    origins: [],
    placeError: () => undefined,
    hides: () => true,
    reword: ({ message }) => message,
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
    const code = { text: generated.code, origins: originsOf(generated, source) };
    const { text, origins, before } = corrected(code, [
      inserted(0, `${pragma}\n${references.join("")}`),
      ...correctionsOf(api, code, generated.exportedNames),
    ]);

    const hides = (error: Site): boolean => isAdded(before, error) || isArtifact(text, generated.exportedNames, error);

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
      placeError: (error) => (hides(error) ? undefined : (writtenPartOf(origins, error) ?? following(error.start))),
      hides,
      reword: ({ message }) => message.replace(/\/\*Ωignore_(start|end)Ω\*\//g, ""),
    };
  };
}
