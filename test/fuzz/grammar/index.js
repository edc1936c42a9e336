// The grammar of programs. A topic adds templates to rules, and a program mixes `basics` with one or two other topics.
//
// In a template:
//   @rule         a random expansion of that rule
//   @rule#1       the same text at each use in this template
//   @rule(%i)     an expansion that may read these expressions
//   %i            a fresh variable name
//   ‹a~b›         one of the choices
//   «code»        a claim, whose type is chosen from the values that `code` is seen to take; see also ../render.js
//   ⟳             uses fuel when the program is run, and is hidden from the checker
//   name$         a name at the top level of the module
//
// A topic's `locals` and `shared` are declarations in the function and outside it. Only those in use are written.
// An element that may be missing is read as `list[i]!`, and a run is abandoned if it is: the checker trusts the `!`.

import { arithmetic, bigints, counters } from "./arithmetic.js";
import { arrays, buffers } from "./arrays.js";
import { helpers } from "./helpers.js";
import { classes, closures, constants, objects } from "./objects.js";
import { library, platform } from "./platform.js";
import { optionals, unions } from "./unions.js";

export { basics } from "./basics.js";

export const topics = {
  objects,
  closures,
  constants,
  unions,
  optionals,
  arrays,
  buffers,
  classes,
  helpers,
  arithmetic,
  bigints,
  counters,
  platform,
  library,
};
