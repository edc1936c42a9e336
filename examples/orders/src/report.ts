import { columns, costInCents, type orderIn } from "./order.js";
import type { Row } from "./table.js";

/** Every bad cell with its line and cause, and the total of the good rows. */
export function report(
  rows: Row[],
  { read }: ReturnType<typeof orderIn>,
  currency: string | undefined,
): { faults: string[]; total: string } {
  const faults: string[] = [];
  let cents = 0n;
  let good = 0;
  for (const { cells, lineOf, overflows } of rows) {
    const order = read(cells);
    if (overflows)
      faults.push(`line ${lineOf(columns[0])}: More cells than columns: quote a cell that holds a delimiter`);
    else if (order.isGood) {
      cents += costInCents(order.value);
      good++;
    } else
      for (const { path, input, message } of order.error) {
        const column = String(path[0]);
        faults.push(`line ${lineOf(column)}, ${column} ${JSON.stringify(input ?? "")}: ${message}`);
      }
  }
  const amount = `${cents / 100n}.${String(cents % 100n).padStart(2, "0")}${currency ? ` ${currency}` : ""}`;
  return { faults, total: `Total: ${amount} (good rows: ${good} of ${rows.length})` };
}
