import { parseArgs } from "node:util";
import { PosInt } from "anyvals";
import { fields, list, optional, plainMessage } from "anyvals/validate";

export interface Options {
  readonly file: string | undefined;
  readonly locale: string | undefined;
  readonly currency: string | undefined;
  /** The lines whose rows are not orders, such as a row of totals. */
  readonly skip: readonly PosInt[];
}

const usage = "usage: npm start -- [orders.csv] [--locale de-DE] [--currency EUR] [--skip 10]";

const options = {
  locale: { type: "string" },
  currency: { type: "string" },
  skip: { type: "string", multiple: true },
} as const;

const Numbers = fields({ skip: optional(list(PosInt), []) }, { message: plainMessage });

export function readOptions(args: string[]): Options {
  try {
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    const [file, extra] = positionals;
    if (extra !== undefined) throw new Error(`Unexpected argument '${extra}'`);
    const { skip } = Numbers.read(values).valueOr(([{ input, message }]) => {
      throw new Error(`--skip ${JSON.stringify(input)}: ${message}`);
    });
    return { file, locale: values.locale, currency: values.currency?.toUpperCase(), skip };
  } catch (error) {
    // Node's own complaints run on for several sentences.
    throw new Error(`${(error as Error).message.split(/\.\s/)[0]}; ${usage}`);
  }
}
