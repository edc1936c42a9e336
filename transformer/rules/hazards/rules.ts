// Hazards: standard operations that can get a number that they cannot work with. See docs/hazards.md.
import type ts from "typescript";
import { isInstalled, isOfPlatform } from "../../program/lib.js";
import { isNumeric, primitiveOf } from "../../program/types.js";
import type { Example, OperandRequirement } from "../../prover/requirement.js";
import type { Context } from "../context.js";
import type { Finding } from "../finding.js";
import { withEvidence } from "../messages/examples.js";
import * as messages from "../messages/hazards.js";
import { isSilenced } from "../pragmas.js";
import type { Rule } from "../rule.js";
import { isCaught, isHandled, isReadAhead } from "./handled.js";
import { type Operation, operations } from "./operations.js";

/** Users cannot fix the source of an installed package. */
const appliesTo = ({ settings }: Context, { fileName }: ts.SourceFile): boolean =>
  Boolean(settings.hazards) && !isInstalled(fileName);

/** A finding if the prover refutes a requirement. `describe` gives what happens, and the advice. */
function check(
  { prover }: Context,
  rule: Finding["rule"],
  node: ts.Node,
  requirement: OperandRequirement,
  describe: (example: Example) => messages.Hazard,
): Finding[] {
  const verdict = isSilenced(node.getSourceFile(), node.getStart()) ? undefined : prover.prove(requirement);
  if (verdict?.is !== "refuted") return [];
  const { finding, advice } = describe(verdict.example);
  return [{ rule, node, message: withEvidence(finding, advice, verdict) }];
}

const divisionRule: Rule = {
  kinds: ["BinaryExpression"],
  appliesTo,
  checkFor(context, node: ts.BinaryExpression) {
    const { syntax, prover } = context;
    const token = syntax.kindOf(node.operatorToken);
    // A literal divisor is not 0, or is 0 on purpose.
    if (
      !/^(Slash|Percent)(Equals)?Token$/.test(token) ||
      syntax.is(syntax.unwrap(node.right), "NumericLiteral", "BigIntLiteral")
    )
      return undefined;
    return () => {
      const isBigint = prover.declared.typeOf(node.right).some((member) => primitiveOf(member) === "bigint");
      if (isBigint ? isCaught(context, node) : isHandled(context, node, true)) return [];
      const describe = (example: Example) => messages.division(node, token.startsWith("Percent"), isBigint, example);
      return check(context, isBigint ? "throws" : "notFinite", node, { operand: "divisor", value: node }, describe);
    };
  },
};

const lastName = (callee: string): string => callee.slice(callee.lastIndexOf(".") + 1);
const operationNames = new Set(operations.flatMap(({ callees }) => callees.map(lastName)));

/** The name of a callee as the table has it, if the platform declares it. */
function standardName({ syntax, compiler, prover }: Context, callee: ts.Expression, name: string): string | undefined {
  // Node declares its timers itself.
  const timer = /^set(Timeout|Interval)$/.test(name) ? compiler.declarationOf(callee) : undefined;
  if (timer && isOfPlatform(timer))
    return timer.getSourceFile().fileName.includes("/promises") ? `promises.${name}` : name;
  const owner =
    syntax.isAccess(callee) && prover.properties.ownerOfMethod(prover.declared.typeOf(callee.expression), name);
  return prover.globalName(callee)?.replace(/^(window|self)\./, "") ?? (owner ? `${owner}.${name}` : undefined);
}

const renamedImports = new WeakMap<ts.SourceFile, ReadonlyMap<string, string>>();

/** Sees through `import { setTimeout as sleep }`, without a question to the compiler for each call. */
function importedName({ syntax }: Context, file: ts.SourceFile, local: string): string {
  if (!renamedImports.has(file)) {
    const specifiers = [...file.statements].flatMap((statement) => {
      const bindings = syntax.is(statement, "ImportDeclaration") ? statement.importClause?.namedBindings : undefined;
      return [...((bindings as ts.NamedImports | undefined)?.elements ?? [])];
    });
    renamedImports.set(
      file,
      new Map(specifiers.map(({ name, propertyName = name }) => [name.text, propertyName.text])),
    );
  }
  return renamedImports.get(file)?.get(local) ?? local;
}

function checkOperation(
  context: Context,
  call: ts.CallExpression | ts.NewExpression,
  name: string,
  operation: Operation,
): Finding[] {
  const { positions, allowed, count, rule } = operation;
  const args = [...(call.arguments ?? [])];
  if ((count !== undefined && args.length !== count) || (rule === "throws" && isCaught(context, call))) return [];
  const restricted = args.filter(
    (value, index) =>
      (positions === "all" || positions.includes(index)) && context.prover.declared.typeOf(value).some(isNumeric),
  );
  return restricted.flatMap((value) => {
    const requirement: OperandRequirement =
      allowed === "found" ? { operand: "position", value } : { operand: "argument", value, allowed };
    return check(context, rule, value, requirement, (example) => messages.operation(name, operation, value, example));
  });
}

const operationRule: Rule = {
  kinds: ["CallExpression", "NewExpression"],
  appliesTo,
  checkFor(context, call: ts.CallExpression | ts.NewExpression) {
    const { syntax } = context;
    const callee = syntax.unwrap(call.expression);
    const name = syntax.isAccess(callee)
      ? (syntax.accessKey(callee) ?? "")
      : importedName(context, call.getSourceFile(), syntax.keyOf(callee) ?? "");
    if (
      !operationNames.has(name) ||
      !call.arguments?.length ||
      call.arguments.some((each) => syntax.is(each, "SpreadElement"))
    )
      return undefined;
    return () => {
      const standard = standardName(context, callee, name) ?? "";
      const operation = operations.find(({ callees }) => callees.includes(standard));
      return operation ? checkOperation(context, call, name, operation) : [];
    };
  },
};

const indexRule: Rule = {
  kinds: ["ElementAccessExpression"],
  appliesTo,
  checkFor(context, node: ts.ElementAccessExpression) {
    const { compiler, syntax, types, prover } = context;
    // A write makes the element, and a literal index is the author's own statement about the length.
    const { parent } = syntax.outermost(node);
    const isWritten =
      prover.variables.isTarget(node) &&
      !prover.variables.isUpdate(parent) &&
      !/^[-+*/]=$/.test((parent as ts.BinaryExpression).operatorToken?.getText() ?? "");
    if (isWritten || syntax.accessKey(node) !== undefined || syntax.kindOf(parent) === "DeleteExpression")
      return undefined;
    return () => {
      if (!prover.properties.listKindOf(prover.declared.typeOf(node.expression)) || isHandled(context, node, false))
        return [];
      // The place that gets the element may expect undefined.
      if (types.membersOf(compiler.contextualType(node)).some(({ is }) => is === "nullish")) return [];
      if (isReadAhead(context, node)) return [];
      return check(context, "noElement", node, { operand: "index", value: node }, (example) =>
        messages.index(node, example),
      );
    };
  },
};

export const hazardRules: readonly Rule[] = [divisionRule, operationRule, indexRule];
