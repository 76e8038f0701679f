import type { CellRef, CellValue, Grid } from "../model/grid";
import type { AddInCell, SheetDescription } from "../report/sheet";
import type { CellEdit } from "./cell-edit";

/** A sheet as it was read. */
export interface Sheet extends Grid {
  /** Stays the same when the sheet is renamed. */
  readonly id: string;
  /** True when the sheet has cells that `rows` leaves out. */
  readonly partial: boolean;
  readonly hidden?: boolean;
}

/** In English syntax, with its "=". */
export interface CellFormula extends CellRef {
  readonly formula: string;
}

/** Zero-based sheet rows, both included. */
export interface RowSpan {
  readonly first: number;
  readonly last: number;
}

export interface Selection {
  /** Null while a chart sheet is in front. */
  readonly sheet: string | null;
  /** In order, and without those that are hidden or filtered out. */
  readonly rows: readonly RowSpan[];
}

/** Something that the user, a co-author or Allot did. Excel reports no renames: they show at the next reading. */
export interface WorkbookEvent {
  readonly kind: "edited" | "activated" | "selected" | "added" | "deleted";
  readonly sheetId: string;
}

/** All that the pane needs of a workbook. Expected failures are thrown as `WorkbookError`. */
export interface Workbook {
  /** Every sheet, in tab order. Small sheets come whole; large ones, and those of a run, as their top rows. */
  previewSheets(): Promise<Sheet[]>;

  /** The named sheets, whole. One that has gone is left out. */
  readSheets(names: readonly string[]): Promise<Sheet[]>;

  /** Every formula of the named sheets. */
  readFormulas(names: readonly string[]): Promise<CellFormula[]>;

  /**
   * Adds all of the sheets after the last tab, or none of them. It changes no other sheet.
   * Looks never cost a sheet: it resolves to notes for the user on those that were refused.
   */
  addSheets(sheets: readonly SheetDescription[]): Promise<string[]>;

  /** Deletes those of the sheets that are still there and still carry Allot's output mark. */
  removeSheets(sheets: readonly Sheet[]): Promise<void>;

  /** Deletes all of the sheets, but only while each holds what `readSheets` gave, and says whether it did. */
  removeUnchanged(sheets: readonly Sheet[]): Promise<boolean>;

  /** Makes all of the edits, but only while each cell holds what is expected, and says whether it did. */
  editCells(sheet: string, edits: readonly CellEdit[]): Promise<boolean>;

  /** Writes rows below all that their columns hold, from the zero-based column `left`. Returns the first cell. */
  appendRows(sheet: string, left: number, rows: readonly (readonly CellValue[])[]): Promise<CellRef>;

  /** Clears each area, and enters its content in its first cell. */
  enterFormulas(sheet: string, cells: readonly AddInCell[]): Promise<void>;

  /** Shows a sheet, and selects one of its cells. A hidden sheet is refused. */
  goTo(sheet: string, cell?: string): Promise<void>;

  /** The active sheet and its selected rows: none when a chart or a picture is selected. */
  selection(): Promise<Selection>;

  /** Resolves to the function that stops it. That waits while a cell is being edited. */
  watch(listener: (event: WorkbookEvent) => void): Promise<() => Promise<void>>;

  /** A JSON value that is kept with the workbook; undefined when there is none. */
  loadSetting(key: string): Promise<unknown>;
  saveSetting(key: string, value: unknown): Promise<void>;
}
