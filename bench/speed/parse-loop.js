// Prints the time of `parseString` over that of a regex with `Number`, in a loop that takes each value at once.
// The rows keep every result, which hides whether V8 can inline the parser. Here that decides the figure.
import * as anyvals from "anyvals";

const { PosInt } = anyvals;

// Every type accepts and refuses some text first, as in a large program.
for (let round = 0; round < 2000; round++)
  for (const type of Object.values(anyvals)) for (const text of ["1", "-1", "0.5", "x"]) type.parseString?.(text);

const texts = Array.from({ length: 4096 }, (_, index) => String(((index * 7919) % 100_000) + 1));

function byHand() {
  let sum = 0;
  for (let index = 0; index < texts.length; index++) {
    const value = /^\d+$/.test(texts[index]) ? Number(texts[index]) : 0;
    if ((value | 0) === value && value > 0) sum += value;
  }
  return sum;
}

function byParser() {
  let sum = 0;
  for (let index = 0; index < texts.length; index++) {
    const result = PosInt.parseString(texts[index]);
    if (result.isGood) sum += result.value;
  }
  return sum;
}

const expected = byHand();
const best = [Infinity, Infinity];
for (let round = 0; round < 50; round++)
  for (const [index, loop] of [byHand, byParser].entries()) {
    const start = performance.now();
    for (let pass = 0; pass < 20; pass++) if (loop() !== expected) throw new Error(`${loop.name} gave a wrong sum`);
    best[index] = Math.min(best[index], performance.now() - start);
  }
console.log(best[1] / best[0]);
