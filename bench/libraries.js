// Each library's file in libraries/, its name in tables, and the smallest module that checks one positive integer.
const zod = (name) => `import * as z from "${name}";`;

export const libraries = [
  { id: "hand-written", name: "Hand-written" },
  { id: "anyvals", name: "anyvals", oneType: 'export { PosInt } from "anyvals";' },
  { id: "zod", name: "zod", oneType: `${zod("zod")} export const T = z.int32().positive();` },
  { id: "zod-compiled", name: "zod compiled" },
  {
    id: "zod-mini",
    name: "zod mini",
    untimed: true,
    oneType: `${zod("zod/mini")} export const T = z.int32().check(z.positive());`,
  },
  {
    id: "valibot",
    name: "Valibot",
    oneType: `import * as v from "valibot";
      const T = v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(2147483647));
      export const check = (x) => v.safeParse(T, x);`,
  },
  {
    id: "arktype",
    name: "ArkType",
    givesInputBack: true,
    oneType: 'import { type } from "arktype"; export const T = type("1 <= number.integer <= 2147483647");',
  },
  {
    id: "effect",
    name: "Effect",
    oneType: `import * as Schema from "effect/Schema";
      export const check = Schema.decodeUnknownResult(Schema.Number.check(Schema.isInt32(), Schema.isGreaterThan(0)));`,
  },
  {
    id: "typebox",
    name: "TypeBox compiled",
    givesInputBack: true,
    oneType: `import { Compile } from "typebox/schema";
      export const T = Compile({ type: "integer", minimum: 1, maximum: 2147483647 });`,
  },
  {
    id: "sury",
    name: "Sury",
    oneType: 'import * as S from "sury"; export const check = S.parseAsResult(S.int32.with(S.gte, 1));',
  },
  { id: "ts-data-forge", name: "ts-data-forge", oneType: 'export { PositiveInt32 } from "ts-data-forge";' },
  { id: "neverthrow", name: "neverthrow" },
];
