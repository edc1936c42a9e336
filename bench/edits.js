// Run in a generated project: checks it, then saves one edit after another and rechecks, as --watch does.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { openService } from "../transformer/service/service.ts";

const edits = Number(process.argv[2]);
const cast = process.argv[3] === "implicit" ? "" : " as PosInt";
const samples = 5;
const modules = readdirSync("src").length - 1;
const service = openService({ cwd: process.cwd() });

/** The time to find the project's errors, of which there must be this many. */
function check(expected) {
  const start = performance.now();
  service.refresh();
  const problems = service.projects(service.configFor("_")).flatMap((project) => project.problems());
  if (problems.length !== expected) throw new Error(`${problems.length} errors in place of ${expected}`);
  return performance.now() - start;
}

/** Adds a fault that only our rules find, and then fixes it. Gives the time of each recheck. */
function breakAndFix(module, turn) {
  const path = `src/module${module}.ts`;
  const text = readFileSync(path, "utf8");
  return [1, 0].map((errors) => {
    writeFileSync(path, `${text}export const edit${turn}: PosInt = ${errors ? -1 : 1}${cast};\n`);
    return check(errors);
  });
}

/** Our heap and buffers after a collection, and all that a compiler in another process holds. */
function megabytesInUse() {
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  const processes = execFileSync("ps", ["-A", "-ww", "-o", "ppid=,rss=,args="], { encoding: "utf8" });
  const [, kilobytes = 0] = new RegExp(`^ *${process.pid} +(\\d+) .*--api`, "m").exec(processes) ?? [];
  return (heapUsed + external + kilobytes * 1024) / 1e6;
}

const full = check(0);
const rechecks = [];
const megabytes = [];
for (let turn = 1; turn <= edits / 2; turn++) {
  // A prime stride visits the modules evenly, those that many others import among them.
  rechecks.push(...breakAndFix(1 + ((turn * 211) % modules), turn));
  if (turn % (edits / 2 / samples) === 0) megabytes.push(megabytesInUse());
}
const worst = Math.min(...breakAndFix(0, 0));
service.close();
console.log(JSON.stringify({ full, rechecks, megabytes, worst }));
