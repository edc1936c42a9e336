// A program as TypeScript for the checker, and as code to run. A claim is written «form¦code¦Type».
import { parametersOf } from "./generate.js";

const forms = {
  cast: { checked: (code, type) => `(${code}) as ${type}`, observed: (code) => code },
  /** An argument. Only strict flow promises that a narrowed one is still valid. */
  pass: { checked: (code, type) => `take${type}(${code})`, observed: (code) => code },
  /** `++` or `--`, which must leave the variable that it starts with valid. */
  step: { checked: (code) => code, observed: (code) => `(${code}, ${/\w+/.exec(code)})` },
};

export function replaceClaims(body, replace) {
  let index = 0;
  return body.replace(/«(\w+)¦(.*?)¦(\w+)»/g, (_, form, code, type) => replace({ form, code, type }, index++));
}

export function claimsOf({ body }) {
  const claims = [];
  replaceClaims(body, (claim) => claims.push(claim));
  return claims;
}

export const mapClaims = (program, change) => ({
  ...program,
  body: replaceClaims(program.body, (claim, index) => {
    const { form, code, type } = { ...claim, ...change(claim, index) };
    return `«${form}¦${code}¦${type}»`;
  }),
});

/** Claim number `n` is alone on line `2n + 1` of the function, counted from 0, so a report's line identifies it. */
export function checkedText(program, suffix = "") {
  const signature = parametersOf(program).map(([name, type]) => `${name}: ${type}`);
  const body = replaceClaims(program.body, ({ form, code, type }) => `(\n${forms[form].checked(code, type)}\n)`);
  const finish = (text) => text.replaceAll("⟳", "").replaceAll("$", suffix);
  return { shared: finish(program.shared), main: finish(`export function main$(${signature.join(", ")}) { ${body} }`) };
}

/** TypeScript that defines `main`, in which each claim calls `probe`. */
export function runnableText(program) {
  const names = parametersOf(program).map(([name]) => name);
  const body = replaceClaims(program.body, ({ form, code }, index) => `probe(${index}, ${forms[form].observed(code)})`);
  return `${program.shared.replaceAll("export ", "")} function main(${names.join(", ")}) { ${body} }`
    .replaceAll("⟳", "tick();")
    .replace(/[\w$.]+\[\d\]!/g, "present($&)");
}

/** The program on a few lines, for a person to read. */
export function printed(program) {
  const { shared, main } = checkedText(program);
  const note = program.isImported ? " // in another file" : "";
  return `${shared.trim() && `${shared.trim()}${note}\n`}${main.replace(/\(\n(.*)\n\)/g, "$1")}`.replace(/ +/g, " ");
}
