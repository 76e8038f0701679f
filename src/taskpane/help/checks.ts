import { cellAddress, cellPosition, type CellValue, columnLetters, type Grid } from "../../model/grid";
import { type Formula, isFormula, type SheetDescription } from "../../report/sheet";
import type { Workbook } from "../../workbook/workbook";
import { AT, TRICKY_TEXTS } from "./scratch";

/** What is wrong, or undefined when nothing is. It quotes only cells of the scratch sheets. */
export type WhatIsWrong = string | undefined;

export interface TestSetup {
  readonly workbook: Workbook;
  /** The name of the sheet that `describeTrial` made. */
  readonly trial: string;
  /** How long Excel may take to calculate. */
  readonly patienceMs: number;
}

const POLL_MS = 200;

function valueAt({ top, left, rows }: Grid, cell: string): CellValue {
  const { row, column } = cellPosition(cell);
  return rows[row - top]?.[column - left] ?? "";
}

function isSame(a: CellValue, b: CellValue): boolean {
  return typeof a === "number" && typeof b === "number" ? Math.abs(a - b) < 1e-6 : a === b;
}

/** Waits for cells to hold their values. Excel calculates in its own time, and its errors may be passing ones. */
async function expectCells(
  setup: TestSetup,
  sheet: string,
  wanted: readonly [string, CellValue][],
): Promise<WhatIsWrong> {
  for (const deadline = Date.now() + setup.patienceMs; ;) {
    const [grid] = await setup.workbook.readSheets([sheet]);
    if (!grid) return `The sheet "${sheet}" has gone.`;
    const wrong = wanted.filter(([cell, value]) => !isSame(valueAt(grid, cell), value));
    if (wrong.length === 0) return undefined;
    const words = wrong.map(
      ([cell, value]) => `${cell} is ${JSON.stringify(valueAt(grid, cell))}, not ${JSON.stringify(value)}`,
    );
    if (Date.now() > deadline) return `On "${sheet}", ${words.slice(0, 3).join("; ")}.`;
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}

export async function textStaysText(setup: TestSetup): Promise<WhatIsWrong> {
  await setup.workbook.editCells(setup.trial, [{ cell: AT.textCell, expected: null, value: "007" }]);
  const written = TRICKY_TEXTS.map((text, c): [string, string] => [cellAddress(AT.texts, c), text]);
  return expectCells({ ...setup, patienceMs: 0 }, setup.trial, [...written, [AT.textCell, "007"]]);
}

/** A solution sheet falls back on Excel's own formulas without a word, so its hidden call is read as well. */
export async function functionsAnswer(setup: TestSetup, run: readonly SheetDescription[]): Promise<WhatIsWrong> {
  const [{ name, cell }] = run.flatMap(({ name, addInCells = [] }) =>
    addInCells
      .filter(({ content }) => typeof content === "object" && content.formula.includes(".CHECK("))
      .map(({ area }) => ({ name, cell: cellAddress(area.top, area.left) })),
  );
  return (await expectCells(setup, setup.trial, [[AT.one, 1]])) ?? expectCells(setup, name, [[cell, "Valid"]]);
}

export function functionsSpill(setup: TestSetup): Promise<WhatIsWrong> {
  return expectCells(setup, setup.trial, [
    [AT.spill[0], 1],
    [AT.spill[1], 0],
  ]);
}

export function functionsTakeEnough(setup: TestSetup): Promise<WhatIsWrong> {
  return expectCells(setup, setup.trial, [[AT.atCap, 1]]);
}

/** Allot never asks this much. The answer only tells where this Excel's cap lies. */
export async function beyondTheCap(setup: TestSetup): Promise<string> {
  const [grid] = await setup.workbook.readSheets([setup.trial]);
  const value = grid && valueAt(grid, AT.overCap);
  return `A call on 30,000 cells ${value === 1 ? "works too" : `gives ${JSON.stringify(value)}`}.`;
}

export async function functionsFollowEdits(setup: TestSetup): Promise<WhatIsWrong> {
  await setup.workbook.editCells(setup.trial, [{ cell: AT.course, expected: "TEST 102", value: "TEST 101" }]);
  return expectCells(setup, setup.trial, [[AT.one, 0]]);
}

/** Each of Excel's own formulas was described with the result that it should have. */
export async function formulasAgree(setup: TestSetup, sheets: readonly SheetDescription[]): Promise<WhatIsWrong> {
  for (const { name, rows, addInCells = [] } of sheets) {
    const isAddIns = (r: number, c: number): boolean =>
      addInCells.some(({ area }) => r >= area.top && r <= area.bottom && c >= area.left && c <= area.right);
    // A sheet words its verdicts more firmly once the add-in has answered.
    const isVerdict = ({ formula, value }: Formula): boolean =>
      typeof value === "string" &&
      addInCells.some(({ area }) => formula.includes(`($${columnLetters(area.left)}$${area.top + 1})`));
    const wanted = rows.flatMap((row, r) =>
      row.flatMap((cell, c): [string, CellValue][] =>
        isFormula(cell) && !isAddIns(r, c) && !isVerdict(cell) ? [[cellAddress(r, c), cell.value]] : [],
      ),
    );
    const fault = wanted.length > 0 ? await expectCells(setup, name, wanted) : undefined;
    if (fault) return fault;
  }
  return undefined;
}
