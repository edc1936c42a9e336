export { arbitrary, invalidArbitrary } from "./arbitraries.js";
