export { abs, add, divide, multiply, remainder, sqrt, subtract } from "./arithmetic.js";
export type { Computed } from "./computed.js";
export { toByte, toChar, toDegrees, toDouble, toFloat, toInt, toLong, toRadians, toShort } from "./conversions.js";
export { toBinaryString, toHexString, toOctalString } from "./digits.js";
export { mean, sum } from "./folds.js";
export { to, until } from "./ranges.js";
