import { type Defined, readerOfRecord, root, schemaOf } from "../validate/records/definition.js";
import type { Fields } from "../validate/records/fields.js";
import { Script } from "./script.js";
import { writeRecord } from "./write.js";

/**
 * Returns the same record with a faster `read`, which is generated for its shape. Invalid input is passed on to the
 * original record. Where generating code is forbidden, it returns the original record.
 * @example
 * ```ts
 * compile(fields({ x: PosInt })).read({ x: 1 }); // => Good({ x: 1 })
 * ```
 */
export function compile<R extends Fields<unknown, unknown>>(record: R): R {
  const definition = (record as Defined | undefined)?.["~fields"];
  if (!definition) throw new TypeError("compile needs a record, such as fields({ port: PosInt })");
  const reader = readerOfRecord(definition, root);
  const script = new Script();
  const read = script.run(writeRecord(script, reader.structure, record.read)) as R["read"] | undefined;
  return read ? { ...record, read, ...schemaOf(reader, read) } : record;
}
