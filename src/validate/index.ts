export type { FieldSchema, InputOf, OutputOf } from "./records/field.js";
export { type Fields, fields } from "./records/fields.js";
export { plainMessage } from "./records/plain-message.js";
export { field, list, optional } from "./records/wrappers.js";
export { assertThat, rulesFor } from "./rules/assert.js";
export type { Chain, Subject } from "./rules/chain.js";
export { type FieldError, groupByField } from "./rules/field-error.js";
export { conditional, type Rule } from "./rules/rule.js";
export { getOrThrow } from "./rules/throw.js";
