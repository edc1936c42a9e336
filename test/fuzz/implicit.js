// A claim on an implicit type passes exactly when the same claim on the branded type passes after --fix.
import { acceptedClaims, findFault, programFor } from "./fuzz.js";
import { describe } from "./reduce.js";
import { checkedText, mapClaims, printed } from "./render.js";

const withoutCasts = (program) => mapClaims(program, ({ form }) => (form === "cast" ? { form: "pass" } : {}));

/** Tries the programs of `count` seeds, and describes each disagreement and each false claim. */
export function implicitFaults(checker, { seed, count, strictFlow, topics }, tally = { claims: 0, accepted: 0 }) {
  const programs = Array.from({ length: count }, (_, index) => withoutCasts(programFor(seed + index, checker, topics)));
  const flags = strictFlow ? ["--strictFlow"] : [];
  const branded = checker.check(programs, { flags: [...flags, "--fix"] });
  const implicit = checker.check(programs, { flags, entry: "anyvals/implicit" });

  return programs.flatMap((program, index) => {
    const [expected, actual] = [branded, implicit].map((verdicts) => acceptedClaims(program, verdicts[index], true));
    tally.claims += actual.length;
    tally.accepted += actual.filter(Boolean).length;
    // Without strict flow, an argument may rely on a stale narrowing.
    const fault = strictFlow && findFault(program, actual);
    if (fault) return [describe({ ...fault, strictFlow })];

    const claim = actual.findIndex((isAccepted, each) => isAccepted !== expected[each]);
    if (claim < 0) return [];
    const { claims, elsewhere } = (actual[claim] ? branded : implicit)[index];
    const line = checkedText(program).main.split("\n")[2 * claim + 1];
    return [
      `// Seed ${program.seed}: ${line} passes only with ${actual[claim] ? "implicit" : "branded"} types
// ${(elsewhere[0] ?? claims[claim][0]).message}\n${printed(program)}\n`,
    ];
  });
}
