// Ranges by the slots of variables. A write copies one chunk, and a join skips the chunks that two tables share, so
// a function with thousands of variables does not take quadratic time. An empty slot says nothing.
import type { Range } from "../../range/range.js";

type Chunk = readonly (Range | undefined)[];
export type Table = readonly (Chunk | undefined)[];

const size = 64;

export const read = (table: Table, slot: number): Range | undefined => table[Math.floor(slot / size)]?.[slot % size];

export function written(table: Table, slot: number, range: Range | undefined): Table {
  const index = Math.floor(slot / size);
  const [copy, chunk] = [table.slice(), table[index]?.slice() ?? []];
  chunk[slot % size] = range;
  copy[index] = chunk;
  return copy;
}

type Merge<T> = (a: T, b: T | undefined, index: number) => T | undefined;

/** `a` itself, unless `merge` changes an item. */
function zipped<T>(a: readonly (T | undefined)[], b: readonly (T | undefined)[], merge: Merge<T>): typeof a {
  let copy: (T | undefined)[] | undefined;
  for (let index = 0; index < a.length; index++) {
    const item = a[index];
    const next = item === undefined || item === b[index] ? item : merge(item, b[index], index);
    if (next === item) continue;
    copy ??= a.slice();
    copy[index] = next;
  }
  return copy ?? a;
}

/** `a`, with `merge` applied to each of its ranges that `b` does not share. */
export const merged = (a: Table, b: Table, merge: Merge<Range>): Table =>
  zipped(a, b, (chunk, other, index) =>
    zipped(chunk, other ?? [], (range, second, place) => merge(range, second, index * size + place)),
  );
