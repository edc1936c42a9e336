// Functions with no refined signature, in the same file or imported.
export const helpers = {
  shared: {
    calls$: "let calls$ = 0;",
    pin$: "const pin$ = (n: number, lo: number, hi: number) => ‹(n > hi ? hi : n > lo ? n : lo)~(n > hi ? hi : n < lo ? lo : n)~Math.min(hi, Math.max(lo, n))›;",
    round$:
      "function round$(n: number, digits = 0): number { const scale = 10 ** digits; return Math.round(n * scale) / scale; }",
    calc$:
      "function calc$(u: number, v: number = ‹1~0~u~u - 1›): number { ‹~if (@pureTest) return @pure;~u = @pure;~if (@pureTest) throw 0;› return @pure; }",
    twice$:
      "const twice$ = (u: number, v = 2): number => ‹calc$(calc$(u), v)~calc$(v, u) - calc$(u, v)~pin$(u, 0, v)›;",
    down$:
      "const down$ = (u: number, v = 0): number => { ⟳ return u > @small ? down$(u - ‹1~2›, ‹v~v + 1~u›)‹~ - 1~ + 1› : ‹u~v›; };",
    ping$:
      "function ping$(u: number): number { ⟳ return u > 0 ? pong$(u - 1) : 1; } function pong$(u: number): number { return ping$(u) - 1; }",
    next$: "function next$() { return ‹calls$++~--calls$~++calls$›; }",
    rest$: "const rest$ = (...all: number[]) => ‹all.length~all[1] ?? 0~Math.max(0, ...all)›;",
    pick$: "const pick$ = ({ n = 1, m = n }: { n?: number; m?: number } = {}) => ‹n~m~n - m›;",
    swapped$: "let swapped$ = (u: number) => 1; export const swap$ = () => { swapped$ = (u) => u; };",
    test$:
      "function test$(u: number, v = 0)‹~: boolean› { ‹~~u--;~if (@pureTest) return true;~if (@pureTest) return false;› return @pureTest; }",
    has$: "const has$ = (box: { n: number }) => ‹box.n > 0~box.n-- > 0~box.n > 0 && turn() !== 0›;",
    ensure$:
      "function ensure$(u: number, v = 0): void { ‹~if (@pureTest) return;~u = Math.abs(u);› if (‹~!›(@pureTest)) throw 0; }",
    safe$:
      "function safe$(u: number, v = 1) { try { ensure$(u, v); return u; } ‹catch { return v; }~finally { if (@pureTest) return v; }› }",
    assert$: "function assert$(ok: boolean): asserts ok { if (!ok) throw 0; }",
    write$:
      "function write$(box: { n: number }, u = 0) { ‹box.n = u;~if (u > 1) box.n--;~later(() => { box.n = u; });~keep(box);~box = { n: u };~box.n = u; risk(); box.n = 1;~› return box.n; }",
    both$: "function both$(one: { n: number }, other: { n: number }) { one.n = 1; other.n = @literal; return one.n; }",
    apply$:
      "const apply$ = (run: (u: number) => number, u: number) => ‹run(u)~run(run(u))~(later(() => run(-1)), run(u))›;",
    make$: "const cached$ = { n: 1 }; export const make$ = (n: number) => ‹({ n })~cached$›;",
    Base$:
      "class Base$ { size() { return 1; } #own() { return 2; } total() { return this.size() + this.#own(); } } export class Derived$ extends Base$ { size() { return -5; } }",
  },
  locals: {
    made: "const made = ‹make$(1)~{ n: 1 }›;",
    base: "const base: Base$ = coin() ? new Base$() : new Derived$();",
    inner: "‹const inner = (u: number) =>~function inner(u: number)› { ‹x = u;~x--;~› return ‹x~x - u~u›; };",
  },
  rules: {
    operand: ["‹u~u~v›", "‹u~v~@literal›"],
    pure: [
      "@operand",
      "(@operand ‹+~-~*~/~%~&› @operand)",
      "Math.‹min~max›(@operand, @operand)",
      "Math.‹abs~floor›(@operand)",
    ],
    pureTest: [
      "u @order @operand",
      "u ‹>~>=› @small ‹&&~||› u ‹<~<=› ‹v~100›",
      "‹Number.isInteger(u)~PosInt.isValid(u)›",
    ],
    owner: ["‹o~o~p~made›"],
    place: ["‹x~o.n~made.n›"],
    call: [
      "pin$(@value, @small, ‹1~100~255~@atom›)",
      "round$(@value‹~, 1~, undefined›)",
      "‹calc$~calc$~twice$~down$~safe$›(@value‹~, @atom~, undefined~, item?.limit›)",
      "‹calc$(@favorite#1, (@target = @atom))~calc$(...([@atom, @atom] as [number, number]))~calc$.call(null, @atom)›",
      "‹ping$(k)~next$()~(next$() - next$())~swapped$(@atom)~base.size()~base.total()~inner(@atom)›",
      "‹rest$(@atom)~rest$(@atom, ...ys)~pick$()~pick$({ n: @atom })~pick$(o)›",
      "‹write$(@owner, @atom)~both$(@owner, @owner)›",
      "apply$((%u) => @value(%u), @atom)",
    ],
    value: ["@call"],
    test: ["‹~!›test$(@favorite‹~, @atom›)", "has$(@owner)"],
    effect: [
      "ensure$(@favorite‹~, @atom›);",
      "assert$(@comparison);",
      "write$(@owner, @atom);",
      "‹@call~swap$()~turn()›;",
    ],
    statement: [
      "«@call»;",
      "«@call ‹-~+~/› @favorite»;",
      "if (‹~!›test$(@favorite#1‹~, @atom~, @target--›)) { ‹@effect~› «@favorite#1»; }",
      "if (has$(@owner#1)) «@owner#1.n»;",
      "{ ensure$(@favorite#1, @atom#2); «@favorite#1‹~ - @atom#2›»; }",
      "{ @owner#1.n = 1; try { @call; } catch { «@owner#1.n»; } «@owner#1.n»; }",
    ],
  },
};
