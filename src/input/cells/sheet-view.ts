import { cellOf, type CellRef, type CellValue, type Grid } from "../../model/grid";
import { isBlank, textOf } from "./text";

/** Titles and instructions above a header are passed over for this many filled rows. */
const HEADER_SEARCH_ROWS = 50;
const SAMPLE_SIZE = 40;

/** A sheet with the Glossary's meanings in place of its words. */
export interface GlossedGrid extends Grid {
  /** The sheet as it was typed. Absent when the Glossary has nothing for it. */
  readonly typed?: Grid;
  /** The Glossary names some column of it by its letters. */
  readonly hasLetters?: boolean;
}

export interface Cell {
  readonly view: SheetView;
  readonly row: number;
  readonly column: number;
  readonly value: CellValue;
  /** Empty for a blank cell. */
  readonly text: string;
  /** The user's own value, which the Glossary may have turned into `value`. */
  readonly typed: CellValue;
}

/** A grid, upright or with rows and columns swapped, whose cells know where they stand in the sheet. */
export class SheetView {
  readonly rows: Grid["rows"];
  private rowsByColumn?: number[][];

  constructor(
    readonly grid: GlossedGrid,
    readonly transposed: boolean = false,
  ) {
    this.rows = transposed ? transpose(grid.rows) : grid.rows;
  }

  cell(row: number, column: number): Cell {
    const value = this.rows[row]?.[column] ?? "";
    const typed = this.grid.typed ? this.typedAt(row, column) : value;
    return { view: this, row, column, value, text: value === 0 ? "" : textOf(value), typed };
  }

  typedAt(row: number, column: number): CellValue {
    const { rows } = this.grid.typed ?? this.grid;
    return (this.transposed ? rows[column]?.[row] : rows[row]?.[column]) ?? "";
  }

  get isEmpty(): boolean {
    return this.topRows(1).length === 0;
  }

  texts(row: number): string[] {
    return Array.from(this.rows[row] ?? [], (value) => (value === 0 ? "" : textOf(value)));
  }

  /** The rows in which a header may stand. */
  topRows(most: number = HEADER_SEARCH_ROWS): number[] {
    const top: number[] = [];
    for (let row = 0; row < this.rows.length && top.length < most; row++) {
      if (!this.rows[row].every(isBlank)) top.push(row);
    }
    return top;
  }

  /** For each column, the rows in which it is filled. */
  get filled(): readonly (readonly number[])[] {
    if (!this.rowsByColumn) {
      const columns: number[][] = [];
      for (const [row, values] of this.rows.entries()) {
        for (let column = 0; column < values.length; column++) {
          if (!isBlank(values[column])) (columns[column] ??= []).push(row);
        }
      }
      this.rowsByColumn = Array.from(columns, (rows) => rows ?? []);
    }
    return this.rowsByColumn;
  }

  /** The filled cells of a column under a row. */
  below(row: number, column: number, most: number = Infinity): Cell[] {
    const cells: Cell[] = [];
    for (const filledRow of this.filled[column] ?? []) {
      if (cells.length >= most) break;
      if (filledRow > row) cells.push(this.cell(filledRow, column));
    }
    return cells;
  }

  /** Enough of a column to tell what it holds. */
  sample(row: number, column: number): Cell[] {
    return this.below(row, column, SAMPLE_SIZE);
  }
}

function transpose(rows: Grid["rows"]): CellValue[][] {
  const columns: CellValue[][] = [];
  rows.forEach((values, row) => values.forEach((value, column) => ((columns[column] ??= [])[row] = value)));
  return Array.from(columns, (values) => values ?? []);
}

export function refOf({ view, row, column }: Cell): CellRef {
  return view.transposed ? cellOf(view.grid, column, row) : cellOf(view.grid, row, column);
}

/** Whether at least half of some cells, and at least one, pass a test. */
export function mostly(cells: readonly Cell[], test: (cell: Cell) => unknown): boolean {
  return cells.length > 0 && 2 * cells.filter(test).length >= cells.length;
}
