import { cellAddress } from "../../model/grid";
import { type Cell, type Formula, isFormula } from "../../report/sheet";
import { escapedText } from "./strings";

/** A text or a sheet's name, which is passed over, or a reference whose row moves when it is copied. */
const TEXT_OR_MOVING = /"[^"]*"|'[^']*'|(?<![\p{L}\d_.$])(\$?[A-Z]{1,3})(\d+)(?![\p{L}\d_.(!])/giu;
/** Whole rows, as in 3:3, and the columns of tables. */
const OTHER_REFERENCE = /:\$?\d|\[/;

/** What a formula becomes when it is copied down so many rows; undefined where that is not certain. */
function copier(formula: string): ((rows: number) => string) | undefined {
  if (OTHER_REFERENCE.test(formula.replace(/"[^"]*"|'[^']*'/g, ""))) return undefined;
  const pieces: [before: string, row: number][] = [];
  let at = 0;
  for (const { 0: whole, 1: column, 2: row, index } of formula.matchAll(TEXT_OR_MOVING)) {
    if (!row) continue;
    pieces.push([formula.slice(at, index) + column, Number(row)]);
    at = index + whole.length;
  }
  const end = formula.slice(at);
  return (rows) => pieces.reduce((text, [before, row]) => text + before + (row + rows), "") + end;
}

/** The formulas of a sheet. As in Excel's own files, one that is filled down a column is written only once. */
export class Formulas {
  /** By column, the formula that is being filled down. */
  private readonly runs = new Map<number, { id: number; lastRow: number }>();
  private count = 0;

  constructor(private readonly rows: readonly (readonly Cell[])[]) {}

  /** Must be asked of each formula in turn, row by row. */
  xml(row: number, column: number, { formula }: Formula): string {
    const run = this.runs.get(column);
    if (run && row <= run.lastRow) return `<f t="shared" si="${run.id}"/>`;
    const [lastRow, text] = [this.lastCopy(row, column, formula), escapedText(formula.slice(1))];
    if (lastRow === row) return `<f>${text}</f>`;
    this.runs.set(column, { id: this.count, lastRow });
    return `<f t="shared" ref="${cellAddress(row, column)}:${cellAddress(lastRow, column)}" si="${this.count++}">${text}</f>`;
  }

  private lastCopy(row: number, column: number, formula: string): number {
    const copied = isFormula(this.rows[row + 1]?.[column]) && copier(formula);
    let last = row;
    for (; copied; last++) {
      const below = this.rows[last + 1]?.[column];
      if (!isFormula(below) || below.formula !== copied(last + 1 - row)) break;
    }
    return last;
  }
}
