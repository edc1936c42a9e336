import { project } from "../project.js";
import { number, table, verdict } from "../report.js";

const calls = 1000;
const limit = 300;

const prelude = `import { defineRange, Int, PosDouble, PosFloat, PosInt, PosLong } from "anyvals";
const Port = defineRange("Port", Int, { min: 1, max: 65535 });
`;

/** For each kind of call, its nth literal. They are all distinct, and run from short to the type's longest. */
const kinds = [
  ["PosInt", (n) => `${2 * n ** 3}`],
  ["PosLong", (n) => `${9n * BigInt(n) ** 6n}n`],
  ["PosFloat", (n) => `${n ** 2}.25`],
  ["PosDouble", (n) => `${n ** 2}.125`],
  ["Port", (n) => `${65 * n}`],
];

function instantiations(lines) {
  const { stdout } = project(6, { "calls.ts": prelude + lines.join("\n") }).run([
    "tsc",
    "--noEmit",
    "--extendedDiagnostics",
  ]);
  return Number(/^Instantiations:\s+(\d+)/m.exec(stdout)[1]);
}

export function types() {
  const without = instantiations([]);
  table(
    `Type instantiations for a literal call, over ${number(calls)} distinct calls (TypeScript 6)`,
    ["Calls", "Instantiations", "Target"],
    kinds.map(([type, literal]) => {
      const lines = Array.from({ length: calls }, (_, index) => `${type}(${literal(index + 1)});`);
      const each = (instantiations(lines) - without) / calls;
      return [
        `\`${type}(${literal(1)})\` to \`${type}(${literal(calls)})\``,
        number(each),
        verdict(`≤ ${limit}`, each <= limit),
      ];
    }),
  );
}
