// Random programs that put each erasable or fixable form in many contexts, and a way to run them.
// In a template, "□" is the hole, "·" is a place where space is optional, and "¶" ends a statement.
import { spawnSync } from "node:child_process";
import { Script } from "node:vm";
import forEsbuild from "anyvals/esbuild";
import * as esbuild from "esbuild";
import fc from "fast-check";
import ts from "typescript";
import { expect } from "vitest";
import { errorLines, plugin, project, tsconfig } from "./project.js";

/** Templates for every language, and then those for some. */
const inLanguage = (language, { all, typed = [], ts = [], jsx = [] }) => [
  ...all,
  ...(language.startsWith("ts") ? typed : []),
  ...(language === "ts" ? ts : []),
  ...(language.endsWith("x") ? jsx : []),
];

const forms = {
  erased: {
    all: [
      ...[
        "PosInt(·2·)",
        "PosInt(·S·)",
        "NegInt(·-2·)",
        "PosDouble(·.5·)",
        "PosDouble(5.)",
        "PosInt(3,·)",
        "Port(·80·)",
      ],
      ...["av·.·PosInt·(4)", "PosInt(·PosInt(6)·)", "PosInt((7))", "PosInt(// note\n8)", "PosInt(·K.size·)"],
      ...["PosInt.isValid(·next()·)", "PosInt·.from(·x·)", "PosInt.from(·PosInt(9)·)", "av.NegInt.from(·x·/·-7·)"],
    ],
    typed: ["PosInt<5>(5)", "PosInt(5 as const)", "PosInt(S!)", "PosInt(5 satisfies number)"],
    ts: ["PosInt(<const>5)"],
  },
  fixed: {
    all: ["take(·5·)", "take(·S·)", "take(·c·?·1·:·2·)", "takeAll([·1,·2·])", "takeBox({·size:·3·})"],
    typed: [
      ...[
        "PosInt(·60·*·5·)",
        "Port(·8000·+·80·)",
        "av.PosInt(·a·%·2·+·1·)",
        "NegInt(·-a·)",
        "PosInt(·Math.min(a,·3)·)",
      ],
      ...[
        "take(·a·%·2·+·1·)",
        "take(·5 as const·)",
        "takeBox({·size·})",
        "take((next(),·4))",
        "take(·c·?·a·%·2·+·1·:·S·)",
      ],
      ...["a·%·2·+·1 satisfies PosInt", "5 satisfies PosInt", "(d·*=·a·+·1 as PosDouble)", "(d·+=·c·?·1·:·2)"],
      ...["(d·+=·a·%·2·+·1 satisfies number)", "(box.d·+=·a·<<·0·&·7)", "(a·=·a·%·3·+·1)", "(d·+=·+·a)"],
      ...[
        "([a,·b]·=·[b,·a·%·b·+·1])[1]",
        "({·n:·b·=·PosInt(60·*·5)·}·=·none,·b)",
        "({·b·=·PosInt(60·*·5)·}·=·none,·b)",
      ],
      ...["listen(·80·)", "both(·1,·a·%·2·+·1·)", "((): PosInt·=>·a·%·2·+·1)()"],
    ],
    ts: ["take(<const>5)"],
  },
};

const expressions = {
  all: [
    ...["□", "(·□·)", "100·/·□", "□·/·2", "□·/·2·/·x", "x·-·□", "x·+·□", "□·-·x", "x·*·□", "□·**·2", "2·**·□", "x·%·□"],
    ...["-·□", "+·□", "~·□", "!·□", "typeof □", "void □", "await □", "x·<·□", "□·<·x", "x·>·□", "x·>>·□", "x·>=·□"],
    ...["□·|·x", "□·&·x", "□·===·x", "□·??·x", "c·&&·□", "□·||·x", "□ in K", "□·?·x·:·0", "c·?·□·:·0", "c·?·0·:·□"],
    ...["c·?·c·?·□·:·x·=>·x·:·3", "list(x·<·0,·x·>·□)", "[x·<·S,·x·>·□·+·1]", "list(x·<·□,·x·>·(1))", "x·<·S·>·□"],
    ...[
      "list(x·<·S·<·S,·x·>>·□)",
      "□·.toString()",
      "□·?.toString()",
      "□·['toString']()",
      "[...[·□·]]",
      "({·[·□·]:·1·})",
    ],
    ...[
      "({·k:·□·})",
      `\`\${·□·}\``,
      "(()·=>·□)()",
      "((p·=·□)·=>·p)()",
      "new Number(·□·)",
      "(next(),·□)",
      "y·=·□",
      "y·+=·□",
    ],
    ...["/a/.source·+·□", "[...(function*(){·yield □·})()]", "new (class·{·f·=·□¶g·=·1·})"],
  ],
  typed: ["□ as unknown", "□·!", "□ satisfies unknown", "list<unknown>(·□·)"],
  ts: ["<unknown>·□"],
  jsx: ["<b n={·□·}·/>", "<b>/{·□·}/ 😀</b>", "<b {...{·n:·□·}}·/>"],
};

