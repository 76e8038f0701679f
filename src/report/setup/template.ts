import type { Field, InputSheet, Role } from "../../input/reading";
import { cellAddress, type CellValue } from "../../model/grid";
import { MARK_ROWS } from "../../model/output-mark";
import { assemble, type Block, dressing, styled, type TableColumn, tableBlock, textBlock } from "../block";
import { areaAt, type Cell, type Dropdown, gridOf, type SheetDescription } from "../sheet";
import { THEME } from "../theme";

export interface TemplateColumn extends TableColumn, Partial<Pick<Dropdown, "source" | "prompt">> {
  /** Set where a dropdown or a new row needs to find the column. */
  readonly field?: Field;
  /** Stands over the header. */
  readonly help?: string;
  /** Gets a paler header. */
  readonly optional?: boolean;
}

/** An input sheet: a few lines of instructions, and a table to fill in. */
export interface Template {
  readonly instructions: readonly string[];
  readonly columns: readonly TemplateColumn[];
  readonly frozenColumns?: number;
  /** What is laid over the table, given its rows and the sheet row of the first. */
  overlay?(top: number, rows: readonly (readonly Cell[])[]): Block[];
}

/** A row's cells, by their headers. */
export type Entry = Readonly<Record<string, CellValue | undefined>>;

/** The rows that each sheet starts with. */
export type Contents = Partial<Record<FormRole, readonly Entry[]>>;

export type FormRole = Extract<Role, "courses" | "preferences" | "instructors" | "rules">;

/** A new input sheet, and how the reader will find it. */
interface NewInput {
  readonly sheet: SheetDescription;
  readonly input: InputSheet;
}

/** A change to one cell, which must still hold what is expected. */
export interface Edit {
  readonly cell: string;
  readonly expected: CellValue;
  readonly value: CellValue;
}

/** The last column of Rules, in either style. */
export const ADDED_BY: TemplateColumn = { header: "Added by", field: "addedBy", width: 12, optional: true };

/** How far below the last row the dropdowns reach, and the alignment, which costs a file a cell each. */
const EMPTY_ROWS = 1000;
const ALIGNED_ROWS = 150;
/** In characters. */
const PORTRAIT_WIDTH = 105;

export function rowsOf({ columns }: Template, entries: readonly Entry[]): CellValue[][] {
  return entries.map((entry) => columns.map(({ header }) => entry[header] ?? null));
}

/** A column's dropdown, if it has one, from under its header to far below its `rows`. */
export function dropdownUnder(
  headerRow: number,
  column: number,
  rows: number,
  { source, prompt }: Partial<TemplateColumn> = {},
): Dropdown[] {
  return source ? [{ area: areaAt(headerRow + 1, column, rows + EMPTY_ROWS), source, ...(prompt && { prompt }) }] : [];
}

export function describeTemplate(name: string, template: Template, rows: readonly (readonly Cell[])[]): NewInput {
  const { instructions, columns, frozenColumns = 0 } = template;
  const hasHelp = columns.some(({ help }) => help);
  const headerRow = instructions.length + Number(hasHelp);
  const help = {
    ...{ top: headerRow - 1, left: 0, rows: [columns.map((column) => column.help ?? null)] },
    styles: [styled(areaAt(headerRow - 1, 0, 1, columns.length), THEME.aside, { wrap: true, size: 9 })],
  };
  const blocks = [
    ...instructions.map((line, r) => textBlock(r, 0, line, THEME.instructions)),
    ...(hasHelp ? [help] : []),
    tableBlock(headerRow, 0, columns, []),
    { top: headerRow + 1, left: 0, rows },
    dressing({
      styles: [
        ...columns.flatMap(({ optional }, c) => (optional ? [styled(areaAt(headerRow, c), THEME.band)] : [])),
        styled(areaAt(headerRow + 1, 0, rows.length + ALIGNED_ROWS, columns.length), THEME.flushLeft),
      ],
      dropdowns: columns.flatMap((column, c) => dropdownUnder(headerRow, c, rows.length, column)),
    }),
    ...(template.overlay?.(headerRow + 1, rows) ?? []),
  ];
  const landscape = columns.reduce((sum, { width }) => sum + width, 0) > PORTRAIT_WIDTH;
  const frozen = { rows: headerRow + 1, columns: frozenColumns };
  const sheet = { name, ...assemble(blocks), frozen, print: { landscape } };
  const fields = Object.fromEntries(columns.flatMap(({ field }, c) => (field ? [[field, c]] : [])));
  const extent = areaAt(0, 0, sheet.rows.length, columns.length);
  return { sheet, input: { grid: gridOf(sheet), extent, headerRow, columns: fields } };
}

/** What an input holds at a zero-based sheet position. */
export function valueAt({ grid }: Pick<InputSheet, "grid">, row: number, column: number): CellValue {
  return grid.rows[row - grid.top]?.[column - grid.left] ?? null;
}

/** Allot's marks stand in hidden columns. */
export function isMark(value: CellValue | undefined): boolean {
  return typeof value === "string" && value.startsWith("allot:");
}

/** The first `count` columns to the right of a table's own that are empty and in sight. */
export function freeColumns({ grid, headerRow, columns }: InputSheet, count: number): number[] {
  const isTaken = (column: number): boolean =>
    grid.rows.some(({ [column - grid.left]: value }, r) =>
      grid.top + r >= headerRow ? (value ?? "") !== "" : r < MARK_ROWS && isMark(value),
    );
  const free: number[] = [];
  for (let column = Math.max(...Object.values(columns)) + 1; free.length < count; column++) {
    if (!isTaken(column)) free.push(column);
  }
  return free;
}

/** The edit that puts a value at a zero-based sheet position. */
export function editAt(input: InputSheet, row: number, column: number, value: CellValue): Edit {
  return { cell: cellAddress(row, column), expected: valueAt(input, row, column), value };
}
