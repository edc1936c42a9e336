/** A native array with at least one element. */
export type Every<T> = readonly [T, ...T[]];

/** An `Every` of exactly one element. */
export type One<T> = readonly [T];
export const One = <T>(element: T): One<T> => [element];

/** An `Every` of two or more elements. */
export type Many<T> = readonly [T, T, ...T[]];
export const Many = <T extends Many<unknown>>(...elements: T): Many<T[number]> => elements;

export const isEvery = <T>(elements: readonly T[]): elements is Every<T> => elements.length > 0;

// Safe: each caller derives at least one element from an Every.
const kept = <T>(elements: readonly T[]): Every<T> => elements as Every<T>;

export const Every = {
  /** A copy of the elements, or `undefined` when there are none. */
  from: <T>(elements: Iterable<T>): Every<T> | undefined => {
    const copy = [...elements];
    return isEvery(copy) ? copy : undefined;
  },
  map: <T, U>(every: Every<T>, f: (element: T, index: number) => U): Every<U> => kept(every.map(f)),
  flatMap: <T, U>(every: Every<T>, f: (element: T, index: number) => Every<U>): Every<U> => kept(every.flatMap(f)),
  concat: <T, U>(every: Every<T>, more: Iterable<U>): Every<T | U> => [...every, ...more],
  /** A reversed copy. */
  reverse: <T>(every: Every<T>): Every<T> => kept([...every].reverse()),
  /** A sorted copy. */
  sort: <T>(every: Every<T>, compare: (a: T, b: T) => number): Every<T> => kept([...every].sort(compare)),
};
