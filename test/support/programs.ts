// Random functions full of claims. A claim is written «expression¦Type», and becomes a cast or a probe.
const pick = (random, items) => items[random.nextInt(0, items.length - 1)];
const weighted = (random, ...makers) =>
  pick(
    random,
    makers.flatMap(([weight, make]) => Array(weight).fill(make)),
  )();

export const parameterTypes = [
  "Int",
  "PosInt",
  "PosZInt",
  "Percent",
  "Unit",
  "Double",
  "PosZDouble",
  "FiniteDouble",
  "number",
];
const claimed = [
  "PosInt",
  "PosZInt",
  "Int",
  "PosZSafeInt",
  "SafeInt",
  "NonZeroDouble",
  "PosDouble",
  "PosZDouble",
  "Double",
  "Percent",
  "Unit",
];
const literals = [
  "0",
  "0",
  "1",
  "1",
  "2",
  "3",
  "(-1)",
  "(-0)",
  "10",
  "100",
  "0.5",
  "255",
  "2147483647",
  "1e308",
  "Infinity",
];
const operators = ["+", "+", "-", "-", "-", "*", "/", "/", "%", "&", "|", ">>", ">>>", "<<", "**"];
const orders = ["<", "<", "<=", ">", ">", ">=", "===", "!==", "=="];

/** `x` and `y` are the function's own, closures write `s`, and `o` and `p` may be one object. */
const places = ["x", "x", "x", "y", "y", "s", "o.n", "p.n", "o.m", "xs[0]"];
const readable = ["a", "a", "b", "b", ...places, "xs.length", "o.now"];

export function randomFunction(random) {
  const one = (items) => pick(random, items);
  let names = 0;
  // A function returns to its few expressions often, or its conditions would seldom bear on its claims.
  const favourites = [one(readable), one(readable), one(places)];
  const place = () => (random.nextInt(0, 1) ? favourites[2] : one(places));

  function expression(depth, scope) {
    const inner = () => expression(depth - 1, scope);
    const atom = () =>
      weighted(random, [5, () => one(favourites)], [2, () => one([...readable, ...scope])], [3, () => one(literals)]);
    if (depth <= 0) return atom();
    return weighted(
      random,
      [6, atom],
      [6, () => `(${inner()} ${one(operators)} ${inner()})`],
      [2, () => `Math.${one(["min", "max"])}(${inner()}, ${inner()})`],
      [2, () => `Math.${one(["floor", "ceil", "round", "abs", "sqrt"])}(${inner()})`],
      [1, () => `(${condition(depth - 1, scope)} ? ${inner()} : ${inner()})`],
      [1, () => `(${inner()} ${one(["||", "&&"])} ${inner()})`],
      [
        1,
        () =>
          one([
            `(${place()}++)`,
            `(${place()}--)`,
            `(--${place()})`,
            `(${place()} ${one(["=", "+=", "-=", "||="])} ${inner()})`,
          ]),
      ],
      [1, () => one(["spoil()", `(-${inner()})`, `Percent.clamp(${inner()})`])],
    );
  }

  function condition(depth, scope) {
    const value = () => expression(random.nextInt(0, 1), scope);
    const inner = () => condition(depth - 1, scope);
    const tests = [
      "Number.isInteger",
      "Number.isFinite",
      "Number.isNaN",
      "PosInt.isValid",
      "Percent.isValid",
      "Unit.isValid",
      "",
    ];
    return weighted(
      random,
      [8, () => `${value()} ${one(orders)} ${value()}`],
      [3, () => `${one(tests)}(${value()})`],
      [1, () => "coin()"],
      [depth > 0 ? 4 : 0, () => one([`!(${inner()})`, `(${inner()} && ${inner()})`, `(${inner()} || ${inner()})`])],
    );
  }

  function block(depth, outer, jumps) {
    const scope = [...outer];
    const lines = Array.from({ length: random.nextInt(1, 3) }, () => statement(depth, scope, jumps));
    return `{ ${lines.join(" ")} }`;
  }

  function statement(depth, scope, jumps) {
    const [value, test] = [() => expression(2, scope), () => condition(1, scope)];
    const inner = (more = [], own = []) => block(depth - 1, [...scope, ...own], [...jumps, ...more]);
    const name = `v${names++}`;
    const loop = (own) => `{ tick(); ${inner(["break", "continue", `break ${name}`, `continue ${name}`], own)} }`;
    const closure = () => block(depth - 1, scope, ["return"]);
    const nested = depth > 0 ? 1 : 0;
    const constant = () => {
      const text = one([`const ${name} = ${value()};`, `const { n: ${name} } = o;`, `const [${name}] = [${value()}];`]);
      scope.push(name);
      return text;
    };
    return weighted(
      random,
      [9, () => `«${expression(random.nextInt(0, 2), scope)}¦${one(claimed)}»;`],
      [4, () => `${place()} ${one(["=", "=", "+=", "-=", "*="])} ${value()};`],
      [2, () => `${place()}${one(["++", "--"])};`],
      [1, constant],
      [
        1,
        () =>
          one([
            "spoil();",
            "risk();",
            "xs.pop();",
            "xs.push(1);",
            "xs[xs.length] = 2;",
            "[x, y] = [y, x];",
            "[x, s] = [x - y, 1];",
            "o = p = { n: x, m: 1, now: 0 };",
            "o = p;",
          ]),
      ],
      [3, () => `if (${test()}) ${one([...jumps, "throw 0"])};`],
      [5 * nested, () => `if (${test()}) ${inner()}${one(["", ` else ${inner()}`])}`],
      [nested, () => `${name}: while (${test()}) ${loop()}`],
      [nested, () => `${name}: do ${loop()} while (${test()});`],
      [
        2 * nested,
        () =>
          `${name}: for (let i${name} = ${expression(0, scope)}; i${name} ${one(orders)} ${expression(1, scope)}; i${name}${one(["++", "--", " += 2"])}) ${loop([`i${name}`])}`,
      ],
      [nested, () => `${name}: for (const e${name} of xs) ${loop([`e${name}`])}`],
      [nested, () => `${name}: ${inner([`break ${name}`])}`],
      [
        nested,
        () =>
          `switch (${expression(0, scope)}) { case 0: ${inner(["break"])} ${one(["default", "case 2"])}: ${inner(["break"])} case ${expression(0, scope)}: ${inner(["break"])} }`,
      ],
      [
        2 * nested,
        () =>
          `try ${inner()} ${one([() => `catch ${inner()}`, () => `finally ${inner()}`, () => `catch ${inner()} finally ${inner()}`])()}`,
      ],
      [nested, () => `later(() => ${closure()});`],
    );
  }

  const types = [one(parameterTypes), one(parameterTypes)];
  const start = `let x: number = ${one(["a", "0", "1"])}, y: number = ${one(["b", "0", "100"])}, s: number = a;`;
  const spoil = "const spoil = (): number => { s = -s - 0.5; p.n--; xs.pop(); return turn(); };";
  return { types, body: `${start} ${spoil} ${block(3, [], ["return"])} ${block(2, [], ["return"])}` };
}

export const signatureOf = ([a, b]) => `(a: ${a}, b: ${b}, o: Box, p: Box, xs: number[])`;

export const declarations = `
interface Box { n: number; m: number; get now(): number }
declare function coin(): boolean; declare function tick(): void; declare function risk(): void;
declare function turn(): number; declare function later(run: () => void): void;`;
