import { codes, isHazard, isStrictFlow, type Report } from "../rules/finding.js";
import { CannotRun } from "../service/toolchain.js";
import type { Plugin, Rule, RuleContext } from "./linter.js";
import { reportsOn } from "./session.js";

/** The codes that one lint rule reports. */
type Group = "valid" | "strictFlow" | "hazards";

const groupOf = (code: number): Group => (isHazard(code) ? "hazards" : isStrictFlow(code) ? "strictFlow" : "valid");

/** The file being linted. A linter creates all of a file's rules before it runs any, so one check serves them all. */
let current: { readonly groups: Set<Group>; reports?: readonly Report[] } | undefined;

function check(context: RuleContext, groups: ReadonlySet<Group>): readonly Report[] {
  const { cwd, filename, settings, sourceCode } = context;
  const { project } = (settings.anyvals ?? {}) as { project?: unknown };
  try {
    if (project !== undefined && typeof project !== "string")
      throw new CannotRun("settings.anyvals.project must be the path of a tsconfig");
    const switches = { strictFlow: groups.has("strictFlow"), hazards: groups.has("hazards") };
    return reportsOn(filename, sourceCode.text, { cwd, project, ...switches });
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

function ruleFor(group: Group, description: string): Rule {
  const isOwn = (code: number): boolean => groupOf(code) === group;
  const ids = Object.values(codes).flatMap((code) => (isOwn(code) ? [`TS${code}`] : []));
  const messages = Object.fromEntries([...ids, "cannotRun"].map((id) => [id, "{{message}}"]));
  return {
    meta: { type: "problem", docs: { description }, fixable: "code", schema: [], messages },
    create(context: RuleContext) {
      current ??= { groups: new Set() };
      const file = current;
      file.groups.add(group);
      return {
        Program() {
          current = undefined;
          file.reports ??= check(context, file.groups);
          for (const report of file.reports) if (isOwn(report.code)) send(context, `TS${report.code}`, report);
        },
      };
    },
  };
}

export const plugin: Plugin = {
  meta: { name: "anyvals" },
  rules: {
    valid: ruleFor("valid", "Require literals, casts and steps of refined types to be provably valid"),
    "strict-flow": ruleFor(
      "strictFlow",
      "Disallow unchecked values that TypeScript lets into a refined type, such as `any`",
    ),
    hazards: ruleFor("hazards", "Disallow operations that fail for some input, such as a division by zero"),
  },
  configs: {
    recommended: { name: "anyvals/recommended", plugins: { anyvals: {} }, rules: { "anyvals/valid": "error" } },
  },
};
plugin.configs.recommended.plugins.anyvals = plugin;
