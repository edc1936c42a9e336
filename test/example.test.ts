import { cpSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { resolve } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { errorLines, project, run, temporaryFolder } from "./support/project.js";

const csv = readFileSync("examples/orders/orders.csv", "utf8").replaceAll("\r\n", "\n");
const header = "order,quantity,price,discount\n";

// 6 × 4.50 + 89.90 less 10% + 2 × 24.95 + 1249.00 less 15% + 1200 × 0.04 less 5%
const total = "Total: 1265.06 (good rows: 5 of 8)";
const badCells = (shift = 0) => [
  `line ${4 + shift}, quantity: Out of range`,
  `line ${6 + shift}, quantity: Not a whole number`,
  `line ${6 + shift}, discount: Out of range`,
  `line ${8 + shift}, quantity: Not a number`,
  `line ${8 + shift}, price: Empty`,
];

/** The report's lines, without each cell's text and rule. */
const summary = (output) => output.match(/^(line \d|Total).*/gm).map((line) => line.replace(/ ".*"|: expected.*/g, ""));

/** Runs the built program on a file, named as a caller of npm in another folder would name it. */
function orders(content, ...args) {
  const folder = temporaryFolder();
  if (content !== undefined) folder.write({ "my orders.csv": content });
  const env = { ...process.env, INIT_CWD: folder.root };
  return run(process.execPath, ["examples/orders/dist/main.js", "my orders.csv", ...args], { env });
}

let started;
beforeAll(async () => {
  const [, script] = JSON.parse(readFileSync("package.json", "utf8")).scripts.start.split(" ");
  started = await run(process.execPath, [script]);
});

describe("npm start", () => {
  test("reports the shipped file", () => {
    expect(started.status, started.output).toBe(0);
    expect(summary(started.output)).toEqual([...badCells(), total]);
    expect(started.output).toContain('line 6, discount "120": Out of range: expected an integer from 0 to 100');
  });

  test("shows one compiler error for each mistake", () => {
    const lines = readFileSync("examples/orders/mistakes/literals.ts", "utf8").split("\n");
    const statements = lines.flatMap((line, index) => (/^(?!import|\/\/)\S/.test(line) ? [index + 1] : []));
    expect(errorLines(started.output).map((line) => Number(line.match(/\((\d+),/)[1]))).toEqual(statements);
    expect(started.output).toContain("Percent must be an integer from 0 to 100, but got 120");
  });

  test("builds with the plugin, which erases literal calls", () => {
    expect(readFileSync("examples/orders/dist/order.js", "utf8")).toContain("optional(Percent, 0)");
  });

  test("fails if the mistakes compile", async () => {
    const folder = project("6", {});
    cpSync("examples/orders", folder.root, { recursive: true, filter: (path) => !/(dist|node_modules)$/.test(path) });
    mkdirSync(folder.path("node_modules/@types"));
    for (const name of ["csv-parse", "@types/node"])
      symlinkSync(resolve("node_modules", name), folder.path("node_modules", name), "junction");
    folder.write({ "mistakes/literals.ts": "export {};" });
    expect(await folder.node("start.js")).toEqual({
      status: 1,
      output: expect.stringContaining("should have refused"),
    });
  });
});

const delimited = (delimiter) => csv.replace(/,(?! )/g, delimiter);
const german = delimited(";")
  .replace(/\.(?=\d)/g, ",")
  .replace("1249", "1.249")
  .replace("1200", "1.200");
const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");

test.each([
  ["a byte-order mark", `\ufeff${csv}`],
  ["UTF-16 with tabs", utf16(delimited("\t").replaceAll("\n", "\r\n"))],
  ["big-endian UTF-16", utf16(csv).swap16()],
  ["CRLF", csv.replaceAll("\n", "\r\n")],
  ["CR", csv.replaceAll("\n", "\r")],
  ["no last line break", csv.trimEnd()],
  ["semicolons", delimited(";")],
  ["semicolons and decimal commas", german, 0, "--locale", "de-DE"],
  ["grouped digits", csv.replace("1249.00", '"1,249.00"'), 0, "--locale=en-US"],
  ["spaces around cells", delimited(" , ")],
  ["a header in capitals and quotes", csv.replace("order,item,quantity", '"Order",ITEM," Quantity"')],
  ["an empty last column", csv.replaceAll("\n", ",\n")],
  ["blank rows", `${csv.replace("\n", "\n\n,,,,\n \n")}\n,,,,\n`, 3],
  ["a title and a sep line", `sep=,\nThe "big" order\n${csv}`, 2],
  ["a line break in a cell", csv.replace("Kettle, ", "Kettle,\n").replaceAll("\n", "\r\n"), 1],
])("a file with %s gives the clean file's result", async (_, content, shift = 0, ...args) => {
  const { status, output } = await orders(content, ...args);
  expect(status, output).toBe(0);
  expect(summary(output)).toEqual([...badCells(shift), total]);
});

test("a row that is short, long or over several lines is reported where it is bad", async () => {
  const { output } = await orders(
    'order,item,quantity,price,discount\n0,"a\nb",0,1,\n2,c,1\n3,d,1,4,50,\n4,e,1,4,50,5\n',
  );
  expect(summary(output)).toEqual([
    "line 2, order: Out of range",
    "line 3, quantity: Out of range",
    "line 4, price: Missing",
    "line 5: More cells than columns: quote a cell that holds a delimiter",
    "line 6: More cells than columns: quote a cell that holds a delimiter",
    "Total: 0.00 (good rows: 0 of 4)",
  ]);
});

test("separators without a locale point to the option", async () => {
  expect((await orders(`${header}1,"1,000",2,`)).output).toContain("Separators need a locale (--locale)");
});

test("the total is exact past the safe integers", async () => {
  const { output } = await orders(`${header}1,2000000001,100000000.01,\n2,1,0.01,50`);
  expect(output).toBe("Total: 200000000120000000.02 (good rows: 2 of 2)\n");
});

test.each([
  ["a missing file", undefined, "my orders.csv: no such file"],
  ["an empty file", "", "no line names the columns order, quantity, price, discount"],
  ["a missing column", csv.replace("price", "cost"), 'the header on line 1 has no column "price"'],
  ["a column given twice", csv.replace("item", "price"), 'has the column "price" twice'],
  ["a code page", Buffer.from(csv, "latin1"), "line 5 is not UTF-8 text"],
  ["UTF-16 without a mark", Buffer.from(csv, "utf16le"), "line 1 is not UTF-8 text"],
  ["an open quote", `${header}1,"2,3,`, "Quote Not Closed"],
  ["decimal commas without a locale", german, 'the price "4,50" on line 2 needs a locale'],
  ["a price that may be grouped", `${header.replaceAll(",", ";")}1;1;1.200;`, '"1.200" on line 2 needs a locale'],
  ["an unknown locale", csv, 'Unknown locale "xx"', "--locale", "xx"],
  ["an unknown option", csv, "'--local'; usage", "--local", "de"],
  ["a second path", csv, "'de-DE'; usage", "de-DE"],
])("%s gets one line and a failing exit", async (_, content, words, ...args) => {
  const { status, output } = await orders(content, ...args);
  expect([status, ...output.split("\n")]).toEqual([1, expect.stringContaining(words), ""]);
});

test("a folder gets one line and a failing exit", async () => {
  const { root } = temporaryFolder();
  expect(await run(process.execPath, ["examples/orders/dist/main.js", root])).toEqual({
    status: 1,
    output: `Cannot read ${root}: it is a folder\n`,
  });
});
