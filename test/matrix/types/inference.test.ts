// The tests of inferred types, on the compilers that `npm test` leaves out.
import "../../fast-check/consumers.test.js";
import "../../math/compilers.test.js";
import "../../result/inference.test.js";
import "../../types/copies.test.js";
import "../../types/subtyping.test.js";
