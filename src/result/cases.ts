export { force } from "./case.js";
export { type AnyOr, Bad, type BadOf, type FailOf, Good, type GoodOf } from "./or.js";
