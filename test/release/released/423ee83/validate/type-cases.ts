import { expect } from "vitest";
import { project, tsconfig } from "../support/project.js";

export const prelude = `
  import { defineRange, type Infer, Int, PosDouble, PosInt, PosLong, PosZInt, refine } from "anyvals";
  import { parseLocalized } from "anyvals/locale";
  import { compile } from "anyvals/compile";
  import { field, fields, type InputOf, list, optional, plainMessage } from "anyvals/validate";
  export const Port = defineRange("Port", Int, { min: 1, max: 65535 });
  export const Even = refine("Even", PosInt, (n) => n % 2 === 0, "an even number");
  declare const n: number`;

export const wrong = [
  "optional(PosInt, 0);",
  "optional(PosInt, n);",
  'optional(PosInt, "1");',
  "optional(PosInt, 1n);",
  "optional(PosInt, undefined);",
  "optional(PosInt, PosZInt(1));",
  "optional(Port, 70000);",
  "optional(Even, 2);",
  "optional(n ? PosInt : PosLong, 0);",
  "optional(fields({ a: PosInt }), { a: n });",
  "fields({ a: Number });",
  "fields({ a: { b: PosInt } });",
  "fields({ a: PosInt }).read({}).get().b;",
  "PosInt.show(fields({ a: optional(PosInt) }).read({}).get().a);",
  'parseLocalized(PosInt, "1");',
  "optional(field(PosInt, {}), 0);",
  "optional(list(PosInt), 1);",
  "optional(list(PosInt), [n]);",
  'field(PosInt, { message: "Wrong" });',
  'field(PosInt, { format: { style: "currency" } });',
  "fields({}, { message: () => 1 });",
  "compile(PosInt);",
  "compile(list(PosInt));",
];

/** Shows that a compiler refuses what is wrong, and declares what is right. */
export async function expectRecordTypes(compiler) {
  const folder = project(compiler, {
    "tsconfig.json": tsconfig({ declaration: true, emitDeclarationOnly: true }),
    "main.ts": `${prelude};
      export const Config = fields({ port: optional(Port, 80), db: fields({ id: optional(PosLong, 1n), even: Even }) });
      export const retries = optional(PosZInt);
      export const absent: Infer<typeof retries> = undefined;
      export const wrap = <T extends number>(v: import("anyvals").Factories<T>) => fields({ v });
      export const upTo = <const N extends number>(max: N) => defineRange("UpTo", PosZInt, { max });
      export const config: Infer<typeof Config> = Config.read({}).get();
      export const proven: [PosInt, PosLong, PosDouble] = [config.port, config.db.id, config.db.even];
      export const rate: PosDouble = parseLocalized(PosDouble, "1,5", "de").get();
      export const wrapAll = <T extends number>(v: import("anyvals").Factories<T>) =>
        fields({ a: list(field(v, {})), b: optional(v) }, { json: true });
      export const shape = {
        a: optional(field(PosInt, { description: "A", message: plainMessage }), 3),
        b: list(fields({ id: PosLong, n: optional(PosInt) })),
        c: PosInt.text,
      };
      export const Body = compile(fields(shape, { json: true, message: ({ path }) => path.join() }));
      export const Patch = fields({ n: optional(PosInt) }, { json: true });
      type Same<A, B> = [A, B] extends [B, A] ? true : false;
      true satisfies Same<InputOf<typeof Body>, { a?: number; b: { id: string; n?: number }[]; c: string }>;
      true satisfies Same<Infer<typeof Body>, { a: PosInt; b: { id: PosLong; n: PosInt | undefined }[]; c: PosInt }>;
      true satisfies Same<Infer<typeof Patch>, { n?: PosInt }>;
      export const Form = fields({ a: list(PosInt) });
      export const inputs: InputOf<typeof Form>[] = [{}, { a: "1" }, { a: ["1", 2] }];
      export const annotated: import("anyvals/validate").Fields<InputOf<typeof Form>, { a: PosInt[] }> = Form;
      export const steps: number = Form.read({}).swap().get()[0].path.length;
      ${wrong.map((line) => `// @ts-expect-error\n${line}`).join("\n")}`,
  });
  expect(await folder.run("tsc")).toEqual({ status: 0, output: "" });
  expect(folder.read("main.d.ts")).not.toContain("/dist/");
}
