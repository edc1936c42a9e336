// Strings, and the results of standard functions.
export const platform = {
  locals: {
    bytes: "const bytes = new DataView(new Uint8Array(8).fill(‹a~255~128›).buffer);",
    clock: "const clock = new Date(‹~~a~text~2020, a›);",
  },
  rules: {
    needle: ['‹""~","~"a"~text›'],
    standard: [
      "‹date~clock›.get‹~UTC›‹Month~Date~Day~Hours~Minutes~Seconds~Milliseconds~FullYear›()",
      "‹date.getTime()~clock.getTime()~date.getTimezoneOffset()~Date.now()~Date.parse(text)~Date.UTC(a, b)~performance.now()›",
      "‹text.charCodeAt(@atom)~(text.codePointAt(@atom) ?? 0)~text.localeCompare(@needle)›",
      "‹Number.~›‹parseInt(text)~parseInt(text, 16)~parseFloat(text)~parseInt(String(@atom))›",
      "bytes.get‹Int8~Uint8~Int16~Uint16~Int32~Uint32~Float32~Float64›(0)",
      "text.‹indexOf(@needle)~lastIndexOf(@needle)~indexOf(@needle, @atom)~search(/$/)›",
      "text.‹split(@needle)~split(@needle, @atom)~split(/(,)/)~slice(@atom)~substring(@atom, @atom)~trim()~toUpperCase()~padStart(k)~padEnd(@atom, @needle)~repeat(k)~charAt(@atom)›.length",
      "‹new Blob([text]).size~new TextEncoder().encode(text).length~[...text].length~new Set(ys).size~Math.random()›",
    ],
    read: ["text.length", "‹date~clock›.getMonth()"],
    value: ["@standard"],
    effect: ["‹date~clock›.‹setTime~setMonth›(@atom);", "text = ‹text.slice(1)~@needle›;"],
    statement: [
      "«@standard‹~~ + 1›»;",
      "«text.length - @standard»;",
      "for (let %i = @small; %i ‹<~<=› text.length; %i++) { ⟳ ‹@effect~› «text.charCodeAt(%i‹~~ + 1~ - 1›)»; }",
      "if (@favorite#1 < text.length‹~ && @favorite#1 >= 0›) «text.charCodeAt(@favorite#1)»;",
      "{ const %at = text.‹indexOf~lastIndexOf›(@needle); ‹@effect~› if (%at !== -1) «‹text.length - %at~text.charCodeAt(%at)›»; }",
      "if (!Number.isNaN(date.getTime())) { ‹@effect~› «date.getMonth()»; }",
      "for (const %e of text) { ⟳ ‹@effect~› «‹%e.length~%e.charCodeAt(@small)~text.length - %e.length›»; }",
      "{ const %v = parseInt(text.‹slice~substring›(‹0~@small›, @small)‹~, 2~, 10~, 16›); if (%v @order @small) «%v»; }",
      "{ const %v = performance.now(); ‹@effect~› «‹performance.now() - %v~%v - performance.now()›»; }",
      "{ @effect «clock.get‹Month~Time›()»; }",
    ],
  },
};

// Standard calls that change little or nothing, guards as callbacks, and types that are inferred from `n && 5`.
export const library = {
  locals: {
    seen: "const seen = new Set<number>(ys);",
    same: "const same = ‹seen~coin() ? seen : new Set<number>()›;",
    box: "const box = { list: ‹ys~ys.slice()~[1, a + 0]› };",
    pattern: "const pattern = /a/g;",
  },
  rules: {
    items: ["‹ys~box.list~box.list›"],
    check: [
      "‹PosInt~Percent~Unit›.isValid",
      "(%e) => %e @order @small",
      "(%e, %i) => { ‹@effect~› return ‹%e > 0~%i > 0 || %e > 0~PosInt.isValid(%e)›; }",
    ],
    read: ["‹seen~same›.size", "pattern.lastIndex", "box.list[0]!"],
    value: ["(@items.‹find~findLast›(@check) ?? 1)", "Math.max(1, ...@items.filter(@check))"],
    effect: [
      "‹seen~same›.‹add(@atom)~delete(@atom)~clear()›;",
      "‹pattern.test(text)~pattern.exec(text)~JSON.parse('1')~new Error(text)~Object.keys(o)›;",
      "JSON.‹stringify({ toJSON: spoil })~parse('1', spoil)~stringify(@atom)›;",
      "@items.‹push(@atom)~fill(@atom)~reverse()›;",
      "‹box.list = ys~@items[0] = @atom~keep(box.list)›;",
    ],
    statement: [
      "if (@items#1.every(@check)) { ‹@effect~› for (const %e of @items#1) { ⟳ «%e»; } }",
      "{ const %ok = @items#1.every(@check); ‹@effect~› if (%ok) «@items#1[0]!»; }",
      "if (@favorite#1 @order @small) for (const %e of seen‹~.values()›) { ⟳ «@favorite#1»; ‹@effect~› }",
      "if (@favorite#1 @order @small) try { @effect ‹risk();~› @effect } catch { «@favorite#1»; }",
      "for (const %e of new Set([@atom ‹&&~&&~? 0 :› 5])) «%e»;",
      "{ const %v = ‹@atom && 5~@test ? 0 : 5›; new Set([%v]).forEach((%e) => { «%e»; }); }",
    ],
  },
};
