import type { Question } from "../../input/view/sheet-reading";

/** Where the view of the reading stands: at a sheet, and perhaps at one of its questions. */
export type ReadingFocus = Partial<Pick<Question, "sheet" | "kind" | "text">>;

export function isAbout(focus: ReadingFocus | null, { sheet, kind, text }: Question): boolean {
  return focus?.sheet === sheet && focus.kind === kind && focus.text === text;
}
