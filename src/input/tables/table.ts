import type { Origin } from "../../model/department";
import type { Grid } from "../../model/grid";
import type { Problem } from "../../model/problem";
import { ownText } from "../cells/problem-at";
import { type Cell, refOf, type SheetView } from "../cells/sheet-view";
import { isBlank, squeeze, wordsOf } from "../cells/text";
import { COLUMNS, type Field } from "../columns/columns";
import { headingCount } from "./fields";
import { repeatedColumn, skippedRow } from "./messages";

/** A header row of a sheet, and what its columns hold. */
export interface Header {
  readonly view: SheetView;
  readonly headerRow: number;
  readonly labels: readonly string[];
}

export interface Table extends Header {
  readonly columns: Readonly<Partial<Record<Field, number>>>;
  /** The other columns that are read, each with what it was taken for: "Max Fall". */
  readonly others?: ReadonlyMap<number, string>;
  /** Whether the headers alone show what the sheet is for. */
  readonly fits: boolean;
  /** How many of its columns were recognised. */
  readonly recognised: number;
}

/** What Excel's tables and pandas call a column that has no header. */
const STAND_IN_LABEL = /^(Column|Unnamed: )\d+$/;

/** A row with more cells than this is no title or instruction, so the header is not far below it. */
const WIDEST_PREAMBLE = 60;
const HEADER_DEPTH = 3;

/** Each row that could be the header. */
export function headersOf(view: SheetView, most?: number): Header[] {
  const labelsIn = (row: number): string[] => view.texts(row).map((text) => text.replace(STAND_IN_LABEL, ""));
  const headers: Header[] = [];
  let last = Infinity;
  for (const headerRow of view.topRows(most)) {
    if (headerRow > last) break;
    const labels = labelsIn(headerRow);
    headers.push({ view, headerRow, labels });
    if (labels.filter(Boolean).length > WIDEST_PREAMBLE) last = Math.min(last, headerRow + HEADER_DEPTH);
  }
  return headers;
}

export function headerCell({ view, headerRow, labels }: Header, column: number = labels.findIndex(Boolean)): Cell {
  return view.cell(headerRow, Math.max(column, 0));
}

export function sampleOf({ view, headerRow }: Header, column: number): Cell[] {
  return view.sample(headerRow, column);
}

/** A cell of a column that the table may lack. */
export function cellIn({ view }: Header, row: number, column: number | undefined): Cell {
  return view.cell(row, column ?? -1);
}

export function fieldCount(columns: Table["columns"]): number {
  return Object.values(columns).filter((column) => column !== undefined).length;
}

/**
 * The reading that fits and recognises the most; of equals, the first. A full header is never given up for one far
 * below it, which would lose the rows between.
 */
export function bestTable<T extends Table>(tables: readonly T[]): T | undefined {
  const lastRow = (tables.find(({ fits, recognised }) => fits && recognised > 2)?.headerRow ?? Infinity) + 1;
  return tables
    .filter(({ recognised, headerRow }) => recognised > 0 && headerRow <= lastRow)
    .sort((a, b) => Number(b.fits) - Number(a.fits) || b.recognised - a.recognised)[0];
}

export function isTotalLabel(text: string): boolean {
  return /^((grand |sub ?)?totals?( \p{L}+){0,2}|sum|count|average|mean)$/u.test(wordsOf(text));
}

