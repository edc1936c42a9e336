export { parseLocalized } from "./parse/locale.js";
