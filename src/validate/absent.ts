export const isAbsent = (value: unknown): value is null | undefined => value === undefined || value === null;
