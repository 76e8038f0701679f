import { cellAddress, cellPosition, type CellValue } from "../model/grid";
import { isOutputSheet } from "../model/output-mark";
import { describeCopy } from "../report/copy";
import { gridOf, isFormula, type SheetDescription } from "../report/sheet";
import { type HeldFormula, valueAt } from "../workbook/cell-edit";
import type { Sheet } from "../workbook/workbook";
import { inSlices } from "./steps";
import type { SheetEdits } from "./write/edit-cells";
import type { NewSheet } from "./write/sheet-rows";

type Values = ReadonlyMap<string, CellValue>;

interface Cells<T> {
  readonly top: number;
  readonly left: number;
  readonly rows: readonly (readonly (T | CellValue)[])[];
}

/** A sheet that Allot made, or else its name in the file that it came from and, for a workbook, that file. */
interface SheetSource {
  readonly description?: SheetDescription;
  readonly name?: string;
  readonly workbook?: Uint8Array;
}

/** A sheet in memory: how it came, and what has been typed into it since. */
export class HeldSheet {
  private readonly values = new Map<string, CellValue>();
  private current: Sheet;
  private firstFormulas?: ReadonlyMap<string, HeldFormula>;

  constructor(
    private readonly first: Sheet,
    readonly origin: SheetSource,
  ) {
    this.current = first;
  }

  static described(description: SheetDescription, id: string): HeldSheet {
    const { hidden } = description;
    return new HeldSheet({ ...gridOf(description), id, partial: false, ...(hidden && { hidden }) }, { description });
  }

  get sheet(): Sheet {
    return this.current;
  }

  get isEdited(): boolean {
    return this.values.size > 0;
  }

  /** By address. Those of a file are read when they are first asked for. */
  async formulas(): Promise<Map<string, HeldFormula>> {
    this.firstFormulas ??= await formulasOf(this.origin);
    return new Map([...this.firstFormulas].filter(([address]) => !this.values.has(address)));
  }

  /** Writing the value that a cell came with takes its edit back, and so restores its formula. */
  write(values: Values): void {
    for (const [address, value] of values) {
      if (valueAt(this.first, address) === (value ?? "")) this.values.delete(address);
      else this.values.set(address, value);
    }
    this.current = { ...this.first, ...withValues(this.first, this.values) };
  }

  /** What has changed from the file that it came from. */
  edits(): SheetEdits {
    return { name: this.origin.name ?? "", values: new Map(this.values), isStale: this.isStale() };
  }

  /** The whole sheet, for writing. A sheet from a file has only its values, with `headerRow` set off. */
  describe(headerRow?: number): NewSheet {
    const { description } = this.origin;
    if (!description) return describeCopy(this.current, headerRow);
    const { rows } = withValues({ top: 0, left: 0, rows: description.rows }, this.values);
    return { ...description, rows, isStale: this.isStale() };
  }

  /** The scores and checks of a solution follow its list. The formulas of an input must keep their results to be read. */
  private isStale(): boolean {
    return this.isEdited && isOutputSheet(this.first);
  }
}

async function formulasOf({ description, name = "", workbook }: SheetSource): Promise<Map<string, HeldFormula>> {
  if (workbook) {
    const { readXlsxFormulas } = await import(/* webpackChunkName: "read-files" */ "./read/xlsx");
    return inSlices(readXlsxFormulas(workbook, name));
  }
  const formulas = new Map<string, HeldFormula>();
  description?.rows.forEach((row, r) =>
    row.forEach((cell, c) => isFormula(cell) && formulas.set(cellAddress(r, c), cell)),
  );
  return formulas;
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
