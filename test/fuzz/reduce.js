// Shrinks programs with a false claim, for as long as the checker still accepts the claim and it still fails.
import { inspect } from "node:util";
import ts from "typescript";
import { compile, describeInput } from "./execute.js";
import { acceptedClaims, findFault, parses } from "./fuzz.js";
import { checkedText, claimsOf, printed, replaceClaims } from "./render.js";

/** With these in place of the marks, a program parses and keeps its positions. */
const standIns = { "«": "(", "¦": ",", "»": ")", "⟳": " " };

/** Edits that remove a statement, or replace a statement or an expression by a part of it; the largest first. */
function editsOf(text) {
  const code = text.replace(/[«¦»⟳]/g, (mark) => standIns[mark]);
  const file = ts.createSourceFile("main.ts", code, ts.ScriptTarget.Latest, true);
  const textOf = (node) => text.slice(node.getStart(), node.end);
  const edits = [];
  (function visit(node) {
    const replace = (by) => edits.push({ start: node.getStart(), end: node.end, by });
    if (ts.isStatement(node) && node.parent.statements) replace("");
    if (ts.isBlock(node) && node.parent.statements) replace(textOf(node).slice(1, -1));
    else if (ts.isStatement(node)) node.forEachChild((child) => void (ts.isStatement(child) && replace(textOf(child))));
    if (textOf(node).startsWith("(") && ts.isParenthesizedExpression(node)) {
      const { left, right, whenTrue, whenFalse } = node.expression;
      for (const part of [left, right, whenTrue, whenFalse]) if (part) replace(textOf(part));
    }
    if (ts.isCallExpression(node) && textOf(node).startsWith("Math.")) node.arguments.map(textOf).forEach(replace);
    node.forEachChild(visit);
  })(file);
  const saving = ({ start, end, by }) => end - start - by.length;
  return edits.sort((a, b) => saving(b) - saving(a));
}

const applied = (text, { start, end, by }) => text.slice(0, start) + by + text.slice(end);

/** Every loop and recursion that remains must keep its fuel. */
const keepsFuel = (text, { start, end, by }) =>
  !text.slice(start, end).includes("⟳") || by.includes("⟳") || !/\b(for|while)\b/.test(by);

/** The fault of a variant if the checker were to accept its claim, or nothing if it has none. */
function stillFails(program, checker) {
  try {
    if (!claimsOf(program).length || !parses(program)) return;
    const run = compile(program, checker.companions);
    return findFault({ ...program, run }, claimsOf(program).map(Boolean));
  } catch {
    // The edit left a jump without its label, or the like.
  }
}

/** Up to `limit` smaller programs that still fail when they are run. */
function variantsOf({ program, tried }, checker, limit) {
  const variants = [];
  for (const part of ["body", "shared"])
    for (const edit of editsOf(program[part]).filter((each) => keepsFuel(program[part], each))) {
      if (variants.length === limit) return variants;
      const key = `${program[part].slice(edit.start, edit.end)}→${edit.by}`;
      if (tried.has(key)) continue;
      const fault = stillFails({ ...program, [part]: applied(program[part], edit) }, checker);
      if (fault) variants.push({ ...fault, key });
      else tried.add(key);
    }
  return variants;
}

/** The same program with no claim but one. */
const isolated = ({ program, claim }) => ({
  ...program,
  body: replaceClaims(program.body, ({ form, code, type }, index) => {
    if (index === claim) return `«${form}¦${code}¦${type}»`;
    return `(${code})`;
  }),
});

/** Reduces faults that were found with the same switches. They share each run of the checker, which is slow to start. */
export function reduce(faults, checker) {
  const strictFlow = faults[0]?.strictFlow;
  const states = faults.map((fault) => ({ ...fault, tried: new Set() }));
  let offers = states.map((state) => [stillFails(isolated(state), checker)].filter(Boolean));
  while (offers.some((variants) => variants.length)) {
    const programs = offers.flat().map(({ program }) => program);
    const verdicts = checker.check(programs, { flags: strictFlow ? ["--strictFlow"] : [] });
    offers = offers.map((variants, index) => {
      const state = states[index];
      const accepted = variants.filter(({ program, claim, key }) => {
        const isAccepted = acceptedClaims(program, verdicts.shift(), strictFlow)[claim];
        if (!isAccepted) state.tried.add(key);
        return isAccepted;
      });
      Object.assign(state, accepted[0]);
      return variants.length ? variantsOf(state, checker, 6) : [];
    });
  }
  return states;
}

export function describe({ program, claim, value, input, strictFlow }) {
  const line = checkedText(program).main.split("\n")[2 * claim + 1];
  return `// Seed ${program.seed}${strictFlow ? ", with --strictFlow" : ""}: ${line} is accepted, but got ${inspect(value)}
// First call: ${describeInput(program, input)}
${printed(program)}\n`;
}
