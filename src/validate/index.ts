export { type Fields, fields } from "./fields.js";
export { optional } from "./optional.js";
