// States and terms as text, for debugging the prover.
import { rangeInWords } from "../../range/words.js";
import type { Variable } from "../variables.js";
import { isTermKey } from "./heap.js";
import { rangeIn } from "./knowledge.js";
import type { Key, State } from "./state.js";
import { read } from "./table.js";
import type { Term } from "./terms.js";

export function printTerm(term: Term): string {
  if (term.is === "constant") return rangeInWords(term.range);
  if (term.is !== "operation") return `${term.is}${term.id}`;
  const operands = term.operands.map(printTerm);
  return operands.length === 2 && !term.name.endsWith("()")
    ? `(${operands.join(` ${term.name} `)})`
    : `${term.name.replace("()", "")}(${operands.join(", ")})`;
}

function printKey(key: Key): string {
  if (typeof key !== "object") return typeof key === "string" ? `.${key}` : "[*]";
  return isTermKey(key) ? `[${printTerm(key)}]` : key.name;
}

/** One line for each variable, cell and relation. `slots` are those of the analysis. */
export function printState(state: State, slots: ReadonlyMap<object, number>): string {
  const { known, variables, cells } = state;
  const line = (place: string, term: Term): string =>
    `${place} = ${printTerm(term)}: ${rangeInWords(rangeIn(known, term))}`;
  return [
    ...[...slots].flatMap(([variable, slot]) => {
      const term = read(variables, slot);
      return term ? [line((variable as Partial<Variable>).name ?? `#${slot}`, term)] : [];
    }),
    ...cells.map(({ owner, key, value }) => line((owner ? printTerm(owner) : "") + printKey(key), value)),
    ...known.relations.map(
      ({ sum, bound, isStrict }) =>
        `${sum.map(([factor, term]) => `${factor} * ${printTerm(term)}`).join(" + ")} ${isStrict ? "<" : "<="} ${bound}`,
    ),
  ].join("\n");
}
