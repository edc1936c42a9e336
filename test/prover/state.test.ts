import { expect, test } from "vitest";
import { analysesOf } from "../../transformer/prover/analyses.js";
import { printState } from "../../transformer/prover/state/print.js";
import { toolsOf } from "../../transformer/prover/tools.js";
import { inspected } from "../support/inspect.js";

test("a state prints its variables, cells and relations", () => {
  const { context, file } = inspected(`import type { PosZInt } from "anyvals";
export function last(xs: string[], at: PosZInt) {
  const next = at + 1;
  if (at < xs.length) return next;
}`);
  const result = file.statements[1].body.statements[1].thenStatement.expression;
  const [analysis] = analysesOf(toolsOf(context.compiler, context.syntax, context.types)).stages.flow(result);
  const [{ state }] = analysis.at(result, "value");
  expect(
    printState(state, analysis.scope.slots)
      .replace(/symbol\d+/g, "s")
      .split("\n"),
  ).toEqual([
    "next = (s + 1): an integer from 1 to 2147483648",
    "s.length = s: an integer from 1 to 4294967295",
    "1 * s + -1 * s < 0",
  ]);
});
