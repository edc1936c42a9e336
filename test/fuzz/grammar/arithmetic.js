// Relations between values, which rounding may break, and loops that count.
export const arithmetic = {
  rules: {
    term: ["‹a~b~c›", "‹a~b~c~k~ys.length~x›"],
    less: ["‹<~<=›"],
    round: ["Math.‹floor~ceil~round~trunc›", ""],
    read: ["@term"],
    value: ["(@term ‹+~-› @term ‹+~-› @atom)", "@round(@term ‹*~/› @term)"],
    test: ["@term ‹+~-~*› @atom @order @term"],
    statement: [
      "if (a @less b) { const %m = ‹a + @round((b - a) / 2)~@round((a + b) / 2)~(a + b) >> 1~(a + b) >>> 1~a + ((b - a) >> 1)›; «‹%m~b - %m~%m - a~b - %m - 1›»; }",
      "if (@term#1 + @term#2 @less @term#3) «‹@term#3 - @term#1 - @term#2~@term#3 - (@term#1 + @term#2)~@term#3 - @term#1›»;",
      "if (@term#1 - @term#2 @order @atom#3) «‹@term#1 - @atom#3 - @term#2~@term#2 + @atom#3 - @term#1›»;",
      "if (@term#1 @less @term#2 && @term#2 @less @term#3) «@term#3 - @term#1 - @small»;",
      "if (@term#1 @less @term#2) «‹@term#2 - @term#1 - 1~@term#2 - (@term#1 + 1)~(@term#2 + @atom#3) - (@term#1 + @atom#3)~@term#2 * @atom#3 - @term#1 * @atom#3›»;",
      "if (@term#1 @less @term#2) «@round(‹(100 * @term#1) / @term#2~100 * (@term#1 / @term#2)~@term#1 / @term#2~(@term#1 * @term#3) / @term#2 - @term#3›)»;",
      "{ const %v = @term#1 ‹+~-› @atom#2; ‹@effect~› «‹%v - @term#1~@term#1 - %v~%v - @term#1 - @atom#2~%v - @atom#2 - @term#1›»; }",
      "{ const %v = @term#1 + @small; if (%v @order @term#1) «@atom»; }",
      "«@term#1 - @round(‹@term#1 * @term~@term#1 / @term~@term#1 / 2~(@term#1 / @term#2) * @term#2~Math.sqrt(@term#1)›)»;",
      "«‹(@term#1 * @term#2) / @term#2 - @term#1~@term#2 - (@term#1 % @term#2)~@term#1 - @round(@term#1 / @term#2) * @term#2›»;",
      "if (@term#1 % @term#2 === 0) { ‹@effect~› «@term#1 / @term#2»; }",
      "if (@term#1 * ‹@term#1~@term› @less @term#2) «‹@term#1~@term#2 - @term#1›»;",
      "«‹~@term#1 - ›‹@round(@term#1 / @term#2) * @term#2~@round((@term#1 * k) / ‹2~10~100›)›»;",
      "«@round(@term#1 + (@term - @term#1) * ‹Math.random()~0.5~(k / 10)~Math.min(1, Math.abs(x))›)»;",
      "if (@term#1 @less @term#2 && @term#3 @less @term#1) «‹~1 - ›(@term#1 - @term#3) / (@term#2 - @term#3)»;",
      "«(@term - @small) * @term ‹~+ @term›»;",
    ],
  },
};

export const counters = {
  locals: { n: "let n = ‹0~0~1›;" },
  rules: {
    bound: ["‹k~k~k~ys.length~a~3~9~10›"],
    place: ["n"],
    count: [
      "‹n++~n++~n--~n += 2~n += 0.1~n *= 2›;",
      "if (‹coin()~@test›) ‹n++~n++~continue~break›;",
      "‹n++; n++;~n += @favorite;~n = Math.max(n, @favorite);~later(() => { n++; });~try { n++; risk(); } catch { n++; }›",
    ],
    total: ["«‹n~n~@bound - n›»;"],
    statement: [
      "{ for (let %i = @small; %i ‹<~<~<=~!==› @bound#1; %i‹++~++~ += 2~ += 0.5›) { ⟳ @count(%i) ‹~~if (coin()) %i--;~«%i - n»;~@effect› } «‹n~@bound#1 - n›»; }",
      "{ for (let %i: number = @bound#1; %i ‹>~>=› 0; %i--) { ⟳ @count(%i) «‹%i~@bound#1 - %i~@bound#1 - n›»; } @total }",
      "{ for (const %e of ‹ys~sizes›) { ⟳ @count(%e) ‹~~if (coin()) ys.push(1);~ys.pop();› } «‹n~ys.length - n~n / ys.length›»; }",
      "{ for (let %i = 0; %i < @bound; %i++) for (let %j = ‹0~%i›; %j < @bound; %j++) { ⟳ @count(%i, %j) } @total }",
      "{ let %i = 0; ‹while (%i < @bound#1) { ⟳ %i++; @count }~do { ⟳ %i++; @count } while (%i < @bound#1);~while (%i++ < @bound#1) { ⟳ @count }› «‹%i~%i - n~@bound#1 - %i~n›»; }",
      "{ let %sum: number = @atom; for (const %e of sizes) %sum ‹+=~+=~-=~*=› %e; «%sum»; }",
      "{ let %v: number = a; for (let %i = 0; %i < k; %i++) { ⟳ %v‹++~--~ += b›; } «‹%v~%v - a~%v - a - k›»; }",
      "{ ys.forEach((%e) => { ‹n++~if (%e > 0) n++~n++; ys.pop()›; }); «‹n~ys.length - n›»; }",
      "{ let %lo = 0, %hi: number = @bound#1; while (%lo ‹<~<=› %hi) { ⟳ const %m = %lo + Math.‹floor~ceil›((%hi - %lo) / 2); if (coin()) %lo = %m + 1; else %hi = %m‹~ - 1›; } «‹@bound#1 - %lo~%hi~%hi - %lo›»; }",
      "for (let %d = 1; %d * %d ‹<~<=› @bound#1; %d++) { ⟳ «‹%d~@bound#1 - %d›»; }",
    ],
  },
};

export const bigints = {
  locals: { big: "let big = BigInt(‹k~count~k - 5›);" },
  rules: {
    wide: ["‹big~big~BigInt(k)~BigInt(count)›", "‹0n~1n~2n~(-3n)~(2n ** 53n)›"],
    long: ["@wide", "(@wide ‹+~-~*~/~%~&~|~^› @wide)", "(@wide ‹>>~<<› ‹1n~(-1n)›)", "BigInt.as‹Int~Uint›N(8, @wide)"],
    read: ["Number(big)"],
    value: ["Number(@long)"],
    test: ["@long @order @wide", "@wide ‹<~<=~>~>=› @atom"],
    effect: ["big‹++~--~ = @long~ %= @wide›;"],
    statement: ["if (@wide#1 @order @wide#2) { ‹@effect~› «Number(@wide#2 ‹-~-~/~%› @wide#1)»; }"],
  },
};
