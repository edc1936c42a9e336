// Takes a front end that caches or watches through a table of changes: the warm result must equal a cold one.
import { expect } from "vitest";
import { apply, changes, setUp } from "./changes.js";
import { plugin, project, withBorrowedPatcher } from "./project.js";

export const claimFiles = Object.keys(changes).map((name) => `src/${name}.ts`);

/** The errors in any front end's output, each as its file's name and its code. */
export function errorsIn(output) {
  const asTsc = [...output.matchAll(/(\w+)\.ts\(\d+,\d+\): error (TS\d+)/g)].map(([, file, code]) => [file, code]);
  const asEsbuild = [...output.matchAll(/\[ERROR\] (TS\d+).*\s+\S*?(\w+)\.ts:/g)].map(([, code, file]) => [file, code]);
  const errors = [...new Set([...asTsc, ...asEsbuild].map((parts) => parts.join(" ")))];
  return errors.length || !output ? errors : [output];
}

export const failure = (promise) =>
  promise.then(
    () => "",
    ({ message }) => message,
  );

export const outputOf = ({ status, output }) => (status ? output : "");

export const withPatcher = { compiler: "6", compilerOptions: { plugins: [plugin], outDir: "out", rootDir: "." } };

/** `cached` gives a function that builds again. `watch` gives one that reads the last result. */
export async function expectToFollow({ compiler = "7", table = changes, compilerOptions, cached, watch }) {
  const folder = setUp(project(compiler, {}), table, compilerOptions);
  if (compiler === "5.4") withBorrowedPatcher(folder);
  const result = await (cached ?? watch)(folder);
  const warm = async () => errorsIn(await result());
  const expectWarm = async (errors, message) =>
    watch
      ? expect.poll(warm, { timeout: 30_000, interval: 100, message }).toEqual(errors)
      : expect(await warm(), message).toEqual(errors);

  await expectWarm([], "at first");
  for (const [name, { before, after, code }] of Object.entries(table)) {
    apply(folder, after);
    await expectWarm([`${name} ${code}`], `after ${name}`);
    apply(folder, Object.fromEntries(Object.keys(after).map((file) => [file, before[file]])));
    await expectWarm([], `after undoing ${name}`);
  }
}
