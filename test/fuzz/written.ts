// Runs a function from a claims or hazards file on an example, and tells whether it goes wrong there.
import * as anyvals from "anyvals";
import * as math from "anyvals/math";
import { transformSync } from "esbuild";
import ts from "typescript";
import { edges, typeNamed } from "../support/oracle.js";
import { applyExample, exampleIn, matches } from "./examples.js";
import { seeded } from "./random.js";
import { numeric } from "./types.js";

const isInt = numeric.Int;
const own = {
  ...numeric,
  number: (x) => typeof x === "number",
  Quantity: (x) => isInt(x) && x >= 1 && x <= 10000,
  Price: (x) => x >= 0 && x <= 1e9 && Number(x.toFixed(2)) === x,
  Port: (x) => isInt(x) && x >= 1 && x <= 65535,
  Fives: (x) => isInt(x) && x % 5 === 0,
  Even: (x) => isInt(x) && x % 2 === 0,
};
const testOf = (name) => own[name] ?? typeNamed(name)?.holds;

/** A random value of a type that is written out, or undefined for any other. */
function sampleOf(type, random) {
  const holds = testOf(type.getText());
  if (holds)
    return random.pick(
      [1, 3, 5, 100, ...edges].filter((x) => typeof x === "number" || !own[type.getText()]).filter(holds),
    );
  if (ts.isArrayTypeNode(type)) return random.list(0, 3, () => sampleOf(type.elementType, random));
  if (ts.isTypeQueryNode(type)) {
    const named = type.parent.parent.parameters?.find(({ name }) => name.text === type.exprName.text);
    return named && sampleOf(named.type, random);
  }
  if (ts.isTupleTypeNode(type)) return type.elements.map((each) => sampleOf(each, random));
  if (ts.isUnionTypeNode(type)) return sampleOf(random.pick(type.types), random);
  if (ts.isParenthesizedTypeNode(type) || ts.isTypeOperatorNode(type)) return sampleOf(type.type, random);
  if (ts.isLiteralTypeNode(type)) return new Function(`return ${type.getText()}`)();
  if (ts.isFunctionTypeNode(type)) return () => sampleOf(type.type, random);
  if (ts.isTypeLiteralNode(type))
    return Object.fromEntries(
      type.members.map((each) => [each.name.getText(), each.type && sampleOf(each.type, random)]),
    );
  const name = type.typeName?.getText() ?? type.getText();
  if (name.endsWith("Array") && name in globalThis) return new globalThis[name](random.below(3));
  const draw = (radius) => "".repeat(Math.floor(radius));
  const canvas = { arc: (...all) => draw(all[2]), roundRect: (...all) => draw(all[4]) };
  const others = {
    string: random.pick(["", "a", "b"]),
    boolean: random.chance(0.5),
    Map: new Map(),
    Record: {},
    object: {},
  };
  return { ...others, Iterable: [1], ArrayLike: [], Date: new Date(0), CanvasRenderingContext2D: canvas }[name];
}

/** The kind of test that a node's value must pass, if it has one. Only the nodes on the error's line have one. */
function requirementOf(node, { hazards, message, line = 1 }) {
  if (node.getSourceFile().getLineAndCharacterOfPosition(node.getStart()).line + 1 !== line) return undefined;
  if (!hazards) {
    const [, stepType] = /step out of (\w+)/.exec(message) ?? [];
    if (stepType) return /^(\+\+|--)/.test(ts.tokenToString(node.operator) ?? "") ? stepType : undefined;
    if (ts.isAsExpression(node) || ts.isTypeAssertionExpression(node)) {
      const type = node.type.getText();
      if (type !== "number" && testOf(type)) return type;
    }
    // Where there is no such cast, the message names the value and the type.
    const [, value, type] = /^(.*?) is .*? not (?:always )?an? (\w+)/.exec(message) ?? [];
    return line > 1 && node.getText() === value && !ts.isParameter(node.parent) ? type : undefined;
  }
  if (ts.isBinaryExpression(node) && /^[/%]=?$/.test(node.operatorToken.getText())) return "finite";
  if (ts.isElementAccessExpression(node) && node.parent.left !== node) return "present";
  if (node.parent.arguments?.[0] === node && node.parent.expression.name?.text === "splice") return "found";
}
const hazardTests = { finite: Number.isFinite, present: (x) => x !== undefined, found: (x) => x !== -1 };

/** The text of a node, with each value that has a requirement passed through `probe`. */
function probed(node, options) {
  let [text, at] = ["", node.getStart()];
  const source = node.getSourceFile().text;
  node.forEachChild((child) => {
    text += source.slice(at, child.getStart()) + probed(child, options);
    at = child.end;
  });
  text += source.slice(at, node.end);
  const requirement = requirementOf(node, options);
  if (!requirement) return text;
  return `probe("${requirement}", (${node.operand ? `${text}, ${node.operand.getText()}` : text}), (code) => eval(code))`;
}

/** Random values for the names that a parameter declares. */
function valuesOf({ name, type }, random) {
  const value = sampleOf(type, random);
  if (ts.isIdentifier(name)) return [[name.text, value]];
  return name.elements.map((element) => [element.name.text, value[element.name.text]]);
}

/** The parameters of an inner function cannot be set from outside. They must have the example's values where it fails. */
const splitExample = (example, values) =>
  [true, false].map((isOuter) => example.filter(([input]) => /\w+/.exec(input)[0] in values === isOuter));

/** `code` is a function expression, and `helpers` the declarations that it calls. */
export async function goesWrong(code, message, { helpers = "", ...options } = {}) {
  const example = exampleIn(message);
  const file = ts.createSourceFile("row.ts", `(${code})`, ts.ScriptTarget.Latest, true);
  const { expression: node } = file.statements[0].expression;
  const script = transformSync(`${helpers}; const row = ${probed(node, { ...options, message })};`, {
    loader: "ts",
    target: "es2022",
  }).code;

  for (let seed = 0; seed < 200; seed++) {
    const random = seeded(seed);
    const values = Object.fromEntries(node.parameters.flatMap((parameter) => valuesOf(parameter, random)));
    const [outer, inner] = splitExample(example, values);
    if (!applyExample(outer, values)) continue;
    const args = node.parameters.flatMap(({ name, dotDotDotToken }) => {
      const value = ts.isIdentifier(name) ? values[name.text] : values;
      return dotDotDotToken ? value : [value];
    });
    if (node.parameters.some(({ type }, index) => testOf(type.getText())?.(args[index]) === false)) return false;

    let hasFailed = false;
    const probe = (requirement, value, read) => {
      const isMet = (hazardTests[requirement] ?? testOf(requirement))(value);
      hasFailed ||= !isMet && inner.every(([input, expected]) => matches(read(input), expected));
      if (hasFailed) throw "stop";
      return value;
    };
    const waiting = [];
    const mocks = {
      probe,
      math,
      effect(...all) {
        waiting.push(...all.filter((each) => typeof each === "function"));
        if (waiting.length > 1000) throw "stop";
        return random.chance(0.5);
      },
      setTimeout: (_, delay) => probe("Int", Math.trunc(delay)),
    };
    const scope = { ...anyvals, ...mocks };
    const row = new Function(...Object.keys(scope), `${script}; return row;`)(...Object.values(scope));
    for (let next = () => row(...args); next; next = waiting.pop())
      try {
        const result = await next();
        if (typeof result === "function") waiting.push(result);
      } catch (error) {
        hasFailed ||= options.hazards && error instanceof RangeError;
      }
    if (hasFailed) return true;
  }
  return false;
}
