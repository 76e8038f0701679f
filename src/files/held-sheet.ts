import { cellPosition, type CellValue, type Grid } from "../model/grid";
import { isOutputSheet } from "../model/output-mark";
import { describeCopy } from "../report/copy";
import { gridOf, isFormula, type SheetDescription } from "../report/sheet";
import type { Sheet } from "../workbook/workbook";
import type { SheetEdits } from "./write/edit-cells";
import type { NewSheet } from "./write/sheet-rows";

type Values = ReadonlyMap<string, CellValue>;

interface Cells<T> {
  readonly top: number;
  readonly left: number;
  readonly rows: readonly (readonly (T | CellValue)[])[];
}

/** A sheet in memory: how it came, and what has been typed into it since. */
export class HeldSheet {
  private readonly values = new Map<string, CellValue>();
  private current: Sheet;

  /** `origin` is Allot's description of the sheet, or else its name in the file that it came from. */
  constructor(
    private readonly first: Sheet,
    private readonly origin: SheetDescription | string,
  ) {
    this.current = first;
  }

  static described(description: SheetDescription, id: string): HeldSheet {
    return new HeldSheet({ ...gridOf(description), id, partial: false }, description);
  }

  get sheet(): Sheet {
    return this.current;
  }

  get isEdited(): boolean {
    return this.values.size > 0;
  }

  /** Undefined for a sheet that Allot made. */
  get nameInFile(): string | undefined {
    return typeof this.origin === "string" ? this.origin : undefined;
  }

  /** Of a file's sheets only the values are known. */
  hasFormula(address: string): boolean {
    const { row, column } = cellPosition(address);
    return typeof this.origin !== "string" && isFormula(this.origin.rows[row]?.[column]);
  }

  write(values: Values): void {
    for (const [address, value] of values) {
      if (valueAt(this.first, address) === (value ?? "")) this.values.delete(address);
      else this.values.set(address, value);
    }
    this.current = { ...this.first, ...withValues(this.first, this.values) };
  }

  /** What has changed from the file that it came from, if anything has. */
  edits(): SheetEdits | undefined {
    const name = this.nameInFile;
    return name === undefined || !this.isEdited
      ? undefined
      : { name, values: new Map(this.values), isStale: this.isStale() };
  }

  /** The whole sheet, for writing. A sheet from a file has only its values, with `headerRow` set off. */
  describe(headerRow?: number): NewSheet {
    if (typeof this.origin === "string") return describeCopy(this.current, headerRow);
    const { rows } = withValues({ top: 0, left: 0, rows: this.origin.rows }, this.values);
    return { ...this.origin, rows, isStale: this.isStale() };
  }

  /** The scores and checks of a solution follow its list. The formulas of an input must keep their results to be read. */
  private isStale(): boolean {
    return this.isEdited && isOutputSheet(this.first);
  }
}

function valueAt({ top, left, rows }: Grid, address: string): CellValue {
  const { row, column } = cellPosition(address);
  return rows[row - top]?.[column - left] ?? "";
}

/** The cells grow in any direction to take the values. */
function withValues<T>(cells: Cells<T>, values: Values): Cells<T> {
  const places = [...values].map(([address, value]) => ({ ...cellPosition(address), value }));
  const top = places.reduce((least, { row }) => Math.min(least, row), cells.top);
  const left = places.reduce((least, { column }) => Math.min(least, column), cells.left);
  const margin = new Array<CellValue>(cells.left - left).fill("");
  const rows = [
    ...Array.from({ length: cells.top - top }, () => []),
    ...cells.rows.map((row) => (margin.length > 0 ? [...margin, ...row] : row)),
  ];
  for (const { row, column, value } of places) {
    while (rows.length <= row - top) rows.push([]);
    const old = rows[row - top];
    const length = Math.max(old.length, column - left + 1);
    rows[row - top] = Array.from({ length }, (_, c) => (c === column - left ? value : old[c]) ?? "");
  }
  return { top, left, rows };
}
