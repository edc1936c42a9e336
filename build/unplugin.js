// unplugin goes into dist/, so that the bundler plugins need no second install.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const main = fileURLToPath(import.meta.resolve("unplugin"));

/** unplugin gives webpack its loader as a path, so that must be a file of its own. */
export const webpackLoader = { "shared/webpack-loader": join(main, "../webpack/loaders/transform.mjs") };

/** What unplugin finds at run time, beside itself or among its dependencies. Our plugins make no virtual modules. */
const patches = [
  ['resolve(import.meta.dirname, "webpack/loaders/transform.mjs")', 'resolve(__dirname, "webpack-loader.cjs")'],
  ['__require("webpack-virtual-modules")', "undefined"],
];

function patch(code, [before, after]) {
  if (!code.includes(before)) throw new Error(`unplugin no longer holds ${before}`);
  return code.replace(before, after);
}

function licenceOf(folder) {
  const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  return `# ${name} ${version}\n\n${readFileSync(join(folder, file), "utf8").trim()}\n`;
}

/** A Rolldown plugin that makes unplugin work from dist/shared/, and writes the licences of all that is bundled. */
export const vendorUnplugin = {
  name: "vendor-unplugin",
  transform: (code, id) => (id === main ? patches.reduce(patch, code) : undefined),
  writeBundle(_, files) {
    const modules = Object.values(files).flatMap(({ moduleIds = [] }) => moduleIds);
    const folders = modules.flatMap((id) => id.match(/^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/)?.[0] ?? []);
    writeFileSync("dist/THIRD-PARTY-LICENSES.md", [...new Set(folders)].sort().map(licenceOf).join("\n"));
  },
};
