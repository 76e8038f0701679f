import { SHEET_NAMES } from "../input/reading";
import { isFileName } from "../input/sheets/file-names";
import type { CellValue, Grid } from "../model/grid";
import { isOutputSheet, MARK_ROWS } from "../model/output-mark";
import { assemble, columnAt, dressing, styled } from "./block";
import type { Inputs } from "./inputs";
import { freeSheetName } from "./names";
import { isHiddenSheet } from "./record";
import { areaAt, type SheetDescription } from "./sheet";
import { LABELS } from "./solution/layout";
import { THEME } from "./theme";
import { fittingWidth } from "./width";

/** A sheet of a workbook's file, or a CSV file. */
export interface FileSheet extends Grid {
  readonly hidden?: boolean;
}

const LONGEST_NAME = 31;
/** Column widths are judged from this many rows. */
const SAMPLE_ROWS = 500;

/** A sheet's values, each in the cell that it came from. Given `headerRow`, that row is set off and frozen. */
export function describeCopy(grid: FileSheet, headerRow?: number): SheetDescription {
  const { name, top, left, rows } = grid;
  const sample = rows.slice(Math.max(0, (headerRow ?? top) - top)).slice(0, SAMPLE_ROWS);
  const isWorking = (cell: CellValue): boolean => String(cell).startsWith(LABELS.working) && isOutputSheet(grid);
  const isOwn = (cell: CellValue): boolean => String(cell).startsWith("allot:") || isWorking(cell);
  const hidden = rows.slice(0, MARK_ROWS).flatMap((row) => [...row.keys()].filter((c) => isOwn(row[c])));
  const width = Math.max(0, ...sample.map((row) => row.length));
  const columns = Array.from({ length: Math.max(width, ...hidden.map((column) => column + 1)) }, (_, c) => {
    const cells = sample.map((row) => String(row[c] ?? ""));
    return columnAt(left + c, fittingWidth(cells, 9, 40), hidden.includes(c));
  });
  const table = headerRow === undefined ? undefined : areaAt(headerRow, left, top + rows.length - headerRow, width);
  const styles = table && [styled(table, THEME.flushLeft), styled({ ...table, bottom: table.top }, THEME.header)];
  return {
    name,
    ...assemble([{ top, left, rows: rows.map((row) => row.map(numberIfPlain)) }, dressing({ columns, styles })]),
    frozen: table && { rows: table.top + 1, columns: 0 },
    hidden: grid.hidden || isHiddenSheet(grid),
    print: { landscape: false },
  };
}

/**
 * A name that Excel allows for the sheet of a file. Exports end in what tells them apart, as "Plans for next year -
 * Courses.csv" does, so a long name loses its start.
 */
export function sheetNameFor(name: string, taken: readonly string[]): string {
  if (!isFileName(name)) return freeSheetName(name, taken);
  const tail = name.length > LONGEST_NAME ? name.replace(/^.* - /, "") : name;
  for (let copy = 1; ; copy++) {
    const end = (copy === 1 ? tail : `${tail} (${copy})`).slice(-LONGEST_NAME).replace(/^[\s\udc00-\udfff]/, "");
    if (freeSheetName(end, taken) === freeSheetName(end, [])) return freeSheetName(end, []);
  }
}

/**
 * Copies of the grids, each input named for its role, and the inputs as they stand in those copies. The sheets named
 * in `present` are in the workbook already.
 */
export function copyInputs(
  grids: readonly FileSheet[],
  inputs: Inputs,
  present: readonly string[] = [],
): { sheets: SheetDescription[]; inputs: Inputs } {
  const used = Object.entries(inputs.sheets).flatMap(([role, input]) => (input ? [{ role, input }] : []));
  // The Glossary may name sheets, so beside one they keep their names.
  const names: Readonly<Record<string, string>> = inputs.sheets.glossary ? {} : SHEET_NAMES;
  const copies = new Map<string, SheetDescription>();
  const copy = (grid: Grid, wantedName: string, headerRow?: number): void => {
    if (copies.has(grid.name) || present.includes(grid.name)) return;
    const name = sheetNameFor(wantedName, [...present, ...[...copies.values()].map((sheet) => sheet.name)]);
    const hidden = grids.find((other) => other.name === grid.name)?.hidden;
    copies.set(grid.name, describeCopy({ ...grid, name, hidden }, headerRow));
  };
  for (const { role, input } of used) copy(input.grid, names[role] ?? input.grid.name, input.headerRow);
  for (const grid of grids) copy(grid, grid.name);

  const renamed = (name: string): string => copies.get(name)?.name ?? name;
  const sheets = Object.fromEntries(
    used.map(({ role, input }) => [role, { ...input, grid: { ...input.grid, name: renamed(input.grid.name) } }]),
  );
  const problems = inputs.problems.map((problem) => ({ ...problem, sheet: problem.sheet && renamed(problem.sheet) }));
  return { sheets: [...copies.values()], inputs: { ...inputs, sheets, problems } };
}

/** CSV holds only text. "2" and "0.5" become numbers, but not "007" or "1.10", which would not read the same again. */
export function numberIfPlain(cell: CellValue): CellValue {
  return typeof cell === "string" && /^[\d.]{1,15}$/.test(cell) && String(Number(cell)) === cell ? Number(cell) : cell;
}
