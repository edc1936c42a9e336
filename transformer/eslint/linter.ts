// The part of the rule API of ESLint and oxlint that we use, so that neither needs to be installed for our types.

interface Position {
  line: number;
  column: number;
}

interface Message {
  messageId: string;
  data: { message: string };
  loc: { start: Position; end: Position };
  fix?: () => { range: [number, number]; text: string }[];
}

export interface RuleContext {
  readonly cwd: string;
  readonly filename: string;
  readonly settings: Readonly<Record<string, unknown>>;
  readonly sourceCode: { readonly text: string; getLocFromIndex(index: number): Position };
  report(message: Message): void;
}

export interface Rule {
  meta: {
    type: "problem";
    docs: { description: string };
    fixable: "code";
    schema: [];
    messages: Record<string, string>;
  };
  /** Takes the linter's rule context. */
  create(context: unknown): { Program(): void };
}

export interface Plugin {
  meta: { name: string };
  rules: { valid: Rule; "strict-flow": Rule; hazards: Rule };
  configs: { recommended: { name: string; plugins: { anyvals: object }; rules: { "anyvals/valid": "error" } } };
}
