import { columns, costInCents, type orderIn } from "./order.js";
import type { Row } from "./table.js";

/** Every bad cell with its line and cause, then the total of the good rows. */
export function report(rows: Row[], { read }: ReturnType<typeof orderIn>): string[] {
  const lines: string[] = [];
  let cents = 0n;
  let good = 0;
  for (const { cells, lineOf, overflows } of rows) {
    const order = read(cells);
    if (overflows)
      lines.push(`line ${lineOf(columns[0])}: More cells than columns: quote a cell that holds a delimiter`);
    else if (order.isGood) {
      cents += costInCents(order.value);
      good++;
    } else
      for (const { path, input, message } of order.error) {
        const column = String(path?.[0]);
        const cause = message.replace("(parseLocalized)", "(--locale)");
        lines.push(`line ${lineOf(column)}, ${column} ${JSON.stringify(input ?? "")}: ${cause}`);
      }
  }
  const total = `${cents / 100n}.${String(cents % 100n).padStart(2, "0")}`;
  return [...lines, `Total: ${total} (good rows: ${good} of ${rows.length})`];
}
