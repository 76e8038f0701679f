import { HyperFormula } from "hyperformula";
import { readDepartment } from "../../src/input/read-department";
import { cellPosition, type CellValue, type Grid } from "../../src/model/grid";
import { DEFAULT_OPTIONS } from "../../src/model/options";
import { metricOf, weightOf } from "../../src/model/scores";
import { classNameOf, emptySolution } from "../../src/model/solution";
import { planScore } from "../../src/model/wishes";
import { type Inputs, inputSheetsOf } from "../../src/report/inputs";
import { describeRun, type Run } from "../../src/report/run";
import { gridOf, isFormula, type SheetDescription } from "../../src/report/sheet";

export type Row = [name: string, code: string, load: number, term?: string, section?: string];

export const grid = (name: string, rows: CellValue[][], top = 0, left = 0): Grid => ({ name, top, left, rows });

export const COURSES = grid("Courses", [
  ["Course code", "Type", "Sections", "Title"],
  ["GEO 101", "FD_CDC", 1, "Rocks"],
  ["GEO 501", "HD_CDC", 1, "Deep Time"],
  ["GEO 310", "FD_Elec", 1, "Volcanoes"],
  ["GEO 320", "FD_Elec", 1, "Glaciers"],
  ["GEO 610", "HD_Elec", 1, "Seismic Imaging"],
]);

export const PREFERENCES = grid("Preferences", [
  ["Name", "Category", "FD CDC", "HD CDC", "FD Elec", "HD Elec"],
  ["Ines Varga", 2, "GEO 101", "", "GEO 310", ""],
  ["Ines Varga", 2, "", "", "GEO 320", ""],
  ["Tomo Arai", 3, "", "GEO 501", "GEO 320", ""],
  ["Tomo Arai", 3, "", "", "GEO 310", ""],
  ["Pia Lund", 2, "GEO 101", "", "", ""],
]);

export const BEST: Row[] = [
  ["Ines Varga", "GEO 310", 1],
  ["Tomo Arai", "GEO 501", 1],
  ["Pia Lund", "GEO 101", 1],
];

export const OTHER: Row[] = [
  ["Ines Varga", "GEO 101", 0.5],
  ["Ines Varga", "GEO 320", 0.5],
  ["Tomo Arai", "GEO 501", 0.5],
  ["Tomo Arai", "GEO 320", 0.5],
  ["Pia Lund", "GEO 101", 0.5],
  ["Pia Lund", "GEO 501", 0.5],
];

export function inputsOf(grids: readonly Grid[] = [COURSES, PREFERENCES]): Inputs {
  const reading = readDepartment(grids);
  if (!reading.department) throw new Error(JSON.stringify(reading.problems));
  return { ...reading, department: reading.department, sheets: inputSheetsOf(reading) };
}

export function solutionOf({ department }: Inputs, rows: Row[]) {
  const solution = emptySolution(department);
  const names = department.classes.map((_, k) => classNameOf(department, k));
  for (const [name, code, load, term, section] of rows) {
    const taught = names.findIndex((c) => c.course === code && c.term === term && c.section === section);
    solution[department.instructors.findIndex((i) => i.name === name)].set(taught, 2 * load);
  }
  return solution;
}

export function runOf(inputs = inputsOf(), lists = [BEST, OTHER], changes: Partial<Run> = {}): Run {
  const solutions = lists.map((rows, at) => {
    const solution = solutionOf(inputs, rows);
    const scores = { metric: metricOf(inputs.department, solution), weight: weightOf(inputs.department, solution) };
    return {
      rank: at + 1,
      solution,
      proven: true,
      score: planScore(inputs.department, solution, DEFAULT_OPTIONS),
      ...scores,
    };
  });
  const result = { status: "optimal", solutions, problems: [] } as const;
  return { identity: { run: 1, id: "first" }, inputs, options: DEFAULT_OPTIONS, result, ...changes };
}

export const gridsOf = (run: Run) => describeRun(run).map(gridOf);

/** The cells from a label to the end of its row; `nth` picks among cells with that label. */
export function rowFrom({ rows }: Pick<Grid, "rows">, label: string, length: number, nth = 0) {
  const found = rows.flatMap((row) => row.flatMap((cell, c) => (cell === label ? [row.slice(c + 1)] : [])));
  return found[nth]?.slice(0, length);
}

/** Some columns of a solution sheet, by their headers, from the first that has the first header. Empty rows are left out. */
export function tableOf({ rows }: Pick<Grid, "rows">, ...headers: string[]) {
  const top = rows.findIndex((row) => row.includes("Instructor"));
  const left = rows[top].indexOf(headers[0]);
  const columns = headers.map((header) => rows[top].indexOf(header, left));
  if (columns.includes(-1)) throw new Error(`${headers} are not all among ${rows[top]}`);
  return rows
    .slice(top + 1)
    .map((row) => columns.map((c) => row[c] ?? ""))
    .filter((row) => row.some((cell) => cell !== ""));
}

export function withCell(sheet: Grid, address: string, value: CellValue): Grid {
  const { row, column } = cellPosition(address);
  const rows = sheet.rows.map((cells) => [...cells]);
  rows[row][column] = value;
  return { ...sheet, rows };
}

/** Sheets in a formula engine, which works out their formulas afresh. */
export function calculated(sheets: readonly Pick<SheetDescription, "name" | "rows">[]) {
  const entry = (cell: any) => (isFormula(cell) ? cell.formula : typeof cell === "string" ? `'${cell}` : cell);
  const engine = HyperFormula.buildFromSheets(
    Object.fromEntries(sheets.map(({ name, rows }) => [name, rows.map((row) => row.map(entry))])),
    { licenseKey: "gpl-v3", useArrayArithmetic: true, accentSensitive: true, evaluateNullToZero: true },
  );
  const id = (name: string) => engine.getSheetId(name)!;
  return {
    engine,
    values: (name: string) => ({ rows: engine.getSheetValues(id(name)) as CellValue[][] }),
    type(name: string, address: string, values: CellValue[]) {
      const { row, column } = cellPosition(address);
      engine.setCellContents({ sheet: id(name), row, col: column }, [values.map(entry)]);
    },
  };
}

/** Each formula's stored result beside the one that `actual` has in its cell. */
export function formulaResults(sheet: SheetDescription, actual: Pick<Grid, "rows">) {
  const pairs = sheet.rows.flatMap((row, r) =>
    row.flatMap((cell, c) => (isFormula(cell) ? [[cell.value, actual.rows[r]?.[c] ?? ""]] : [])),
  );
  return { stored: pairs.map(([stored]) => stored), actual: pairs.map(([, value]) => value) };
}
