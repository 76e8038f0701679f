import { readSolution } from "../../src/input/solutions/read-solution";
import { shareOf } from "../../src/model/department";
import { cellPosition, type Grid } from "../../src/model/grid";
import { seededRandom } from "../../src/model/random";
import { wasEdited } from "../../src/report/solution/edited";
import { listEdits } from "../../src/report/solution/list-edits";
import { type CellEdit, holds, undoing } from "../../src/workbook/cell-edit";
import { savedWorkbook, SAVED } from "../released/fixtures";
import { BEST, grid, gridsOf, inputsOf, OTHER, type Row, runOf, solutionOf, withCell } from "./fixtures";
import { PLAN, yearRun } from "./year";

function edited(sheet: Grid, edits: readonly CellEdit[]): Grid {
  expect(edits.filter((edit) => !holds(sheet, edit))).toEqual([]);
  const rows = sheet.rows.map((row) => [...row]);
  for (const { cell, value } of edits) {
    const { row, column } = cellPosition(cell);
    (rows[row - sheet.top] ??= [])[column - sheet.left] = value;
  }
  return { ...sheet, rows: Array.from(rows, (row = []) => Array.from(row, (cell) => cell ?? "")) };
}

const changes = (edits?: CellEdit[]) =>
  edits?.flatMap(({ cell, expected, value }) => (expected === value ? [] : [[cell, value]]));

const inputs = inputsOf();
const editsTo = (sheet: Grid, rows: Row[]) => listEdits(sheet, inputs.department, solutionOf(inputs, rows));

it("hands a class over by changing one name, and guards the rest of its row", () => {
  const run = yearRun();
  const target = solutionOf(run.inputs, PLAN.with(4, ["Wen Okoro", "ART 499", 1, undefined, "001"]));
  const edits = listEdits(gridsOf(run)[0], run.inputs.department, target)!;
  expect(changes(edits)).toEqual([["A12", "Wen Okoro"]]);
  expect(edits).toContainEqual({ cell: "B12", expected: "ART 499", value: "ART 499" });
});

it("splits a section into a spare row, and joins two halves in one", () => {
  const shared: Row[] = [...BEST.slice(0, 2), ["Pia Lund", "GEO 101", 0.5], ["Tomo Arai", "GEO 101", 0.5]];
  const [whole, split] = gridsOf(runOf(inputs, [BEST, shared]));
  expect(changes(editsTo(whole, shared))).toEqual([
    ["C10", 0.5],
    ["A11", "Tomo Arai"],
    ["B11", "GEO 101"],
    ["C11", 0.5],
  ]);
  expect(changes(editsTo(split, BEST))).toEqual([
    ["C11", 1],
    ["A9", ""],
    ["B9", ""],
    ["C9", ""],
  ]);
  expect(editsTo(whole, BEST)).toEqual([]);
});

it("leaves alone a row that names somebody who has gone", () => {
  const sheet = withCell(gridsOf(runOf(inputs, [BEST]))[0], "A10", "Ola Berg");
  expect(changes(editsTo(sheet, BEST))).toEqual([
    ["A11", "Pia Lund"],
    ["B11", "GEO 101"],
    ["C11", 1],
  ]);
});

it("edits a chair's own list where it stands, and refuses one that cannot hold the solution", () => {
  const own = grid(
    "Mine",
    [
      ["Course", "Room", "Teacher"],
      ["geo101", "B2", "pia lund"],
    ],
    3,
    2,
  );
  expect(changes(editsTo(own, [["Ines Varga", "GEO 101", 0.5]]))).toEqual([["E5", "Ines Varga"]]);
  expect(editsTo(own, OTHER)).toBeDefined();
  expect(editsTo(own, BEST)).toBeUndefined();
  expect(
    editsTo(
      grid("Matrix", [
        ["", "GEO 101"],
        ["Pia Lund", 1],
      ]),
      BEST,
    ),
  ).toBeUndefined();
});

function released() {
  const shown = SAVED.sheets.map(({ name, shown }) => grid(name, shown ?? savedWorkbook().formulas(name)));
  return [inputsOf(shown), shown.find(({ name }) => name === "Run 1 Solution 1")!] as const;
}

it.each([
  ["half-sections", () => [inputs, gridsOf(runOf())[1]] as const],
  ["a year", () => [yearRun().inputs, gridsOf(yearRun())[0]] as const],
  ["the first release", released],
])("reaches any solution and comes back, on a sheet of %s", (_, open) => {
  const [{ department }, sheet] = open();
  const random = seededRandom(1);
  for (let round = 0; round < 15; round++) {
    const target = department.instructors.map(
      () =>
        new Map(
          department.classes.flatMap((taught, k) =>
            random() < 0.3 ? [[k, shareOf(taught) * Math.ceil(2 * random())]] : [],
          ),
        ),
    ) as Map<number, number>[];
    const edits = listEdits(sheet, department, target)!;
    const after = edited(sheet, edits);
    expect(readSolution(after, department).solution).toEqual(target);
    expect([wasEdited(after), wasEdited(edited(after, undoing(edits)))]).toEqual([true, false]);
  }
});
