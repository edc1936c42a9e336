// Expands the grammar into a program: declarations at the top level, and one function full of claims.
import { basics, topics } from "./grammar/index.js";
import { parameters } from "./inputs.js";

/** Where nesting must end, these rules stand in for the recursive ones. */
const leaves = { value: "atom", test: "comparison", statement: "simple" };

/** The jumps that are allowed inside these rules, given those outside and the statement's label. */
const jumpsIn = {
  loop: (outer, label) => [...outer, "break", "continue", `break ${label}`, `continue ${label}`],
  labeled: (outer, label) => [...outer, `break ${label}`],
  case: (outer) => [...outer, "break"],
  closure: () => ["return", "throw 0"],
};

const mentions = (text, name) => new RegExp(`(?<![\\w$]|[^.]\\.)${name.replace("$", "\\$")}(?![\\w$])`).test(text);

function expander(random, chosen) {
  let names = 0;

  /** The chosen topics get about half of the expansions of a rule that they share with the basics. */
  function templateOf(rule) {
    const own = chosen.flatMap(({ rules }) => rules[rule] ?? []);
    const common = basics.rules[rule];
    return random.pick(own.length && (!common || random.chance(rule === "value" ? 0.25 : 0.55)) ? own : common);
  }

  function expandRule(rule, scope) {
    if (rule === "jump") return random.pick(scope.jumps);
    if (rule === "favorite") return random.pick(scope.favorites);
    if (rule === "target") return random.chance(0.5) ? scope.target : expandRule("place", scope);
    if (!(rule in leaves)) return expand(templateOf(rule), scope);
    const kind = rule === "statement" ? "nesting" : "depth";
    if (scope[kind] <= 0) return expandRule(leaves[rule], scope);
    return expand(templateOf(rule), { ...scope, [kind]: scope[kind] - 1 });
  }

  function expand(template, scope) {
    const suffix = names++;
    const repeated = {};
    return template
      .replace(/‹(.*?)›/g, (_, choices) => random.pick(choices.split("~")))
      .replace(/%([a-z]+)/g, `$1_${suffix}`)
      .replace(/@(\w+)(#\d)?(?:\((\w+_\d+(?:, \w+_\d+)*)\))?/g, (hole, rule, tag, readable) => {
        const favorites = [...scope.favorites, ...(readable?.split(", ") ?? [])];
        const jumps = jumpsIn[rule]?.(scope.jumps, `l_${suffix}`) ?? scope.jumps;
        if (!tag || !(hole in repeated)) repeated[hole] = expandRule(rule, { ...scope, favorites, jumps });
        return repeated[hole];
      });
  }
  return expand;
}

/** Expands the declarations that `text` needs. Each may need those that are listed before it. */
function declarationsFor(text, templates, expand) {
  const needed = [];
  for (const [name, template] of Object.entries(templates).reverse()) {
    const names = [name, ...(template.match(/(?<=export \w+ )\w+\$/g) ?? [])];
    if (names.some((each) => mentions([text, ...needed].join(" "), each))) needed.unshift(expand(template));
  }
  return needed;
}

/** The parameters that a function's body uses, as pairs of a name and a type. */
export const parametersOf = ({ types, body }) => Object.entries(types).filter(([name]) => mentions(body, name));

/** `hasType` tells whether the package under test has a type. `only` names the topics to choose from. */
export function generate(random, hasType, only = Object.keys(topics)) {
  const names = random.chance(0.1) ? [] : [...new Set(random.list(1, 2, () => random.pick(only)))];
  const chosen = names.map((name) => topics[name]);
  const expand = expander(random, chosen);

  // A function returns to a few expressions often, or its conditions would seldom bear on its claims.
  const plain = { favorites: ["a", "b"], target: "x", jumps: ["return", "throw 0"], nesting: 0, depth: 0 };
  const target = expand("@place", plain);
  const favorites = [target, expand("@read", plain), expand("@read", plain)];
  const scope = { ...plain, favorites, target, nesting: random.pick([1, 1, 2, 3]), depth: random.pick([1, 1, 2]) };
  // A function is analysed once for all of its claims, so more claims on the same code cost little.
  const statements = random.list(2, 4, () => expand("@statement @probe @probe @probe", scope)).join(" ");

  const declare = (text, part) =>
    declarationsFor(text, Object.assign({}, ...[basics, ...chosen].map((topic) => topic[part])), (template) =>
      expand(part === "locals" ? template.replaceAll("@atom", "‹a~b~@literal›") : template, plain),
    );
  const body = [...declare(statements, "locals"), statements].join(" ");
  const types = Object.entries(parameters).map(([name, [choices]]) => [name, random.pick(choices.filter(hasType))]);
  // Relations are likelier to be proved between values of one type.
  if (random.chance(0.4)) types[1][1] = types[2][1] = types[0][1];
  return {
    topics: names,
    shared: declare(body, "shared")
      .map((text) => `export ${text}`)
      .join(" "),
    isImported: random.chance(0.5),
    types: Object.fromEntries(types),
    body: body.replace(/«([^¦»]*)»/g, "«cast¦$1¦Unknown»"),
  };
}
