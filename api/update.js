// Rewrites the record of the public API, unless that would drop a name from it.
import { readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { record, removedSince } from "./record.js";

const { breaking } = parseArgs({ options: { breaking: { type: "boolean" } } }).values;
const removed = breaking ? [] : removedSince(readFileSync("api/names.txt", "utf8"));

if (removed.length) {
  console.error(`${removed.join("\n")}

These are gone from the public API, which breaks users' code. The record is unchanged.
Put them back or, for a release that may break, run: npm run api -- --breaking`);
  process.exitCode = 1;
} else for (const [file, text] of Object.entries(record)) writeFileSync(file, text);
