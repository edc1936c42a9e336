import { type Defined, readerOfRecord, root, schemaOf } from "../validate/records/definition.js";
import type { Fields } from "../validate/records/fields.js";
import { Script } from "./script.js";
import { writeRecord } from "./write.js";

/**
 * The same record, read by code generated for its shape. That code knows only valid input, and leaves the rest to the
 * record. Where generating code is forbidden, it gives the record itself.
 */
export function compile<R extends Fields<unknown, unknown>>(record: R): R {
  const definition = (record as Defined | undefined)?.["~fields"];
  if (!definition) throw new TypeError("compile needs a record, such as fields({ port: PosInt })");
  const reader = readerOfRecord(definition, root);
  const script = new Script();
  const read = script.run(writeRecord(script, reader.structure, record.read)) as R["read"] | undefined;
  return read ? { ...record, read, ...schemaOf(reader, read) } : record;
}
