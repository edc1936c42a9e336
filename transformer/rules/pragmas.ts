import type ts from "typescript";

/** Whether the compiler checks this file's code, so that the rules should too. */
export function isChecked(
  file: ts.SourceFile,
  options: { checkJs?: boolean | undefined; noCheck?: boolean | undefined },
): boolean {
  if (options.noCheck || file.isDeclarationFile || file.fileName.endsWith(".json")) return false;
  const directive = /^\s*\/\/\/?\s*@ts-(no)?check\b/m.exec(file.text.slice(0, file.statements[0]?.getStart(file) ?? 0));
  return directive ? !directive[1] : Boolean(options.checkJs) || !/\.[cm]?jsx?$/.test(file.fileName);
}

/** Whether a comment silences the line of `position`: ours on the line before, or the compiler's where it looks. */
export function isSilenced(file: ts.SourceFile, position: number): boolean {
  const starts = file.getLineStarts();
  const { line } = file.getLineAndCharacterOfPosition(position);
  for (let above = line - 1; above >= 0; above--) {
    const text = file.text.slice(starts[above], starts[above + 1]);
    if (above === line - 1 && /^\s*(\/\/|\{?\/\*)\s*anyvals-ignore(?![\w-])/.test(text)) return true;
    if (/\/[/*]+\s*@ts-(ignore|expect-error)/.test(text)) return true;
    if (!/^\s*(\/\/|$)/.test(text)) break;
  }
  return false;
}
