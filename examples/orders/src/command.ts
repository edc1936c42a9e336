import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { type Options, readOptions } from "./options.js";
import { columns, orderIn } from "./order.js";
import { report } from "./report.js";
import { type Row, readTable } from "./table.js";
import { readLines } from "./text-file.js";

type Output = Pick<Console, "log" | "error">;

const shipped = fileURLToPath(new URL("../orders.csv", import.meta.url));

/** Spreadsheets pick another delimiter where the comma is decimal, and there a price of 1.200 is twelve hundred. */
function demandLocale(rows: Row[]): void {
  const unclear = rows.find(({ cells }) => /\d,\d|\d\.\d{3}/.test(cells.price ?? ""));
  if (!unclear) return;
  const price = JSON.stringify(unclear.cells.price);
  throw new Error(`the price ${price} on line ${unclear.lineOf("price")} needs a locale, such as --locale de-DE`);
}

function readRows(path: string, { locale, skip }: Options, output: Output): Row[] {
  try {
    const { lines, assumed } = readLines(path);
    const table = readTable(lines, columns);
    const rows = table.rows.filter((row) => !skip.some((line) => columns.some((name) => row.lineOf(name) === line)));
    if (locale === undefined && table.delimiter !== ",") demandLocale(rows);
    if (assumed) output.error(`Note: the file is not UTF-8, so it is read as ${assumed}`);
    return rows;
  } catch (error) {
    throw new Error(`Cannot read ${path}: ${(error as Error).message}`);
  }
}

/** Runs the program, and gives its exit code. */
export function run(args: string[], folder: string, output: Output): number {
  try {
    const options = readOptions(args);
    const order = orderIn(options);
    const rows = readRows(resolve(folder, options.file ?? shipped), options, output);
    const { faults, total } = report(rows, order, options.currency);
    output.log([...faults, total].join("\n"));
    // The shipped file has bad cells on purpose.
    return faults.length && options.file !== undefined ? 1 : 0;
  } catch (error) {
    output.error((error as Error).message.split("\n")[0]);
    return 1;
  }
}
