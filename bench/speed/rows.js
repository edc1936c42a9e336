// The work that is timed: each row names a job of the files in ../libraries, its inputs, and the target for anyvals.

/** Enough that the branch predictor cannot learn them all, few enough to stay in the cache. */
const count = 4096;

let seed = 20_240_229;
function random() {
  seed = (seed * 48_271) % 2_147_483_647;
  return seed / 2_147_483_647;
}
const pick = (...choices) => choices[Math.floor(random() * choices.length)];
const upTo = (limit) => 1 + Math.floor(random() * limit);

/** One to nine digits, each length as likely. */
const integer = () => upTo(10 ** upTo(9));
const decimal = () => (1 + random() * 10 ** upTo(5)).toFixed(upTo(4));
const badNumber = () => pick(0, -integer(), integer() + 0.5, 2 ** 31 + integer(), Number.NaN);
const badText = () => pick("", "abc", `${integer()}px`, `-${integer()}`, `${integer()}.5`, `${2 ** 31 + integer()}`);

const order = () => ({
  id: integer(),
  quantity: upTo(100),
  stock: upTo(5000) - 1,
  price: +decimal(),
  weight: +decimal(),
});
const badOrder = () => ({
  id: badNumber(),
  quantity: badNumber(),
  stock: pick(-integer(), integer() + 0.5),
  price: -decimal(),
  weight: pick(0, -decimal()),
});
const asText = (record) => Object.fromEntries(Object.entries(record).map(([key, value]) => [key, `${value}`]));

function row(id, title, job, make, target) {
  // Starting with null keeps numbers boxed, so that reading one allocates nothing.
  const inputs = [null];
  inputs.pop();
  while (inputs.length < count) inputs.push(make());
  return { id, title, job, inputs, target };
}

/** Some libraries find their issues only when asked, so these rows also read each message. */
const reported = (row) => ({ ...row, reported: true });

const guard = { ratio: 1.5, bytes: 0 };

const records = [
  row("record-text-valid", "Five text fields, valid", "texts", () => asText(order()), { ratio: 1.5 }),
  reported(
    row("record-text-invalid", "Five text fields, all invalid", "texts", () => asText(badOrder()), { ratio: 3 }),
  ),
  row("record-number-valid", "Five number fields, valid", "numbers", order, { ratio: 1.5 }),
  reported(row("record-number-invalid", "Five number fields, all invalid", "numbers", badOrder, { ratio: 3 })),
];

const compiledTargets = {
  "record-text-valid": { peer: "sury" },
  "record-text-invalid": { peer: "best" },
  "record-number-valid": { ratio: 1.2, peer: "copying" },
  "record-number-invalid": { peer: "best" },
};

/** The same work, for which anyvals alone has another job. The others do what they do in the row that it is like. */
const compiled = (row) => ({
  ...row,
  id: row.id.replace("record", "compiled"),
  title: `${row.title}, compiled`,
  like: row.id,
  ownJob: { numbers: "compiledNumbers", texts: "compiledTexts" }[row.job],
  target: compiledTargets[row.id],
});

export const rows = [
  row("guard-valid", "isValid, valid", "isValid", integer, guard),
  row("guard-invalid", "isValid, invalid", "isValid", badNumber, guard),
  row("guard-imported", "isValid, valid, both through an import", "imported", integer, guard),
  row("from-valid", "from, valid", "from", integer, guard),
  row("from-invalid", "from, invalid", "from", badNumber, guard),
  row("parse-integer", "parseString, integer", "integer", () => `${integer()}`, { ratio: 1 }),
  row("parse-decimal", "parseString, decimal", "decimal", decimal, { peer: "best" }),
  row("parse-invalid", "parseString, invalid", "integer", badText, { ratio: 2 }),
  reported(row("parse-message", "parseString, invalid, message read", "integer", badText, {})),
  ...records,
  ...records.map(compiled),
  row("chain", "Or chain", "chain", () => upTo(1200) - 100, { peer: "neverthrow" }),
];
