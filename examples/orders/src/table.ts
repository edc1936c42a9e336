import { type Info, parse } from "csv-parse/sync";

export interface Row {
  /** Each wanted column's text, unless the row ends before it. */
  readonly cells: Record<string, string | undefined>;
  /** The line of the file on which a column's cell starts; a quoted cell may span several. */
  readonly lineOf: (column: string) => number;
  /** Whether cells go on past the last column, so that none can be trusted to be in its place. */
  readonly overflows: boolean;
}

const nameOf = (cell: string): string => cell.replaceAll('"', "").trim().toLowerCase();

/** The first line that names the most columns, and its delimiter. A title or `sep=;` may stand above it. */
function findHeader(lines: string[], columns: string[]): { start: number; delimiter: string } {
  let best = { start: 0, delimiter: ",", found: 0 };
  for (const [start, line] of lines.entries()) {
    for (const delimiter of ",;\t|") {
      const names = line.split(delimiter).map(nameOf);
      const found = columns.filter((column) => names.includes(column)).length;
      if (found > best.found) best = { start, delimiter, found };
    }
    if (best.found === columns.length) break;
  }
  if (!best.found) throw new Error(`no line names the columns ${columns.join(", ")}`);
  return best;
}

/** Reads the given columns of a CSV, leaving out blank rows. */
export function readTable(lines: string[], columns: string[]): { delimiter: string; rows: Row[] } {
  const { start, delimiter } = findHeader(lines, columns);
  // Blanking what stands above the header keeps the line numbers.
  const text = lines.map((line, index) => (index < start ? "" : line)).join("\n");
  const options = { delimiter, trim: true, info: true, relax_column_count: true };
  // The library's types do not follow its `info` option.
  const records = parse(text, options) as unknown as { record: string[]; info: Info }[];
  const [header, ...body] = records.filter(({ record }) => record.some((cell) => cell.trim()));

  const names = header.record.map(nameOf);
  while (names.at(-1) === "") names.pop();
  for (const column of columns) {
    if (!names.includes(column)) throw new Error(`the header on line ${start + 1} has no column "${column}"`);
    if (names.indexOf(column) !== names.lastIndexOf(column))
      throw new Error(`the header on line ${start + 1} has the column "${column}" twice`);
  }

  const rows = body.map(
    ({ record, info }): Row => ({
      cells: Object.fromEntries(columns.map((column) => [column, record[names.indexOf(column)]])),
      lineOf: (column) => info.lines + 1 - record.slice(names.indexOf(column)).join().split("\n").length,
      // Even a blank extra cell counts: an unquoted 4,50 before a blank discount would read as 4 less 50%.
      overflows: record.length > header.record.length || record.slice(names.length).some((cell) => cell.trim()),
    }),
  );
  return { delimiter, rows };
}
