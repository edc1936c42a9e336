// The sources that the build benchmark compiles: ordinary business code, with refined types in every module.
// Each module also has what the rules must look at and let pass: other calls, casts, `++`, and imported constants.
// Of its three claims, the types prove one, a condition one, and a loop one.

const shared = `import { defineRange, type Infer, Int, PosInt } from "anyvals";

export const SECONDS = 60;
export const Percent = defineRange("Percent", Int, { min: 0, max: 100 });
export type Percent = Infer<typeof Percent>;
export interface Page<T> { readonly items: readonly T[]; readonly size: PosInt }
export interface Store<T> { get(key: string): Promise<T | undefined>; put(key: string, value: T): Promise<void> }
export class Service0 { describe(): string { return "root"; } }
`;

const moduleOf = (n, parent) => `import { Bad, Good, type Or, PosDouble, PosInt, PosZInt, withGood } from "anyvals";
import { type Page, Percent, SECONDS, type Store } from "./module0.js";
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

const defaults = {
  pageSize: PosInt(${n + 10}),
  retries: PosZInt(${n % 7}),
  price: PosDouble(${n}.5),
  timeout: PosInt.ensuringValid(${n} * SECONDS),
} as const;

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
  return Math.round(sum * ((100 - order.discount) as Percent)) / 100;
}

export function remaining${n}(stock: PosZInt, line: Line${n}): PosZInt | undefined {
  if (line.quantity > stock) return undefined;
  return (stock - line.quantity) as PosZInt;
}

export function largest${n}(order: Order${n}): PosZInt {
  let most = 0;
  for (const line of order.lines) most = Math.max(most, line.quantity);
  return most as PosZInt;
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
    const quantity = PosInt.from(count) ?? PosInt(1);
    const lines = [{ sku, quantity, price: defaults.price, tags: [] }];
    const order: Order${n} = { key, status: "draft", lines, discount: Percent(${n % 101}) };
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
export function application(lines) {
  const count = Math.round(lines / (moduleOf(1, 0).split("\n").length - 1));
  const sources = { "module0.ts": shared };
  for (let n = 1; n <= count; n++) sources[`module${n}.ts`] = moduleOf(n, n >> 1);
  return sources;
}
