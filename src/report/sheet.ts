import { cellAddress, type CellValue, type Grid } from "../model/grid";

/** Zero-based sheet positions, all four included. */
export interface Area {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

/** One of Excel's own formulas, in English syntax with its "=", and what it gives when first written. */
export interface Formula {
  readonly formula: string;
  readonly value: string | number;
}

/** A string is always text, whatever it looks like. Null is an empty cell. */
export type Cell = CellValue | Formula;

/** A cell that only a workbook with the add-in gets. A formula may spill down; every other cell of `area` is cleared. */
export interface AddInCell {
  readonly area: Area;
  readonly content: string | { readonly formula: string };
}

/** Colours are "#RRGGBB". */
export interface Style {
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly size?: number;
  readonly color?: string;
  readonly fill?: string;
  readonly align?: "left" | "center" | "right";
  readonly verticalAlign?: "top" | "center" | "bottom";
  readonly wrap?: boolean;
  readonly numberFormat?: string;
  /** The colour of a thin line under every row of the area. */
  readonly rowLines?: string;
  /** Can be typed in although its sheet is locked. */
  readonly unlocked?: boolean;
}

export interface StyledArea {
  readonly area: Area;
  readonly style: Style;
}

/** A conditional format. The formula is written for the area's first cell. */
export interface Highlight {
  readonly area: Area;
  readonly formula: string;
  readonly style: Pick<Style, "bold" | "color" | "fill">;
}

/** Offers a range, such as "=Courses!$A$2:$A$99", or a few plain words. Other entries are not refused. */
export interface Dropdown {
  readonly area: Area;
  readonly source: string | readonly string[];
  /** Shown while one of its cells is selected. Excel allows 255 characters. */
  readonly prompt?: string;
}

/** Like columns, from `left` to `right`. The width is in characters. */
export interface ColumnSpan {
  readonly left: number;
  readonly right: number;
  readonly width: number;
  readonly hidden?: boolean;
}

/** The cell of row 1 that holds the sheet's record: `unfinished` from the first write, `finished` after the last. */
export interface Mark {
  readonly column: number;
  readonly unfinished: string;
  readonly finished: string;
}

/** A sheet prints one page wide unless it says otherwise, with its last frozen row on every page. */
interface PrintSetup {
  readonly landscape: boolean;
  /** Prints only this many columns, from A. */
  readonly columns?: number;
  /** If more than one, each page repeats the frozen columns. */
  readonly pagesWide?: number;
}

/** A sheet as plain data, for Excel or for a file. Formulas and dropdowns may refer to sheets written with it. */
export interface SheetDescription {
  readonly name: string;
  /** From A1; ragged. This is all that a file holds. */
  readonly rows: readonly (readonly Cell[])[];
  /** These replace what `rows` has in their areas. */
  readonly addInCells?: readonly AddInCell[];
  readonly mark?: Mark;
  readonly columns?: readonly ColumnSpan[];
  /** Later ones are laid over earlier ones. */
  readonly styles?: readonly StyledArea[];
  readonly highlights?: readonly Highlight[];
  readonly dropdowns?: readonly Dropdown[];
  readonly frozen?: { readonly rows: number; readonly columns: number };
  readonly hideGridlines?: boolean;
  readonly hidden?: boolean;
  /** Protected against slips, with no password. Only files honour it. */
  readonly locked?: boolean;
  readonly print?: PrintSetup;
}

export function isFormula(cell: Cell | undefined): cell is Formula {
  return typeof cell === "object" && cell !== null;
}

export function areaAt(top: number, left: number, height: number = 1, width: number = 1): Area {
  return { top, left, bottom: top + height - 1, right: left + width - 1 };
}

/** "A1:C9", or "A1" for one cell. */
export function areaAddress({ top, left, bottom, right }: Area): string {
  const [first, last] = [cellAddress(top, left), cellAddress(bottom, right)];
  return first === last ? first : `${first}:${last}`;
}

/** The values that a reader finds in a file with this sheet. */
export function gridOf({ name, rows, mark }: SheetDescription): Grid {
  const values = rows.map((row) => Array.from(row, (cell) => (isFormula(cell) ? cell.value : (cell ?? null))));
  if (mark) {
    const first = values[0] ?? [];
    const width = Math.max(first.length, mark.column + 1);
    values[0] = Array.from({ length: width }, (_, c) => (c === mark.column ? mark.finished : (first[c] ?? null)));
  }
  return { name, top: 0, left: 0, rows: values };
}
