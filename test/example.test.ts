import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { run } from "../examples/orders/src/command.js";
import { temporaryFolder } from "./support/project.js";

const csv = readFileSync("examples/orders/orders.csv", "utf8").replaceAll("\r\n", "\n");
const header = "order,quantity,price,discount\n";

// 6 × 4.50 + 89.90 less 10% + 2 × 24.95 + 1249.00 less 15% + 1200 × 0.04 less 5%
const total = "Total: 1265.06 (good rows: 5 of 8)";
const badCells = (shift = 0) => [
  `line ${4 + shift}, quantity: Must be at least 1`,
  `line ${6 + shift}, quantity: Must be a whole number`,
  `line ${6 + shift}, discount: Must be at most 100`,
  `line ${8 + shift}, quantity: Must be a number`,
  `line ${8 + shift}, price: Required`,
];

/** The report's lines, without each cell's text. */
const summary = (output) => output.match(/^(line \d|Total).*/gm).map((line) => line.replace(/ ".*"/g, ""));

function command(args, folder = "") {
  let output = "";
  const print = (text) => {
    output += `${text}\n`;
  };
  const status = run(args, folder, { log: print, error: print });
  return { status, output };
}

function orders(content, ...args) {
  const folder = temporaryFolder();
  if (content !== undefined) folder.write({ "my orders.csv": content });
  return command(["my orders.csv", ...args], folder.root);
}

test("the shipped file has bad cells, and yet exits with 0", () => {
  const { status, output } = command([]);
  expect([status, ...summary(output)]).toEqual([0, ...badCells(), total]);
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
  ["Windows-1252", Buffer.from(csv, "latin1")],
  ["percent signs", csv.replace(/,(10|15|5)$/gm, ",$1%")],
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
])("a file with %s gives the clean file's result", (_, content, shift = 0, ...args) => {
  const { status, output } = orders(content, ...args);
  expect(status, output).toBe(1);
  expect(summary(output)).toEqual([...badCells(shift), total]);
});

test("a row that is short, long or over several lines is reported where it is bad", () => {
  const { output } = orders('order,item,quantity,price,discount\n0,"a\nb",0,1,\n2,c,1\n3,d,1,4,50,\n4,e,1,4,50,5\n');
  expect(summary(output)).toEqual([
    "line 2, order: Must be at least 1",
    "line 3, quantity: Must be at least 1",
    "line 4, price: Required",
    "line 5: More cells than columns: quote a cell that holds a delimiter",
    "line 6: More cells than columns: quote a cell that holds a delimiter",
    "Total: 0.00 (good rows: 0 of 4)",
  ]);
});

test("separators without a locale point to the option", () => {
  expect(orders(`${header}1,"1,000",2,`).output).toContain("Has separators, so it needs --locale");
});

test("Excel's German CSV is read with its euro signs, and another currency is a bad cell", () => {
  // In Windows-1252, 0x80 is the euro sign.
  const rows = "order;item;quantity;price;discount\r\n1;Crème;2;1.249,00\xa0\x80;10 %\r\n2;Tea;1;$4,50;\r\n";
  expect(orders(Buffer.from(rows, "latin1"), "--locale", "de-DE", "--currency", "eur").output.split("\n")).toEqual([
    "Note: the file is not UTF-8, so it is read as Windows-1252",
    'line 3, price "$4,50": Not an amount in EUR',
    "Total: 2248.20 EUR (good rows: 1 of 2)",
    "",
  ]);
});

test("a currency needs no locale, and a price is in whole cents", () => {
  expect(summary(orders(`${header}1,2," $1,200.07 ",\n2,1,$0.005,\n3,1,($3),`, "--currency=USD").output)).toEqual([
    "line 3, price: Must be a multiple of 0.01",
    "line 4, price: Must be at least 0",
    "Total: 2400.14 USD (good rows: 1 of 3)",
  ]);
});

test("with its bad rows skipped, a file exits with 0", () => {
  expect(orders(csv, "--skip=4", "--skip=6", "--skip=8")).toEqual({
    status: 0,
    output: "Total: 1265.06 (good rows: 5 of 5)\n",
  });
});

test("the total is exact past the safe integers", () => {
  const { output } = orders(`${header}1,2000000001,100000000.01,\n2,1,0.01,50`);
  expect(output).toBe("Total: 200000000120000000.02 (good rows: 2 of 2)\n");
});

test.each([
  ["a missing file", undefined, "my orders.csv: no such file"],
  ["an empty file", "", "no line names the columns order, quantity, price, discount"],
  ["a missing column", csv.replace("price", "cost"), 'the header on line 1 has no column "price"'],
  ["a column given twice", csv.replace("item", "price"), 'has the column "price" twice'],
  ["a false byte-order mark", Buffer.from(`\xef\xbb\xbf${csv}`, "latin1"), "line 5 is not UTF-8 text"],
  ["UTF-16 without a mark", Buffer.from(csv, "utf16le"), "line 1 is not Windows-1252 text"],
  ["an open quote", `${header}1,"2,3,`, "Quote Not Closed"],
  ["decimal commas without a locale", german, 'the price "4,50" on line 2 needs a locale'],
  ["a price that may be grouped", `${header.replaceAll(",", ";")}1;1;1.200;`, '"1.200" on line 2 needs a locale'],
  ["an unknown locale", csv, 'Unknown locale "xx"', "--locale", "xx"],
  ["a malformed currency", csv, "currency code", "--currency", "euro"],
  ["a bad line to skip", csv, '--skip "0": Must be at least 1; usage', "--skip", "4", "--skip", "0"],
  ["an unknown option", csv, "'--local'; usage", "--local", "de"],
  ["a second path", csv, "'de-DE'; usage", "de-DE"],
])("%s gets one line and a failing exit", (_, content, words, ...args) => {
  const { status, output } = orders(content, ...args);
  expect([status, ...output.split("\n")]).toEqual([1, expect.stringContaining(words), ""]);
});

test("a folder gets one line and a failing exit", () => {
  const { root } = temporaryFolder();
  expect(command([root])).toEqual({
    status: 1,
    output: `Cannot read ${root}: it is a folder\n`,
  });
});
