// An immutable array with gaps. A write copies one chunk, and a merge skips the chunks that two tables share, so a
// function with thousands of variables does not take quadratic time.

type Chunk<T> = readonly (T | undefined)[];
export type Table<T> = readonly (Chunk<T> | undefined)[];

const size = 64;

export const read = <T>(table: Table<T>, slot: number | undefined): T | undefined =>
  slot === undefined ? undefined : table[Math.floor(slot / size)]?.[slot % size];

export function write<T>(table: Table<T>, slot: number, item: T | undefined): Table<T> {
  const index = Math.floor(slot / size);
  const [copy, chunk] = [table.slice(), table[index]?.slice() ?? []];
  chunk[slot % size] = item;
  copy[index] = chunk;
  return copy;
}

type Merge<T> = (a: T, b: T | undefined, index: number) => T | undefined;

/** `a` itself, unless `merge` changes an item. */
function zip<T>(a: Chunk<T>, b: Chunk<T>, merge: Merge<T>): Chunk<T> {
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

/** `a`, with `merge` applied to each of its items that `b` does not share. */
export const mergeTables = <T>(a: Table<T>, b: Table<T>, merge: Merge<T>): Table<T> =>
  zip(a, b, (chunk, other, index) =>
    zip(chunk, other ?? [], (item, second, place) => merge(item, second, index * size + place)),
  );

/** The items of `a` that `b` does not share, with their slots. */
export function differences<T>(a: Table<T>, b: Table<T>): [slot: number, item: T][] {
  const found: [number, T][] = [];
  mergeTables(a, b, (item, _, slot) => {
    found.push([slot, item]);
    return item;
  });
  return found;
}