const statements = {
  all: [
    ...["log(·□·)¶", "□¶", "y·=·next¶□¶", "y·++¶□¶", "y·=·□¶[1].map(log)¶", "y·=·□¶log(y)¶", "y·=·□¶++y¶", "return □¶"],
    ...["throw □¶", "if·(c)·□¶else □¶", "if·(!c)·next()¶□¶", "if·(c)·{}·□¶", "do □¶while·(!c)¶□¶", "l:·□¶", "{·□·}"],
    ...["switch·(x)·{·case □:·log(0)¶default:·next()¶□¶}", "for·(y·=·□;·!c;·□)·{}", "for·(const e of [·□·])·log(e)¶"],
    ...["const v·=·□¶log(v)¶", "const f·=·function·()·{}¶□¶", "const f·=·()·=>·{}¶□¶", "// □\n□ // größe\n"],
    ...[
      "class C·{·static {·next()¶□¶}·static s·=·□¶}·log(C.s)¶",
      "l:·for·(;;)·{·if·(c)·break l¶□¶}",
      "'use strict'¶□¶",
    ],
  ],
  typed: ["type T·=·number¶□¶", "let v:·number¶□¶", "y·=·x as number¶□¶", "class C·{·@mark(·□·)·m()·{}·}"],
};

/** Whether TypeScript, esbuild and Node all accept a text. Random spacing makes some that are not valid programs. */
function parses(text, language) {
  const source = `const x = 0; async () => { ${text} };`;
  if (ts.createSourceFile(`a.${language}`, source, ts.ScriptTarget.Latest).parseDiagnostics.length) return false;
  try {
    const { code, warnings } = esbuild.transformSync(source, {
      loader: language,
      target: "es2022",
      logLevel: "silent",
    });
    new Script(`"use strict"; ${code}`);
    return !warnings.some(({ id }) => id === "assign-to-constant");
  } catch {
    return false;
  }
}

const annotated = (language, name, type) => (language.startsWith("ts") ? `${name}: ${type}` : name);

/** Random statements, each in a function with variables of its own. */
function cases(kind, language, count, seed) {
  const pick = (templates) => fc.constantFrom(...inLanguage(language, templates));
  const spaces = fc.constantFrom([""], [" "], ["", " ", " /* c */ ", "\n"]);
  const parts = fc.tuple(
    pick(forms[kind]),
    fc.array(pick(expressions), { maxLength: 2 }),
    pick(statements),
    spaces,
    fc.constantFrom(";", "\n", "\r\n"),
    fc.infiniteStream(fc.nat(3)),
  );
  const texts = fc.sample(fc.noBias(parts), { numRuns: count, ...(seed && { seed }) }).map((drawn) => {
    const [form, around, statement, gaps, end, dice] = drawn;
    const template = [...around, statement].reduce((inner, outer) => outer.replaceAll("□", () => inner), form);
    const body = template.replace(/^\/\/ .*?\n(?=.)/s, "// note\n").replaceAll("¶", end);
    const variables = `let a = one(9), b = one(4), d = half, ${annotated(language, "y", "any")} = 1; const box = { d }, size = 3;`;
    const spaced = body.replaceAll("·", () => gaps[dice.next().value % gaps.length]);
    return `await run(async () => { ${variables} try {\n${spaced}\n} finally { log([a, b, d, y, box, size]); } });\n`;
  });
  return texts.filter((text) => parses(text, language));
}

const library = {
  "port.ts": `import { defineRange, type Infer, Int } from "anyvals";
declare const console: { log(text: string): void };
console.log("port.ts runs");
export const Port = defineRange("Port", Int, { min: 1, max: 65535 });
export type Port = Infer<typeof Port>;`,
  "tools.ts": `import { PosDouble, PosInt } from "anyvals";
import type { Port } from "./port.js";
declare const console: { log(text: string): void };
declare global { namespace JSX { interface IntrinsicElements { b: object } } }
let calls = 0;
const show = (_: string, value: unknown) => typeof value === "function" ? "function" : typeof value === "number" ? String(value) : value;
export const log = <T>(value: T): T => (console.log(\`  \${JSON.stringify(value, show)} after \${calls} calls\`), value);
export const next = (): any => ++calls;
export const list = <T>(...items: T[]) => items, h = list, mark = (value: unknown) => (log(value), (..._: unknown[]) => {});
export const one = (n: number) => PosInt.ensuringValid(n), half = PosDouble.ensuringValid(0.5), none: { n?: PosInt; b?: PosInt } = {};
export const take = (n: PosInt) => log(n), both = (m: PosInt, n: PosInt) => log(m + n), listen = (port: Port) => log(port);
export const takeAll = (all: PosInt[]) => log(all).length, takeBox = (box: { size: PosInt }) => log(box).size;
export const x = Number("7"), c = x > 0, K = { size: 3 } as const;
export async function run(test: () => unknown) {
  calls = 0;
  console.log("case");
  try { log(await test()); } catch (error) { log(["threw", error instanceof Error ? error.name : error]); }
}`,
};

