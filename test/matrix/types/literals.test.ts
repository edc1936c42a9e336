// The tests of literals and of users' types, on the compilers that `npm test` leaves out.
import "../../type-level/compare.test.js";
import "../../type-level/literal.test.js";
import "../../type-level/multiple.test.js";
import "../../types/user-static.test.js";
