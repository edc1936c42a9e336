import { columns, costInCents, type orderIn } from "./order.js";
import type { Row } from "./table.js";
import { Totals } from "./totals.js";

/** Every bad cell with its line and cause, and the total of the good rows. */
export function report(
  rows: Row[],
  { read }: ReturnType<typeof orderIn>,
  currency: string | undefined,
): { faults: string[]; total: string } {
  const faults: string[] = [];
  const totals = new Totals();
  for (const { cells, lineOf, overflows } of rows) {
    const order = read(cells);
    totals.add(order.isGood && !overflows ? costInCents(order.value) : undefined);
    if (overflows)
      faults.push(`line ${lineOf(columns[0])}: More cells than columns: quote a cell that holds a delimiter`);
    else if (order.isBad)
      for (const { path, input, message } of order.error) {
        const column = String(path[0]);
        faults.push(`line ${lineOf(column)}, ${column} ${JSON.stringify(input ?? "")}: ${message}`);
      }
  }
  return { faults, total: totals.describe(currency) };
}
