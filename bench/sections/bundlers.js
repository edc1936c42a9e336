import { join } from "node:path";
import { application } from "../application.js";
import { alternate, node } from "../measure.js";
import { project } from "../project.js";
import { number, table, verdict } from "../report.js";

const names = { vite: "Vite", esbuild: "esbuild" };

/** Runs bench/bundle.js in a project. */
export const bundleIn = (root, args, options) =>
  node([join(import.meta.dirname, "../bundle.js"), ...args], { cwd: root, ...options });

/** Only our rules refuse this. */
const fault = 'import type { PosInt } from "anyvals"; export const size = -5 as PosInt;';

export function bundlers({ rounds, lines }) {
  const sources = application(lines);
  const main = Object.keys(sources).map((name, index) => `export * as m${index} from "./${name.slice(0, -3)}.js";`);

  const rows = [6, 7].flatMap((compiler) => {
    const faulty = project(compiler, { "main.ts": fault });
    const { root, run } = project(compiler, { ...sources, "main.ts": main.join("\n") });
    return Object.entries(names).map(([bundler, name]) => {
      // Proves that the rules are on in just one of the two.
      bundleIn(faulty.root, [bundler, "plain", "src/main.ts"]);
      bundleIn(faulty.root, [bundler, "plugin", "src/main.ts"], { fails: true });

      const commands = [
        () => bundleIn(root, [bundler, "plain", "src/main.ts"]),
        () => bundleIn(root, [bundler, "plugin", "src/main.ts"]),
        () => run(["anyvals", "check"]),
      ];
      const samples = alternate(commands, rounds, (command) => command().milliseconds / 1000);
      const [plain, withPlugin, check] = samples.map((each) => Math.min(...each));
      const added = withPlugin - plain;
      const cells = [plain, withPlugin, added, check].map((seconds) => `${number(seconds, 2)} s`);
      return [compiler, name, ...cells, verdict("adds no more", added <= check)];
    });
  });
  table(
    `Bundle of ${number(lines)} lines`,
    ["TypeScript", "Bundler", "Plain", "With the plugin", "Added", "`anyvals check` alone", "Target"],
    rows,
  );
}
