export { transformer as default } from "./plugin/transformer.js";