const header = `import * as av from "anyvals";
import { NegInt, PosDouble, PosInt, PosSafeInt } from "anyvals";
import { Port } from "./port.js";
import { both, c, h, half, K, list, listen, log, mark, next, none, one, run, take, takeAll, takeBox, x } from "./tools.js";
const S = 5;
`;

const compilerOptions = { allowJs: true, checkJs: true, jsx: "react", jsxFactory: "h", outDir: "out" };

export const projectWith = (compiler, files, options = {}) =>
  project(compiler, { ...library, ...files, "tsconfig.json": tsconfig({ ...compilerOptions, ...options }) });

/** Bundles each of these files, and gives its code and what it prints. */
export async function execute(folder, names, { erase = false } = {}) {
  const { outputFiles } = await esbuild.build({
    absWorkingDir: folder.root,
    entryPoints: names.map((name, index) => ({ in: name, out: String(index) })),
    outdir: "out",
    write: false,
    bundle: true,
    external: ["anyvals"],
    format: "esm",
    target: "es2022",
    logLevel: "silent",
    plugins: erase ? [forEsbuild()] : [],
  });
  // One process runs them all.
  folder.write(Object.fromEntries(outputFiles.map(({ text }, index) => [`out/${index}.mjs`, text])));
  const script = `for (let i = 0; i < ${names.length}; i++) { await import(\`./out/\${i}.mjs\`).catch((error) => console.log(error.name)); console.log("\\f"); }`;
  const { stdout } = spawnSync(process.execPath, ["--input-type=module", "-e", script], {
    cwd: folder.root,
    encoding: "utf8",
  });
  const printed = stdout.split("\f\n");
  return outputFiles.map(({ text }, index) => ({ code: text, printed: printed[index] }));
}

/** Compares case by case, so that a failure shows its program. */
function expectSameOutput(texts, before, after) {
  const [expected, actual] = [before, after].map((printed) => printed.split("case\n"));
  expect(expected).toHaveLength(texts.length + 1);
  for (const [index, text] of ["the imports", ...texts].entries()) expect(actual[index], text).toBe(expected[index]);
}

function generate(kind, languages, count, seed) {
  const texts = languages.map((language) => cases(kind, language, count, seed));
  for (const each of texts) expect(each.length).toBeGreaterThan(count / 2);
  const names = languages.map((language) => `in-${language}.${language}`);
  return {
    texts,
    names,
    files: Object.fromEntries(names.map((name, index) => [name, header + texts[index].join("")])),
  };
}

const callsIn = (code) =>
  code.match(/(?<![\w$])(PosInt|NegInt|PosDouble|Port)\d*\s*(\.\s*(from|isValid))?\(/g)?.length ?? 0;

/** A bundler's plugin erases nearly every call, and changes nothing that the programs print. */
export async function expectErasureKeepsOutput(compiler, count, seed) {
  const { texts, names, files } = generate("erased", ["ts", "tsx", "js", "jsx"], count, seed);
  const folder = projectWith(compiler, files);
  const [before, after] = [await execute(folder, names), await execute(folder, names, { erase: true })];
  for (const [index, name] of names.entries()) {
    expectSameOutput(texts[index], before[index].printed, after[index].printed);
    expect(callsIn(after[index].code), name).toBeLessThan(callsIn(before[index].code) * 0.05);
  }
}

/** The same for the ts-patch plugin, which edits the tree. */
export async function expectEmitKeepsOutput(compiler, count, seed) {
  const { texts, names, files } = generate("erased", ["ts", "tsx", "js"], count, seed);
  const folder = projectWith(compiler, files, { plugins: [plugin] });
  await folder.run("tsc", "--outDir", "before");
  await folder.run("tspc", "--outDir", "after");
  for (const [index, name] of names.entries()) {
    const [before, after] = ["before", "after"].map((out) => `${out}/${name.replace(/\.\w+$/, ".js")}`);
    expectSameOutput(texts[index], (await folder.node(before)).output, (await folder.node(after)).output);
    expect(callsIn(folder.read(after)), name).toBeLessThan(callsIn(folder.read(before)) * 0.05);
  }
}

/** One run of `--fix` makes nearly every fix that the errors name, and changes nothing that the programs print. */
export async function expectFixKeepsOutput(compiler, count, seed) {
  const { texts, names, files } = generate("fixed", ["ts", "tsx", "js"], count, seed);
  const folder = projectWith(compiler, files);
  const before = await execute(folder, names);
  const { output } = await folder.run("anyvals", "check", "--fix");
  const after = await execute(folder, names);
  for (const [index, each] of texts.entries()) expectSameOutput(each, before[index].printed, after[index].printed);
  const fixed = Number(/Fixed (\d+) errors/.exec(output)?.[1]);
  const left = errorLines(output).filter((line) => /TS700.*; write /.test(line));
  expect(fixed, output).toBeGreaterThan(texts.flat().length * 0.8);
  expect(left.length, left.join("\n")).toBeLessThan(fixed * 0.05);
}
