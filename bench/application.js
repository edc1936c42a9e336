// The sources that the build benchmark compiles: ordinary business code, with refined types in every module.
// Each module also has what the rules must look at and let pass: other calls, casts, `++`, and imported constants.
// Of its five claims, the types prove one, a condition one, a loop one, and helpers two. It has operations that
// --hazards examines, too, and all of them are safe.

/** What differs between the project with branded types and the same project with implicit types. */
const styles = {
  branded: {
    entry: "anyvals",
    literal: (type, value) => `${type}(${value})`,
    claim: (type, value) => `(${value}) as ${type}`,
  },
  implicit: { entry: "anyvals/implicit", literal: (_, value) => value, claim: (_, value) => value },
};

const shared = ({ entry }) => `import { defineRange } from "anyvals";
import { type Infer, Int, PosInt } from "${entry}";

export const SECONDS = 60;
export const Percent = defineRange("Percent", Int, { min: 0, max: 100 });
export type Percent = Infer<typeof Percent>;
export interface Page<T> { readonly items: readonly T[]; readonly size: PosInt }
export interface Store<T> { get(key: string): Promise<T | undefined>; put(key: string, value: T): Promise<void> }
export class Service0 { describe(): string { return "root"; } }
export const clamp = (x: number, min: number, max: number) => Math.min(max, Math.max(min, x));
export function isBetween(x: number, min: number, max: number): boolean { return x >= min && x <= max; }
`;

const moduleOf = (n, parent, { entry, literal, claim }) => `import { Bad, Good, type Or, withGood } from "anyvals";
import { PosDouble, PosInt, PosZInt } from "${entry}";
import { clamp, isBetween, type Page, Percent, SECONDS, type Store } from "./module0.js";
import { Service${parent} } from "./module${parent}.js";

export type Status${n} = "draft" | "open" | "paid" | "closed${n}";

export interface Line${n} {
  readonly sku: string;
  readonly quantity: PosInt;
  readonly price: PosDouble;
  readonly tags: readonly string[];
}

export interface Order${n} {
  readonly key: string;
  status: Status${n};
  lines: Line${n}[];
  discount: Percent;
  note${n}?: string;
}

const defaults: Readonly<{ pageSize: PosInt; retries: PosZInt; price: PosDouble; timeout: PosInt }> = {
  pageSize: ${literal("PosInt", n + 10)},
  retries: ${literal("PosZInt", n % 7)},
  price: ${literal("PosDouble", n + 0.5)},
  timeout: PosInt.ensuringValid(${n} * SECONDS),
};

export function readLine${n}(row: Record<string, string>): Or<Line${n}, readonly unknown[]> {
  const tags = (row.tags ?? "").split(",").map((tag) => tag.trim());
  return withGood(
    PosInt.parseString(row.quantity ?? ""),
    PosDouble.parseString(row.price ?? ""),
    (quantity, price) => ({ sku: row.sku ?? "none", quantity, price, tags }),
  );
}

export function total${n}(order: Order${n}): number {
  let sum = 0;
  for (let index = 0; index < order.lines.length; index++) {
    const line = order.lines[index] as Line${n};
    sum += line.quantity * line.price;
  }
  const charged: Percent = ${claim("Percent", "100 - order.discount")};
  return Math.round(sum * charged) / 100;
}

export function remaining${n}(stock: PosZInt, line: Line${n}): PosZInt | undefined {
  if (line.quantity > stock) return undefined;
  return ${claim("PosZInt", "stock - line.quantity")};
}

export function largest${n}(order: Order${n}): PosZInt {
  let most = 0;
  for (const line of order.lines) most = Math.max(most, line.quantity);
  return ${claim("PosZInt", "most")};
}

function percentOf(part: number, whole: number): number {
  return Math.round(clamp((100 * part) / whole, 0, 100));
}

export function progress${n}(shipped: PosZInt, line: Line${n}): Percent {
  return ${claim("Percent", "percentOf(shipped, line.quantity)")};
}

export function bulkDiscount${n}({ quantity }: Line${n}): Percent | undefined {
  return isBetween(quantity, 10, 60) ? ${claim("Percent", "quantity - 10")} : undefined;
}

export function bar${n}(done: Percent, line: Line${n}): string {
  return "#".repeat(Math.round(done / 5)) + (line.price / line.quantity).toFixed(2);
}

function groupBy<T, K>(items: readonly T[], keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    groups.set(key, [...(groups.get(key) ?? []), item]);
  }
  return groups;
}

export class Service${n} {
  private hits = 0;
  private readonly parent?: Service${parent};

  constructor(private readonly store: Store<Order${n}>) {}

  describe(): string {
    return \`\${this.parent?.describe() ?? Service${parent}.name}/${n}: \${this.hits.toFixed(0)} hits\`;
  }

  async create(key: string, body: string): Promise<Order${n}> {
    const { sku, count } = JSON.parse(body) as { sku: string; count: number };
    const quantity: PosInt = PosInt.from(count) ?? ${literal("PosInt", 1)};
    const lines = [{ sku, quantity, price: defaults.price, tags: [] }];
    const order: Order${n} = { key, status: "draft", lines, discount: ${literal("Percent", n % 101)} };
    await this.store.put(key, order);
    return order;
  }

  async pay(key: string): Promise<Or<number, string>> {
    this.hits++;
    const order = await this.store.get(key);
    if (!order) return Bad(\`No order \${key}\`);
    switch (order.status) {
      case "draft":
      case "open":
        await this.store.put(key, { ...order, status: "paid" });
        return Good(total${n}(order));
      default:
        return Bad(\`Order \${key} is \${order.status}\`);
    }
  }

  report(orders: readonly Order${n}[], size: PosInt = defaults.pageSize): Page<string> {
    const items = [...groupBy(orders, (order) => order.status)]
      .map(([status, group]) => ({ status, sum: group.reduce((sum, order) => sum + total${n}(order), 0) }))
      .filter(({ sum }) => sum > 0)
      .sort((a, b) => b.sum - a.sum)
      .map(({ status, sum }) => \`\${status.toUpperCase()}: \${sum.toFixed(2)}\`);
    return { items: items.slice(0, size), size };
  }
}
`;

/** Sources by file name, about `lines` lines in all. The modules import one another as a tree. */
export function application(lines, styleName = "branded") {
  const style = styles[styleName];
  const count = Math.round(lines / (moduleOf(1, 0, style).split("\n").length - 1));
  const sources = { "module0.ts": shared(style) };
  for (let n = 1; n <= count; n++) sources[`module${n}.ts`] = moduleOf(n, n >> 1, style);
  return sources;
}