function isRemark(text: string): boolean {
  const words = text.split(" ").length;
  return (
    /^([*†#]|\/\/|(notes?|source|nb)\b.*:|(please|kindly) )/i.test(text) ||
    words > 6 ||
    (words > 2 && /: |\p{Ll}{4}[.!]$|\b20\d\d\b/u.test(text))
  );
}

/** The header again, or the rows of question texts and ids that Qualtrics puts under it. */
function repeatsHeader({ view, labels, headerRow }: Header, [first, second]: readonly Cell[]): boolean {
  const isIds = (row: number): boolean => view.cell(row, first.column).text.startsWith('{"ImportId"');
  if (first.row <= headerRow + 2 && (isIds(first.row) || isIds(first.row + 1))) return true;
  const repeats = ({ text, row, column }: Cell): boolean =>
    squeeze(text) === squeeze(labels[column] ?? "") || (row === headerRow + 1 && headingCount([text]) > 0);
  return second !== undefined && repeats(first) && repeats(second);
}

function filledIn(view: SheetView, row: number, most: number = Infinity): Cell[] {
  const values = view.rows[row];
  const cells: Cell[] = [];
  for (let column = 0; column < values.length && cells.length < most; column++) {
    if (!isBlank(values[column])) cells.push(view.cell(row, column));
  }
  return cells;
}

/**
 * The rows under a header that hold data. Blank rows and repeated headers are passed over; so are totals and
 * footnotes, with a note, unless `isData` vouches for one of their cells.
 */
export function bodyRows(header: Header, problems: Problem[], isData: (cell: Cell) => boolean = () => false): number[] {
  const { view, headerRow } = header;
  const body: number[] = [];
  for (let row = headerRow + 1; row < view.rows.length; row++) {
    const filled = filledIn(view, row, 2);
    if (filled.length === 0 || repeatsHeader(header, filled)) continue;
    const isAside = isTotalLabel(filled[0].text) || (filled.length === 1 && isRemark(filled[0].text));
    if (!isAside || filledIn(view, row).some(isData)) body.push(row);
    else if (header.labels[filled[0].column]) problems.push(skippedRow(filled[0]));
  }
  return body;
}

/** Warns of each column that has the same header as one that is read. */
export function repeatedColumns(table: Table): Problem[] {
  const keys = table.labels.map(squeeze);
  return Object.values(table.columns).flatMap((column) => {
    const twin = keys[column] ? keys.indexOf(keys[column], column + 1) : -1;
    return twin < 0 ? [] : [repeatedColumn(headerCell(table, twin), headerCell(table, column))];
  });
}

/** What each column that is read was taken for. */
export function usesOf({ columns, others = new Map() }: Table): Map<number, string> {
  const fields = (Object.keys(columns) as Field[]).flatMap((field) => {
    const column = columns[field];
    return column === undefined ? [] : [[column, COLUMNS[field].header] as const];
  });
  return new Map([...fields, ...others]);
}

/** The columns that hold something, but are not read. */
export function unusedIn(table: Table): number[] {
  const { view, headerRow } = table;
  const uses = usesOf(table);
  return [...view.filled.keys()].filter((column) => !uses.has(column) && view.below(headerRow, column, 1).length > 0);
}

export function inputSheetOf({ view, headerRow, columns }: Table): InputSheet {
  const { transposed } = view;
  const grid = view.grid.typed ?? view.grid;
  const { top, left, rows } = grid;
  const width = rows.reduce((widest, values) => Math.max(widest, values.length), 1);
  const found = Object.entries(transposed ? {} : columns).filter(([, column]) => column !== undefined);
  return {
    grid,
    // A function counts the letters of a range from A.
    extent: {
      top,
      left: view.grid.hasLetters ? 0 : left,
      bottom: top + Math.max(rows.length, 1) - 1,
      right: left + width - 1,
    },
    headerRow: top + (transposed ? 0 : headerRow),
    columns: Object.fromEntries(found.map(([field, column]) => [field, left + column])),
  };
}

/** A sheet that was read as input. Positions are zero-based in the sheet, not in the grid. */
export interface InputSheet {
  readonly grid: Grid;
  /** The cells that a formula must be given to read the sheet alike. Inclusive. */
  readonly extent: { readonly top: number; readonly left: number; readonly bottom: number; readonly right: number };
  readonly headerRow: number;
  readonly columns: Readonly<Partial<Record<Field, number>>>;
}

/** A cell with the user's own header over it, for the solver's messages to cite. */
export function originOf(header: Header, cell: Cell): Origin {
  return { ...refOf(cell), header: ownText(headerCell(header, cell.column)) || header.labels[cell.column] };
}

/**
 * For a column whose value is given once for each block of rows, or merged over it: the cell that each blank row goes
 * on from. It is empty for any other column, where a blank is an oversight.
 */
export function blockHeads(header: Header, rows: readonly number[], column: number | undefined): Map<number, Cell> {
  const heads = new Map<number, Cell>();
  const stated: Cell[] = [];
  for (const row of rows) {
    const cell = cellIn(header, row, column);
    if (cell.text !== "") stated.push(cell);
    else if (stated.length > 0) heads.set(row, stated[stated.length - 1]);
  }
  const values = stated.map(({ text }) => squeeze(text));
  const isRestated = values.some((value, at) => value === values[at - 1]);
  const isSparse = new Set(values).size === values.length || heads.size >= values.length;
  return heads.size > 1 && isSparse && !isRestated ? heads : new Map();
}

/** Whether the Glossary says what a column is, which its values then need not confirm. */
export function isGlossed(header: Header, column: number): boolean {
  const { typed, value } = headerCell(header, column);
  return typed !== value;
}
