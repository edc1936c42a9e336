// Turns the code around an error in a fixture into a function that written.ts can run.
import ts from "typescript";

/** The top-level statement at a line as a function, whose parameters include the file's `declare const`s. Lines stay. */
export function functionAt(source, line) {
  const file = ts.createSourceFile("fixture.ts", source, ts.ScriptTarget.Latest, true);
  const lineOf = (position) => file.getLineAndCharacterOfPosition(position).line + 1;
  const statement = file.statements.find(({ end }) => lineOf(end) >= line);
  const declarationsIn = (node) => node.declarationList?.declarations ?? [];
  const value = declarationsIn(statement)[0]?.initializer ?? statement.expression ?? statement;
  const { parameters = [], body = value } = value;

  const ambient = file.statements.filter((each) => each.getText().startsWith("declare "));
  const inputs = new Map(
    [...ambient.flatMap(declarationsIn), ...parameters].map((each) => [each.name.getText(), each]),
  );
  const list = [...inputs.values()].map((each) => each.getText()).join(", ");
  const functions = new Set(ambient.filter(ts.isFunctionDeclaration).map(({ name }) => name.text));
  return {
    code: `(${list}) => ${"\n".repeat(lineOf(body.getStart()) - 1)}${body.getText()}`,
    helpers: [...functions].map((name) => `function ${name}() {}`).join(" "),
  };
}
