import { err, ok } from "neverthrow";

// Its results first hold values of many kinds, as ours do, so that neither is specialised for small integers.
for (let round = 0; round < 100; round++)
  for (const value of [round, round + 0.5, BigInt(round), "x", {}]) [ok, err].map((make) => make(value));

export const chain = (n) =>
  (n > 0 ? ok(n) : err("negative"))
    .map((x) => x * 2)
    .andThen((x) => (x > 2000 ? err("large") : ok(x)))
    .map((x) => x + 1)
    .mapErr((error) => error.length)
    .match(
      (x) => x,
      (length) => -length,
    );
