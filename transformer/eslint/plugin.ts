import { codes, isHazard, isStrictFlow, type Report } from "../rules/finding.js";
import { CannotRun } from "../service/toolchain.js";
import type { Plugin, Rule, RuleContext } from "./linter.js";
import { reportsOn } from "./session.js";

/** The file being linted. A linter creates all of a file's rules before it runs any, so one check serves both. */
let current: { strictFlow: boolean; reports?: readonly Report[] } | undefined;

function check(context: RuleContext, strictFlow: boolean): readonly Report[] {
  const { cwd, filename, settings, sourceCode } = context;
  const { project } = (settings.anyvals ?? {}) as { project?: unknown };
  try {
    if (project !== undefined && typeof project !== "string")
      throw new CannotRun("settings.anyvals.project must be the path of a tsconfig");
    return reportsOn(filename, sourceCode.text, { cwd, project, strictFlow });
  } catch (error) {
    if (!(error instanceof CannotRun)) throw error;
    // JavaScript, such as the linter's own configuration, needs no project.
    if (/\.[cm]?tsx?$/.test(filename))
      send(context, "cannotRun", { start: 0, end: 0, code: 0, message: error.message });
    return [];
  }
}

function send(context: RuleContext, messageId: string, { start, end, message, fix }: Report): void {
  const { sourceCode } = context;
  context.report({
    messageId,
    data: { message },
    loc: { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) },
    ...(fix && { fix: () => fix.map((edit) => ({ range: [edit.start, edit.end], text: edit.text })) }),
  });
}

function ruleFor(strictFlow: boolean, description: string): Rule {
  const isOwn = (code: number): boolean => !isHazard(code) && isStrictFlow(code) === strictFlow;
  const ids = Object.values(codes).flatMap((code) => (isOwn(code) ? [`TS${code}`] : []));
  const messages = Object.fromEntries([...ids, "cannotRun"].map((id) => [id, "{{message}}"]));
  return {
    meta: { type: "problem", docs: { description }, fixable: "code", schema: [], messages },
    create(context: RuleContext) {
      current ??= { strictFlow };
      const file = current;
      file.strictFlow ||= strictFlow;
      return {
        Program() {
          current = undefined;
          file.reports ??= check(context, file.strictFlow);
          for (const report of file.reports) if (isOwn(report.code)) send(context, `TS${report.code}`, report);
        },
      };
    },
  };
}

export const plugin: Plugin = {
  meta: { name: "anyvals" },
  rules: {
    valid: ruleFor(false, "Require literals, casts and steps of refined types to be provably valid"),
    "strict-flow": ruleFor(true, "Disallow the ways into a refined type that TypeScript allows, such as `any`"),
  },
  configs: {
    recommended: { name: "anyvals/recommended", plugins: { anyvals: {} }, rules: { "anyvals/valid": "error" } },
  },
};
plugin.configs.recommended.plugins.anyvals = plugin;
