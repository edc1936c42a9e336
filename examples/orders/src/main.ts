import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { columns, orderIn } from "./order.js";
import { report } from "./report.js";
import { type Row, readTable } from "./table.js";
import { readLines } from "./text-file.js";

const usage = "usage: npm start -- [orders.csv] [--locale de-DE]";

/** Runs one step. If it throws, the program ends with one line. */
function orExit<T>(step: () => T, explain: (cause: string) => string): T {
  try {
    return step();
  } catch (error) {
    console.error(explain((error as Error).message.split("\n")[0]));
    return process.exit(1);
  }
}

function readArguments(): { path: string; locale: string | undefined } {
  const { values, positionals } = parseArgs({ options: { locale: { type: "string" } }, allowPositionals: true });
  const [given, extra] = positionals;
  if (extra !== undefined) throw new Error(`Unexpected argument '${extra}'`);
  // npm runs a script in its package's folder, and keeps the caller's in INIT_CWD.
  const shipped = fileURLToPath(new URL("../orders.csv", import.meta.url));
  return { path: resolve(process.env.INIT_CWD ?? "", given ?? shipped), locale: values.locale };
}

function readRows(path: string, locale: string | undefined): Row[] {
  const { delimiter, rows } = readTable(readLines(path), columns);
  if (locale !== undefined || delimiter === ",") return rows;
  // Spreadsheets pick another delimiter where the comma is decimal, and there a price of 1.200 is twelve hundred.
  const unclear = rows.find(({ cells }) => /\d,\d|\d\.\d{3}/.test(cells.price ?? ""));
  if (!unclear) return rows;
  const price = JSON.stringify(unclear.cells.price);
  throw new Error(`the price ${price} on line ${unclear.lineOf("price")} needs a locale, such as --locale de-DE`);
}

const { path, locale } = orExit(readArguments, (cause) => `${cause.split(". ")[0]}; ${usage}`);
const order = orExit(() => orderIn(locale), String);
const rows = orExit(
  () => readRows(path, locale),
  (cause) => `Cannot read ${path}: ${cause}`,
);
console.log(report(rows, order).join("\n"));
