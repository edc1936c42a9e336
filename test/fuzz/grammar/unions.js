// Unions with tags, and values that may be missing.
export const unions = {
  locals: {
    door: "const door: { state: Reply } = { state: reply };",
    shut: "const shut = () => { door.state = { ok: false, value: @atom }; };",
    mixed: 'let mixed: number | string | boolean = coin() ? a : ‹"7"~""~true~false›;',
  },
  rules: {
    read: ["‹reply.value~door.state.value~entry[1]›"],
    test: ["‹~!›‹reply.ok~door.state.ok›", 'entry[0] ‹===~!==› "‹size~offset~raw›"'],
    effect: [
      "‹shut()~later(shut)~reply = { ok: false, value: @atom }~door.state = reply›;",
      'entry = ["raw", @atom];',
      "‹~if (reply.ok) ~if (!reply.ok) ~if (reply.value > 1) ›«step¦reply.value‹--~++›¦Reply»;",
      '‹~if (entry[0] === "raw") ~if (entry[1] > 1) ›«step¦entry[1]--¦Entry»;',
      "‹~if (count > @small) ~if (count < @atom) ›«step¦count‹--~++›¦PosInt»;",
    ],
    statement: [
      "«cast¦{ ok: ‹true~false~coin()›, value: @value }¦Reply»;",
      "«cast¦{ ...reply, ‹value: @atom~ok: true› }¦Reply»;",
      '«cast¦[‹"size"~"offset"~"raw"›, @value]¦Entry»;',
      "«cast¦[@atom, @atom]¦Sizes»;",
      "if (‹reply~door.state›.ok) { @effect «‹reply~door.state›.value‹~ + 1›»; }",
      // A read on one path, under a narrowed type.
      "{ x = ‹reply.ok ? reply.value : @atom~(reply.ok && reply.value) || 0~Number(reply.ok && reply.value > 1)›; «reply.value»; }",
      '{ x = entry[0] ‹===~!==› "‹size~raw›" ? entry[1] : @atom; ‹~if (@test)› «entry[1]»; }',
      "{ for (let %i = 0; %i < k; %i++) { ⟳ if (!reply.ok) ‹break~continue›; x = reply.value; ‹@effect~› } «reply.value»; }",
      "if (door.state.ok) { @effect «pass¦door.state.value¦PosInt»; }",
      "{ const { ok: %ok, value: %v } = reply; @effect if (%ok) «%v»; }",
      'switch (entry[0]) { case "size": ‹@effect~› «entry[1]»; ‹break;~› case "offset": «entry[1]»; break; default: @case }',
      'if (typeof mixed ‹===~!==› "‹number~string~boolean›") «‹Number(mixed)~+mixed~@atom›»;',
    ],
  },
};

export const optionals = {
  shared: { five$: "const five$ = (n: number) => n && 5;" },
  locals: {
    maybe: "let maybe = ‹ys[9]~ys[1]~ys.at(0)~item?.n~item?.limit~sizes[1]~table.size~ys.find((e) => e > 1)›;",
  },
  rules: {
    read: [
      "(‹item?.n~item?.limit~maybe~sizes[1]~sizes.at(-1)› ‹??~||› @small)",
      "‹(item?.wait || @small)~Number(item?.wait)~Number(item?.limit)~five$(a)~(a && count)›",
    ],
    test: [
      "‹Number.isNaN~Number.isFinite~!Number.isInteger~!›(‹maybe~item?.n~item?.limit›)",
      "‹maybe~item~item?.limit~item?.wait› ‹===~!==~==~!=› ‹undefined~null›",
      'item?.kind ‹===~!==› "a"',
      "item?.‹n~limit~wait› ‹===~!==› @atom",
    ],
    effect: ["‹item = undefined~delete item?.limit~if (item) item.wait = false~maybe ??= ys[0]›;"],
    statement: [
      '{ switch (item?.kind) { case "a": ‹return;~@case› case "b": ‹return;~@case› } «@atom»; }',
      "{ switch (item?.‹wait~limit›) { case ‹undefined~0›: return; default: «@atom»; } }",
      "{ if (@test) return; if (maybe === undefined) «@atom»; }",
      "{ if (Number.isNaN(maybe)) return; if (maybe === undefined) «@atom»; }",
      "if (item && item.wait ‹!==~!=› false) { ‹@effect~› «Number(item.wait)»; }",
      // The compiler's type for this leaves out the 0.
      "{ ‹const~let› %v = a && count; later(() => { «%v»; }); «pass¦(a && count)¦PosInt»; }",
      "{ x = 1; item?.n.toFixed((x = 0)); «‹x~1 - x›»; }",
      "{ const { limit: %v = @atom } = item ?? {}; «%v»; }",
    ],
  },
};
