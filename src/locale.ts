export type { Format } from "./parse/format.js";
export { parseLocalized } from "./parse/locale.js";
