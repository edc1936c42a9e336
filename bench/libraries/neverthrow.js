import { err, ok } from "neverthrow";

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
