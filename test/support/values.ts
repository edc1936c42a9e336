// Whether a value is in one of the prover's ranges, written without its code.
const partOf = (x) => {
  if (x === null || x === undefined) return String(x);
  if (typeof x === "bigint") return x < 0n ? "negative bigint" : x > 0n ? "positive bigint" : "0n";
  if (typeof x === "boolean") return String(x);
  if (typeof x !== "number") return Object(x) === x ? "object" : typeof x;
  if (Object.is(x, -0)) return "-0";
  return x === 0 || !Number.isFinite(x) ? String(x) : x < 0 ? "negative" : "positive";
};

/** Whether the digits that a value prints as are a multiple of a step, which is counted in units of 10⁻³⁰. */
function isMultiple(x, step) {
  const [, whole, fraction = "", exponent = 0] = /^-?(\d+)(?:\.(\d+))?(?:e(.+))?$/.exec(String(x));
  const shift = 30 + Number(exponent) - fraction.length;
  const scaled = BigInt(whole + fraction) * 10n ** BigInt(Math.max(shift, 0));
  return step !== 0n && shift >= 0 && scaled % step === 0n;
}

export function contains({ spans, step }, x) {
  const part = partOf(x);
  const span = spans.find((each) => each.category === part || (each.category === "missing" && x == null));
  if (span?.texts && typeof x === "string") return span.texts.includes(x);
  if (!span || !/negative|positive/.test(part)) return Boolean(span);
  return x >= span.lo && x <= span.hi && (step === undefined || isMultiple(x, step));
}

/** How many cases a property tries. `PROOF_RUNS=1000000` asks for a long run. */
export const runs = (usual) => Number(process.env.PROOF_RUNS ?? usual);
