// A hand-written guard in a module of its own, for the row that calls through an import.
export const isPosInt = (x) => Number.isInteger(x) && x >= 1 && x <= 2147483647;
