// Arrays, their lengths and their callbacks. `ys` may be empty, and may be `xs`.
export const arrays = {
  shared: {
    drain$: "function drain$(list: number[]) { list.‹pop()~push(-1)~length = 0~length›; }",
  },
  locals: {
    own: "const own‹~: number[]› = ‹[10, 20, 50]~[1, a + 0]~[1]~ys.slice()~[...ys, 1]~ys.map(() => 1)›;",
    view: "const view = ‹own~own~ys~own.sort()~own.reverse()~own.slice()~coin() ? own : ys~{ own }.own›;",
  },
  rules: {
    list: ["‹ys~ys~own~own~view›"],
    derived: [
      "@list",
      "@list.‹filter((%e) => %e > @small)~map((%e) => %e + 1)~concat(@atom)~concat(ys)~flatMap((%e) => (%e > 1 ? [] : [%e, %e]))›",
      "@list.slice(‹~@atom~@atom, @atom~1~0, -1›)",
      "‹[...@list, @atom]~Array.from(@list)~Array.from(new Set(@list))~Array.of(@atom)›",
      "Array.from({ length: k ‹+~-~/› 2 }, (_, %i) => %i)",
      "new Array<number>(k).fill(@atom)",
      "‹[...@list.keys()]~Array.from(@list.keys())~Array.from(@list, (%e, %i) => { ‹@effect~› return ‹%e~%i›; })›",
    ],
    read: ["@list.length", "‹ys~own›.length", "‹own[0]!~own[1]!~view[0]!~ys[0]!~(own[3] ?? 0)›"],
    value: [
      "@derived.length",
      "@list.‹indexOf(@atom)~lastIndexOf(@atom)~findIndex((%e) => %e > @atom)~push(@atom)›",
      "‹Math.max~Math.min›(‹~@atom, ›...‹@list~sizes›)",
      "‹new Uint8Array(k + @small)~Uint8Array.from(ys)~new Int8Array(k / 2)›.‹length~byteLength›",
    ],
    effect: [
      "@list.‹pop()~shift()~length = 0~splice(0, 1)~splice(0, 0, @atom)›;",
      "@list.‹push(@atom)~unshift(@atom)~fill(@atom)~reverse()~copyWithin(0, 1)›;",
      "‹drain$(@list)~keep(@list)~turn()~@list[0] = @atom~Array.prototype.pop.call(@list)›;",
    ],
    statement: [
      "if (@list#1.length @order @small) { @effect «@list#1.length‹~ - 1›»; }",
      "for (const %e of ‹@derived~own~sizes›) { ⟳ «%e»; ‹@effect~› }",
      "for (const ‹[%i] of @list#1.entries()~%i of @list#1.keys()›) { ⟳ ‹@effect~› «@list#1.length - %i»; }",
      "for (let %i = 0; %i ‹<~<=› @list#1.length; %i++) { ⟳ ‹@effect~› «@list#1.length - %i‹~ - 1›»; }",
      "@list#1.‹forEach~map~filter~some~find~findIndex~findLast›((%e, %i, %all) => { ‹@effect~%all.pop();~› «‹@list#1.length - %i~%i / @list#1.length~%all.length - %i~%i›»; ‹@effect~%all.pop();~› });",
      "@list.forEach((%e, %i) => @closure(%e, %i));",
      "own.‹forEach~map›((%e, %i, %all) => { «%e»; ‹%all[1] = @atom;~@effect~› });",
      "{ const %v = @derived; ‹@effect~› «‹%v.length~%v[0]!~@list.length - %v.length~%v.length / @list.length›»; }",
      "{ const %v = @list#1.‹filter~map›((%e) => { ‹@effect~› return %e; }); ‹@effect~› «‹@list#1.length - %v.length~%v.length - @list#1.length›»; }",
      "{ const %at = @list#1.‹indexOf(@atom)~findIndex((%e) => { @effect return %e > 0; })›; ‹@effect~› if (%at ‹>= 0~!== -1~< 1›) «@list#1.length - %at‹~ - 1›»; }",
      "«‹sizes~@list›.‹reduce~reduceRight›((%sum: number, %e, %i) => ‹%sum + %e~%sum + 1~%sum * %e~%sum - %i~Math.max(%sum, %e)~Math.min(%sum, %e)~@value(%sum, %e)›, @literal)»;",
      "if (sizes.length) «sizes.reduce((%sum: number, %e) => %sum + %e, @small) / sizes.length»;",
      "for (const %e of @test ? @derived : ‹[1]~@list›) { ⟳ «%e»; ‹@effect~› }",
      "«own.reduce((%sum, %e, %i) => { ‹@effect~› return ‹%sum + %e~%i~%e›; })»;",
      "{ const %v = ‹sizes~own›.map((%e, %i) => @value(%e, %i)); ‹%v.push(@atom);~› for (const %w of %v) «%w»; }",
      "Array.from({ length: k ‹~+ 1~/ 2› }, (_, %i) => { «‹%i~k - %i›»; });",
    ],
  },
};

// Typed arrays, which convert what they are given, and arrays with holes. The checker knows only of the holes in an
// array that it has seen being made, and only a test for a hole counts.
export const buffers = {
  locals: {
    raw: "const raw = ‹new Uint8Array(k + 2)~Uint8Array.of(1, a, b)~Int8Array.of(1, a)~Float32Array.of(1, a)›;",
    copy: "const copy = raw‹~.slice()~.map((e) => e + 1)~.filter((e, i) => i < 2)~.subarray(0)~.reverse()›;",
  },
  rules: {
    buffer: ["‹raw~copy›"],
    place: ["@buffer[0]"],
    read: ["@buffer‹.length~[0]~[1]!›"],
    value: [
      "@buffer.‹reduce~reduceRight›((%sum, %e) => @value(%sum, %e))",
      "@buffer.‹indexOf(@atom)~findIndex((%e) => !%e)~filter(() => true).length~slice(@atom, @atom).length~subarray(@atom, @atom).length›",
    ],
    effect: ["@buffer.‹fill(@atom)~sort()~set([@atom])›;"],
    sparse: [
      "const gaps: number[] = ‹new Array(k)~new Array(2)~[1, 2]~[...new Array(2)]~new Array(2).map(() => 1)›; @patch",
    ],
    patch: ["", "gaps‹[@small] = 1~[k] = 2~.fill(1)~.fill(1, 1)~.pop()~.push(1)›;"],
    statement: [
      "{ @buffer#1[0] = @atom; ‹@effect~› «@buffer#1[0]»; }",
      "{ @sparse for (const %e of gaps) ‹if (%e === undefined) «@atom»~if (!%e) «@atom»~«%e ?? -1»›; }",
      "{ @sparse x = 1; gaps.‹forEach~find~map~some›((%e) => { @patch ‹x = %e ?? 0~x = 0›; }); «x»; }",
      "for (const %e of @buffer) { ⟳ «%e»; @effect }",
    ],
  },
};
