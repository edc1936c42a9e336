// What code that is not analysed may change. Most calls may change anything, but some standard ones cannot.
import type ts from "typescript";
import { isLibFile } from "../../program/lib.js";
import { objects } from "../../program/types.js";
import { has } from "../../range/range.js";
import { convertsArguments, isCollection, isTimer, onlyReads } from "../platform.js";
import type { Term } from "../state/terms.js";
import type { Analysis } from "./analysis.js";
import type { Reference } from "./narrowing.js";
import { termsNamedIn } from "./variables.js";

type Call = ts.CallExpression | ts.NewExpression;

function isCompanion({ tools: { compiler, types } }: Analysis, { type }: Reference): boolean {
  const [own] = type.length === 1 ? objects(type) : [];
  return own !== undefined && (own.flags & compiler.TypeFlags.Intersection) !== 0 && types.calleeOf(own) !== undefined;
}

/** Applies the effects of a call whose body is not analysed. */
export function callOpaque(run: Analysis, node: Call, args: readonly Term[], receiver?: Reference): void {
  const { callees } = run.tools;
  const name = callees.platformName(node.expression) ?? "";
  if (isTimer(name)) run.escape(...args);
  if (isTimer(name) || onlyReads(name)) return;
  if (!args.some((term) => has(run.rangeOf(term), "object"))) {
    const isTrusted = run.setup.trustsLibraries && args.length > 0 && callees.isOfLibrary(node);
    if (isTrusted || convertsArguments(name) || (receiver && isCompanion(run, receiver))) return;
  }

  const given = [...(receiver ? [receiver.term] : []), ...args];
  if (run.trial && !callees.isPlatformCall(node)) {
    const named = given.flatMap((term) =>
      term.is === "symbol" && term.closure ? termsNamedIn(run, term.closure.node) : [],
    );
    run.trial.unseen.push(...given, ...named);
  }
  run.callUnknown(...given);
}

/** Whether an expression is a `Map` or a `Set`, or a view of one. Iterating it runs no code of the user's. */
export function iteratesCollection({ tools }: Analysis, expression: ts.Expression): boolean {
  const { syntax, declared, compiler } = tools;
  const node = syntax.unwrap(expression);
  const callee = syntax.is(node, "CallExpression") ? node.expression : undefined;
  const isView = callee && syntax.isAccess(callee) && /^(keys|values|entries)$/.test(syntax.accessKey(callee) ?? "");
  const type = declared.typeOf(isView ? callee.expression : node);
  return (
    type.length > 0 &&
    type.every((member) => {
      const identity = member.is === "object" ? compiler.identityOf(member.type) : undefined;
      return identity !== undefined && isLibFile(identity.fileName) && isCollection(identity.name);
    })
  );
}
