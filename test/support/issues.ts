/** The issues of a record's result, each as "path: code". None for a good one. */
export const problems = (result) => (result.error ?? []).map(({ path, code }) => `${path.join(".")}: ${code}`);
