// Operators, conditions and control flow. `x` and `y` are the function's own, closures write `s`, and `o` and `p` may
// be one object.
const times = (count, template) => Array(count).fill(template);

export const basics = {
  locals: {
    x: "let x: number = ‹a~0~1›;",
    y: "let y: number = ‹b~0~100›;",
    s: "let s: number = a;",
    spoil: "const spoil = (): number => { s = -s - 0.5; p.n--; xs.pop(); return turn(); };",
  },
  rules: {
    literal: ["‹0~0~1~1~2~3~(-1)›", "‹0~1~2~(-0)~10~100~0.5~255~2147483647~1e308~Infinity›"],
    small: ["‹0~1~1~2~3›"],
    order: ["‹<~<~<=~>~>~>=~===~!==~==›"],
    place: ["‹x~x~x~y~y~s~o.n~p.n~o.m~xs[0]›"],
    read: ["‹a~b›", "‹a~b~xs.length~o.now›", "@place"],
    atom: [...times(5, "@favorite"), ...times(2, "@read"), ...times(3, "@literal")],
    value: [
      ...times(6, "@atom"),
      ...times(6, "(@value ‹+~+~-~-~-~*~/~/~%~&~|~>>~>>>~<<~**› @value)"),
      ...times(2, "Math.‹min~max›(@value, @value)"),
      ...times(2, "Math.‹floor~ceil~round~abs~sqrt~trunc~sign›(@value)"),
      "(@test ? @value : @value)",
      "(@value ‹||~&&› @value)",
      "‹(@target++)~(@target--)~(--@target)~(@target = @value)~(@target += @value)~(@target -= @value)~(@target ||= @value)›",
      "‹spoil()~(-@value)~Percent.clamp(@value)›",
    ],
    comparison: ["@favorite @order @atom"],
    test: [
      ...times(4, "@comparison"),
      ...times(4, "@value @order @value"),
      ...times(
        3,
        "‹Number.isInteger~Number.isFinite~Number.isNaN~PosInt.isValid~Percent.isValid~Unit.isValid~›(@value)",
      ),
      "coin()",
      ...times(4, "‹!(@test)~(@test && @test)~(@test || @test)›"),
    ],
    effect: [
      ...times(4, "@target ‹=~=~+=~-=~*=› @value;"),
      ...times(2, "@target‹++~--›;"),
      "‹spoil()~risk()~turn()~xs.pop()~xs.push(1)~xs[xs.length] = 2›;",
      "‹[x, y] = [y, x]~[x, s] = [x - y, 1]~o = p = { n: x, m: 1, now: 0 }~o = p›;",
    ],
    simple: [...times(3, "«@value»;"), ...times(2, "«@favorite»;"), ...times(4, "@effect"), "if (@test) @jump;"],
    probe: ["«@favorite»;", "«@read»;", "«@favorite ‹-~+› @atom»;"],
    // A guard, something that may undo it, and a claim that relies on it.
    guarded: [
      "if (‹PosInt~Percent~Unit›.isValid(@favorite#1)) { @effect «@favorite#1»; }",
      "if (PosInt.isValid(@favorite#1)) { @statement «cast¦@favorite#1¦PosInt»; }",
      "if (PosInt.isValid(@favorite#1)) { @effect «pass¦@favorite#1¦PosInt»; }",
      "if (PosInt.isValid(@favorite#1)) { ‹@effect~› const %v = @favorite#1; ‹@effect~› «%v»; }",
      "if (@favorite#1 @order @atom) { ‹@effect~› «@favorite#1»; }",
      "if (@favorite#1 @order @favorite#2) { ‹@effect~› «@favorite#2 ‹-~-~/› @favorite#1»; }",
      "{ const %ok = @favorite#1 @order @small; @effect if (%ok) «@favorite#1»; }",
      "{ @target#1 = @literal; @effect «@target#1»; }",
    ],
    statement: [
      ...times(14, "@simple"),
      ...times(5, "@guarded"),
      ...times(4, "if (@test) @block ‹~else @block›"),
      "{ ‹const %v = @value~const { n: %v } = o~const [%v] = [@value]›; @block(%v) }",
      "%l: while (@test) @loop",
      "%l: do @loop while (@test);",
      ...times(2, "%l: for (let %i: number = @atom; %i @order @value; %i‹++~--~ += 2›) @loop(%i)"),
      "%l: for (const %e of xs) @loop(%e)",
      "%l: @labeled",
      "switch (@atom) { case 0: @case ‹default~case 2›: @case case @atom: @case }",
      ...times(2, "try @block ‹catch @block~finally @block~catch @block finally @block›"),
      "later(() => @closure);",
    ],
    block: ["{ @statement }", "{ @statement @statement }", "{ @statement @statement @statement }"],
    loop: ["{ ⟳ @block }"],
    labeled: ["@block"],
    case: ["@block"],
    closure: ["@block"],
  },
};
