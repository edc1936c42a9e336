// Objects and their aliases, variables that closures write, and constants that are not.
export const objects = {
  shared: {
    reset$: "const reset$ = (box: { n: number }) => { box.n = @literal; };",
    same$: "function same$<T>(value: T): T { return value; }",
    Counter$:
      "class Counter$ { n = 1; #hidden = 1; drop() { this.n--; this.#hidden--; } get left() { return this.#hidden; } }",
  },
  locals: {
    box: "‹const~let› box = { n: ‹1~5~a + 0›, m: ‹2~b + 0›‹~~, drop() { this.n--; }› };",
    twin: "const twin = ‹box~box~{ ...box }~coin() ? box : o~same$(box)~[box][0]~o›;",
    outer: "const outer = { inner: ‹box~o~{ n: 1 }› };",
    pair: "const pair: [number, number] = [1, ‹2~a›];",
    counter: "const counter = new Counter$();",
  },
  rules: {
    place: ["box.n", 'box‹.n~.m~["n"]›', "‹twin.n~outer.inner.n›", "‹pair[0]~pair[1]~counter.n~o.n›"],
    read: ["‹box.n~counter.left›"],
    object: ["‹box~box~twin~o~p~outer.inner~counter›"],
    effect: [
      "‹reset$~keep›(@object);",
      "@object.n ‹=~-=› @atom;",
      "Object.assign(@object, { n: @atom });",
      '‹Reflect.set(@object, "n", @atom)~Object.defineProperty(@object, "n", { value: @atom })›;',
      "‹({ n: @object.n } = { n: @atom })~[@object.n] = [@atom]~for (@object.n of [@atom]) {}›;",
      '{ const %key = coin() ? "n" : "m"; box[%key] = @atom; }',
      "‹outer.inner = { n: @atom }~pair.reverse()~pair.fill(@atom)~counter.drop()~turn()›;",
      "‹[@object]~Object.values(outer)›.forEach((%e) => { %e.n = @atom; });",
      "{ const { inner: %v } = ‹outer~{ inner: box }›; %v.n--; }",
      "‹(box as { drop?(): void }).drop?.()~((box as { drop?(): void })?.drop!)()›;",
    ],
    statement: [
      "{ const { n: %v ‹~= 1› } = @object; @effect «%v»; }",
      "{ const %v = { ‹n: 1, ...@object~...@object, n: @atom~...@object› }; @effect «%v.n»; }",
      "{ const %v: { n?: number; m?: number } = { ‹~m: 1~n: 1~...@object› }; ‹~%v.n = @atom;~if (coin()) %v.n = @atom;~Object.assign(%v, @object);› «‹%v.n ?? 1~{ n: 1, ...%v }.n›»; }",
      '{ const %key = coin() ? "n" : "m"; ‹@effect~› «box[%key]»; }',
      "{ const %v = @test ? ‹{ n: @atom }~@object› : ‹{ n: @atom }~@object~undefined›; ‹@effect~› «%v?.n ?? 1»; }",
      "«cast¦{ size: ‹1~@atom›, ...table }¦Sized»;",
      "«cast¦{ ...table, size: @value }¦Sized»;",
    ],
  },
};

export const closures = {
  locals: {
    last: "let last: number | ‹undefined = undefined~null = null›;",
    seen: "let seen = ‹0~1›;",
    done: "let done = false;",
    add: "const add = () => { seen ‹+=~+=~-=~*=~=› @atom; ‹«seen»;~› return seen; };",
    finish: "function finish() { done = true; ‹last = @atom;~seen--;~› }",
    steps: "const steps = (function* () { while (true) { seen--; yield 0; } })();",
    lazy: "const lazy = { get n() { return seen--; }, valueOf() { return seen--; } };",
  },
  rules: {
    place: ["seen", "‹seen~s›"],
    read: ["(last ?? @small)", "(last ?? 1)", "add()"],
    test: ["‹done~!done~last != null~typeof last === 'number'›"],
    effect: [
      "‹add~finish›();",
      "later(‹add~finish›);",
      "ys.forEach((%e) => { ‹last = %e~seen += %e~seen++~done = true›; });",
      "‹turn()~steps.next()~lazy.n~Number(lazy)›;",
      "(() => { @effect })();",
    ],
    statement: [
      "{ @effect if (last != null) «last»; }",
      "{ @effect if (done) «@atom»; }",
      "{ const %f = () => @closure; @effect %f(); @effect %f(); }",
      "if (@favorite#1 > 0) { later(() => { «@favorite#1»; }); @effect }",
      "for (‹let~var› %i = 0; %i < 3; %i++) { ⟳ later(() => { «‹%i~2 - %i›»; }); }",
    ],
  },
};

export const constants = {
  shared: {
    DEFAULTS$: "const DEFAULTS$ = { retries: 3, nested: { n: 2 } } as const;",
    config$:
      "const config$: { retries: number; nested: { n: number } } = ‹DEFAULTS$~{ retries: 3, nested: { n: 2 } } as const›;",
    plain$: "const plain$ = { n: 4 }‹~ satisfies { n: number }›;",
    list$: "const list$ = [1, 2];",
    state$: "const state$ = { items: ‹[1] as number[]~list$›, box: ‹plain$~{ n: 1 } as { n: number }› } as const;",
    frozen$: "const frozen$ = Object.freeze({ n: 1, box: { n: 2 } });",
    STEPS$: "const STEPS$ = [1, 2, @literal] as const;",
    level$: "let level$ = 1; export function lower$() { level$--; }",
    Mode$: "enum Mode$ { Off, On, Both = On << 1 }",
  },
  rules: {
    place: ["config$.‹retries~nested.n›", "‹plain$.n~state$.box.n~frozen$.box.n›"],
    read: ["‹state$.items[0]!~list$[0]!~state$.items.length›", "‹level$~frozen$.n~STEPS$[2]~STEPS$.length~Mode$.Both›"],
    effect: ["‹state$.items~list$›.‹unshift(@atom)~fill(@atom)~pop()›;", "‹config$.retries = @atom~lower$()›;"],
    statement: ["for (const %e of ‹STEPS$~list$~state$.items›) «%e»;", "{ const { retries: %v } = config$; «%v»; }"],
  },
};

// Claims within methods, where `this` may be `o`, and private methods are helpers.
export const classes = {
  rules: {
    field: ["this.‹n~n~#own›"],
    change: ["@field‹--~++~ = u~ -= u›;", "‹if (u > 1) @field = 0;~later(() => { @field--; });~risk();~›"],
    action: [
      "@field = @atom;",
      "this.‹#step~step›(@atom);",
      "‹this.level = @atom~this.level~o = this~keep(this)~turn()~o.n--~ys.forEach(() => this.#step(1))›;",
      "@effect",
    ],
    statement: [
      `new (class { n = 1; m = 2; now = 0; #own = 1;
        #step(u: number) { @change } step(u: number) { @change } #isBig() { return @field @order @small; }
        get level() { const u = 1; @change return 0; } set level(u: number) { @change }
        run() { @action ‹@field = @literal;~if (!this.#isBig()) return;~if (@field > @small)› { @action «@field»; } }
      })().run();`.replace(/\s+/g, " "),
    ],
  },
};
