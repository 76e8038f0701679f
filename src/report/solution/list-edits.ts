import { listRows, readBaseline } from "../../input/solutions/read-solution";
import type { Department } from "../../model/department";
import { cellAddress, type CellValue, type Grid } from "../../model/grid";
import { addHalves, changedInstructors, classNameOf, emptySolution, type Solution } from "../../model/solution";
import { isFilled } from "./layout";

type List = NonNullable<ReturnType<typeof listRows>>;
type Field = keyof List["columns"];

interface Share {
  readonly instructor: number;
  readonly taught: number;
  readonly halves: number;
}

/** A cell of the sheet, zero-based, and what it is to hold. */
interface Entry {
  readonly row: number;
  readonly column: number;
  readonly value: CellValue;
}

/** A change to a cell, to be made only while it holds `expected`. Swapping the two takes it back. */
interface ListEdit {
  readonly cell: string;
  readonly expected: CellValue;
  readonly value: CellValue;
}

function valueAt({ top, left, rows }: Grid, row: number, column: number): CellValue {
  return rows[row - top]?.[column - left] ?? "";
}

/**
 * The edits that make a sheet's list read as `target`. A class that changes hands stays in its row, and rows that name
 * nobody of the department are left alone. Undefined when the sheet has no plain list, or lacks a column that it needs.
 */
export function listEdits(grid: Grid, department: Department, target: Solution): ListEdit[] | undefined {
  const list = listRows(grid, department);
  if (!list) return undefined;
  const entries = entriesFor(grid, list, department, target);
  const result = readBaseline(withEntries(grid, entries), department).baseline;
  if (!result || changedInstructors(result.solution, target).length > 0) return undefined;
  return entries.map(({ row, column, value }) => ({
    cell: cellAddress(row, column),
    expected: valueAt(grid, row, column),
    value,
  }));
}

/** Every cell of each row that changes. Those that keep their values only guard against a co-author's edit or a sort. */
function entriesFor(grid: Grid, list: List, department: Department, target: Solution): Entry[] {
  const now = emptySolution(department);
  for (const { instructor, taught, halves } of list.rows) addHalves(now[instructor], taught, halves);
  const differs = ({ instructor, taught }: Share): boolean =>
    now[instructor].get(taught) !== target[instructor].get(taught);
  const wanted = target.flatMap((teaching, instructor) =>
    [...teaching].map(([taught, halves]) => ({ instructor, taught, halves })),
  );
  const freed = new Set(list.rows.filter(differs));
  const fields = (Object.keys(list.columns) as Field[]).flatMap((field) => {
    const column = list.columns[field];
    return column === undefined ? [] : [{ field, column }];
  });
  const entries: Entry[] = [];
  const write = (row: number, values: Partial<Record<Field, CellValue>>): void => {
    for (const { field, column } of fields)
      entries.push({ row, column, value: values[field] ?? valueAt(grid, row, column) });
  };
  const nameOf = ({ instructor }: Share): string => department.instructors[instructor].name;

  /** Puts each share in a freed row of its class that `suits` it, and gives back those that find none. */
  const inFreedRows = (shares: readonly Share[], suits: (row: Share, share: Share) => boolean): Share[] =>
    shares.filter((share) => {
      const old = [...freed].find((row) => row.taught === share.taught && suits(row, share));
      if (old?.row === undefined) return true;
      freed.delete(old);
      const name = old.instructor === share.instructor ? undefined : nameOf(share);
      write(old.row, { name, load: old.halves === share.halves ? undefined : share.halves / 2 });
      return false;
    });
  const homeless = inFreedRows(
    inFreedRows(wanted.filter(differs), (row, share) => row.instructor === share.instructor),
    () => true,
  );

  const cleared = [...freed].flatMap(({ row }) => row ?? []);
  const empty = emptyRows(grid, list);
  for (const share of homeless) {
    const { course, term = "", section = "" } = classNameOf(department, share.taught);
    write(cleared.shift() ?? empty.next().value, {
      name: nameOf(share),
      course,
      term,
      section,
      load: share.halves / 2,
    });
  }
  for (const row of cleared) write(row, { name: "", course: "", term: "", section: "", load: "" });
  return entries;
}

function* emptyRows(grid: Grid, { headerRow, columns }: List): Generator<number, never> {
  for (let row = headerRow + 1; ; row++) {
    if (![columns.name, columns.course].some((column) => isFilled(valueAt(grid, row, column)))) yield row;
  }
}

function withEntries(grid: Grid, entries: readonly Entry[]): Grid {
  const height = Math.max(grid.rows.length, ...entries.map(({ row }) => row - grid.top + 1));
  const rows = Array.from({ length: height }, (_, r) => [...(grid.rows[r] ?? [])]);
  for (const { row, column, value } of entries) rows[row - grid.top][column - grid.left] = value;
  return { ...grid, rows: rows.map((row) => Array.from(row, (cell) => cell ?? "")) };
}
