import type ts from "typescript";
import type { Compiler } from "../compiler.js";
import { withMoreCasts } from "../implicit/casts.js";
import { withFirstCasts } from "../implicit/first-casts.js";
import { hasMarker, withBrands } from "../implicit/marker.js";
import { reviewView, type ViewReview } from "../implicit/review.js";
import type { Context } from "../rules/context.js";
import { covered, hasNoCode } from "./coverage.js";
import type { Disk } from "./disk.js";
import { type LiveProgram, liveProgram } from "./live-program.js";
import { readText } from "./text.js";
import type { Config } from "./toolchain.js";
import type { Generated } from "./view.js";

export interface ViewSetup {
  /** The program as it is written. */
  readonly written: LiveProgram;
  /** The context of that program in which markers are read as brands. */
  writtenContext(): Context;
  /** The files that are made in memory for that program. */
  writtenGenerated(): Generated;
  /** The same files, as the view has them. */
  generated(): Generated;
  contextOf(compiler: Compiler): Context;
}

export type BrandedView = ReturnType<typeof brandedView>;

/** A project's second program, in which implicit types are branded and casts are inserted. It loads when first used. */
export function brandedView(config: Config, disk: Disk, setup: ViewSetup) {
  const { written, writtenContext, writtenGenerated, generated, contextOf } = setup;
  const live = liveProgram(config, disk);
  const brandedTexts = written.cached((names) => {
    const [asWritten, inView] = [writtenGenerated(), generated()];
    return names.map((name) => {
      const text = asWritten.get(name)?.text ?? disk.unsaved.get(name) ?? readText(name) ?? "";
      return hasMarker(text) ? { text: withBrands(name, inView.get(name)?.text ?? text) } : undefined;
    });
  });
  // A file starts again from its source whenever a change may affect it.
  const statesOf = written.cached((names) =>
    names.map((name) => {
      // On TypeScript 7, asking about every value takes longer than one more check does.
      const file = written.compiler().program.isRemote ? undefined : covered(written.program(), name);
      return { view: file && withFirstCasts(writtenContext(), file) };
    }),
  );
  const errorsIn = live.cached((names) => live.program().typeErrors(names));
  let current: { compiler: Compiler; context: Context } | undefined;
  let isStale = true;

  function context(): Context {
    const compiler = live.compiler();
    if (current?.compiler !== compiler) current = { compiler, context: contextOf(compiler) };
    return current.context;
  }

  /** The declaration files that define implicit types, each with its text in the view. */
  function markerFiles(): (readonly [string, { readonly text: string }])[] {
    const names = [...written.program().fileNames].filter((name) => hasNoCode(name) && !name.endsWith(".json"));
    return brandedTexts(names).flatMap((file, index) => (file ? [[names[index] as string, file] as const] : []));
  }

  /**
   * TypeScript 7 would pass a component's new text through its content mapper again, and so lose the code. Without
   * casts, such a file is checked as if its types were branded.
   */
  const takesCasts = (file: ts.SourceFile): boolean =>
    !(live.compiler().program.isRemote && live.program().originalOf(file));

  /** One round of casts. The casts of one file may change the types that another infers, so all go together. */
  const nextTexts = live.cached((names) => {
    const [errors, states] = [errorsIn(names), statesOf(names)];
    const failing = names.flatMap((name, index) => {
      const file = errors[index]?.length ? covered(live.program(), name) : undefined;
      return file && takesCasts(file) ? [{ file, errors: errors[index] ?? [], view: states[index]?.view }] : [];
    });
    const texts = failing.length ? withMoreCasts(context(), failing) : [];
    const byName = new Map(failing.map(({ file }, index) => [file.fileName, texts[index]]));
    return names.map((name) => byName.get(name));
  });

  /** Inserts casts and checks again, until no error calls for another. */
  function settle(): void {
    if (!isStale) return;
    const names = [...written.program().fileNames].filter((name) => !hasNoCode(name));
    const states = statesOf(names);
    const fixed = [...generated(), ...markerFiles()];
    for (let isChanged = true; isChanged; ) {
      const texts = states.flatMap(({ view }, index) => (view ? [[names[index] as string, view] as const] : []));
      live.advance(new Map([...fixed, ...texts]));
      const next = nextTexts(names);
      for (const [index, state] of states.entries()) state.view = next[index] ?? state.view;
      isChanged = next.some(Boolean);
    }
    isStale = false;
  }

  return {
    /** Whether the project has implicit types. */
    isNeeded: (): boolean => markerFiles().length > 0,
    /** Leaves out the files that the rules do not apply to. */
    review(names: readonly string[]): Map<string, ViewReview> {
      settle();
      const files = names.flatMap((name) => covered(live.program(), name) ?? []);
      const own = files.map(({ fileName }) => fileName);
      const [errors, states] = [errorsIn(own), statesOf(own)];
      const given = files.map((file, index) => ({ file, errors: errors[index] ?? [], view: states[index]?.view }));
      return new Map(reviewView(context(), given).map((each, index) => [own[index] as string, each]));
    },
    /** The view with all its casts. */
    settled() {
      settle();
      return { program: live.program(), context: context() };
    },
    /** Takes in changed paths. It must hear of every change to the project, or to one that it references. */
    notice(paths: readonly string[], matters: boolean): void {
      isStale = live.notice(paths) || matters || isStale;
    },
    unload(): void {
      current = undefined;
      live.unload();
    },
  };
}
