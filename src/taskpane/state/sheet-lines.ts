import type { CellValue, Grid } from "../../model/grid";
import { isOutputMark } from "../../model/output-mark";

/** A row up to its last filled cell. A `heading` stands alone after an empty row. */
export interface SheetLine {
  readonly kind: "header" | "heading" | "body";
  readonly cells: readonly string[];
}

function textsOf(row: readonly CellValue[]): string[] {
  const texts = Array.from(row, (cell) => (isOutputMark(cell) ? "" : String(cell ?? "")));
  while (texts.at(-1) === "") texts.pop();
  return texts;
}

/** A sheet that Allot wrote, laid out from its values alone, since one that comes from a file has no more. */
export function sheetLines({ name, rows }: Grid): { preamble: string[]; lines: SheetLine[]; width: number } {
  const texts = rows.map(textsOf);
  const firstWide = texts.findIndex((cells) => cells.length > 1);
  const header = firstWide < 0 ? texts.length : firstWide;
  const lines = texts.flatMap((cells, at): SheetLine[] => {
    if (at < header || cells.length === 0) return [];
    const startsSection = cells.length === 1 && (at === header + 1 || texts[at - 1].length === 0);
    return [{ kind: at === header ? "header" : startsSection ? "heading" : "body", cells }];
  });
  return {
    preamble: texts.slice(0, header).flatMap((cells) => cells.filter((text) => text !== name)),
    lines,
    width: lines.reduce((most, { cells }) => Math.max(most, cells.length), 1),
  };
}
