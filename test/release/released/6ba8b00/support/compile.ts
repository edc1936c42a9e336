// Asks the real compiler, in this process, about a source text that imports the built package.
import { resolve } from "node:path";
import ts from "typescript";

const options = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ["lib.es2022.d.ts", "lib.dom.d.ts"],
  types: [],
  skipLibCheck: true,
  noErrorTruncation: true,
};
const fileName = resolve("test/virtual.ts").replaceAll("\\", "/");
const parsed = new Map();

export function programOf(source) {
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (name, version) => {
    if (name === fileName) return ts.createSourceFile(name, source, version);
    if (!parsed.has(name)) parsed.set(name, getSourceFile(name, version));
    return parsed.get(name);
  };
  const program = ts.createProgram([fileName], options, host);
  return { program, file: program.getSourceFile(fileName) };
}

/** Each statement's compile errors joined as one text, "" for none. `prelude` itself must compile. */
export function errorsOf(prelude, statements) {
  return analyse(prelude, statements).errors;
}

/** Each expression's type as the compiler prints it. Throws if one does not compile. */
export function typesOf(prelude, expressions) {
  const { program, file, errors } = analyse(
    prelude,
    expressions.map((expression) => `(${expression});`),
  );
  const failed = errors.findIndex(Boolean);
  if (failed >= 0) throw new Error(`${expressions[failed]}: ${errors[failed]}`);
  const checker = program.getTypeChecker();
  const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
  return file.statements
    .slice(-expressions.length)
    .map(({ expression }) => checker.typeToString(checker.getTypeAtLocation(expression), undefined, flags));
}

function analyse(prelude, statements) {
  const { program, file } = programOf(`${prelude};\n${statements.join("\n")}`);
  const first = prelude.split("\n").length;
  const errors = statements.map(() => "");
  for (const { start, messageText } of [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ]) {
    const text = ts.flattenDiagnosticMessageText(messageText, "\n");
    const index = file.getLineAndCharacterOfPosition(start).line - first;
    if (index < 0) throw new Error(`The prelude does not compile: ${text}`);
    errors[index] += text;
  }
  return { program, file, errors };
}
