import type { Compiler } from "../compiler.js";
import { withMoreCasts } from "../implicit/casts.js";
import { brandedMarker, isMarkerFile } from "../implicit/marker.js";
import { reviewView, type ViewReview } from "../implicit/review.js";
import type { ViewText } from "../implicit/view-text.js";
import type { Context } from "../rules/context.js";
import { covered, hasNoCode } from "./coverage.js";
import type { Disk } from "./disk.js";
import { type LiveProgram, liveProgram } from "./live-program.js";
import type { Config } from "./toolchain.js";
import type { Generated } from "./view.js";

const marker = { text: brandedMarker };

export interface ViewSetup {
  /** The program as it is written. */
  readonly written: LiveProgram;
  /** The files that are made in memory for the view, apart from its own. */
  generated(): Generated;
  contextOf(compiler: Compiler): Context;
}

export type BrandedView = ReturnType<typeof brandedView>;

/** A project's second program, in which implicit types are branded and casts are inserted. It loads when first used. */
export function brandedView(config: Config, disk: Disk, { written, generated, contextOf }: ViewSetup) {
  const live = liveProgram(config, disk);
  // A file starts again from its source whenever a change may reach it.
  const statesOf = written.cached((names) => names.map((): { view?: ViewText | undefined } => ({})));
  const errorsIn = live.cached((names) => live.program().typeErrors(names));
  let current: { compiler: Compiler; context: Context } | undefined;
  let isStale = true;

  function context(): Context {
    const compiler = live.compiler();
    if (current?.compiler !== compiler) current = { compiler, context: contextOf(compiler) };
    return current.context;
  }

  /** One round of casts. The casts of one file may change the types that another infers, so all go together. */
  const nextTexts = live.cached((names) => {
    const [errors, states] = [errorsIn(names), statesOf(names)];
    const failing = names.flatMap((name, index) => {
      const file = errors[index]?.length ? covered(live.program(), name) : undefined;
      return file ? [{ file, errors: errors[index] ?? [], view: states[index]?.view }] : [];
    });
    const texts = failing.length ? withMoreCasts(context(), failing) : [];
    const byName = new Map(failing.map(({ file }, index) => [file.fileName, texts[index]]));
    return names.map((name) => byName.get(name));
  });

  /** Inserts casts and checks again, until no error calls for another. */
  function settle(): void {
    if (!isStale) return;
    const all = [...written.program().fileNames];
    const names = all.filter((name) => !hasNoCode(name));
    const states = statesOf(names);
    const fixed = [...generated(), ...all.filter(isMarkerFile).map((name) => [name, marker] as const)];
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
    /** Takes in changed paths. Any change of the project, or of one that it references, must be told. */
    notice(paths: readonly string[], matters: boolean): void {
      isStale = live.notice(paths) || matters || isStale;
    },
    unload(): void {
      current = undefined;
      live.unload();
    },
  };
}
