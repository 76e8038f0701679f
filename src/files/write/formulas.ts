import { cellAddress } from "../../model/grid";
import { type Cell, type Formula, isFormula } from "../../report/sheet";
import { copierOf } from "../xlsx/formulas";
import { escapedText } from "./strings";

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
    const copied = isFormula(this.rows[row + 1]?.[column]) && copierOf(formula);
    let last = row;
    for (; copied; last++) {
      const below = this.rows[last + 1]?.[column];
      if (!isFormula(below) || below.formula !== copied(last + 1 - row, 0)) break;
    }
    return last;
  }
}
