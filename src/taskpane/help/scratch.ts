import type { Grid } from "../../model/grid";
import { NAMESPACE } from "../../model/namespace";
import { OUTPUT_MARK } from "../../model/output-mark";
import { findMark } from "../../report/record";
import { areaAt, type Cell, type Mark, type SheetDescription } from "../../report/sheet";

const MARK = OUTPUT_MARK + JSON.stringify({ version: 1, role: "scratch" });

/** Keeps a sheet of the test from being read as input, and lets a later test clear it away. */
export function scratchMark(column: number): Mark {
  return { column, unfinished: MARK, finished: MARK };
}

export function isScratch(sheet: Grid): boolean {
  return findMark(sheet)?.text === MARK;
}

/** Each is something else to Excel when it is typed. */
export const TRICKY_TEXTS = ["=1+1", "+x", "-y", "@z", "007", "1E3", "1-2", "2027-03-01", "TRUE", "50%", "'a", "李"];

/** Where the sheet below has what. */
export const AT = {
  texts: 1,
  textCell: "A3",
  course: "B12",
  one: "A9",
  spill: ["B9", "B10"],
  atCap: "C9",
  overCap: "D9",
};

const PEOPLE = [
  ["Name", "Choice 1", "Choice 2"],
  ["Ada Test", "TEST 101", "TEST 102"],
  ["Ben Test", "TEST 102", "TEST 101"],
];
const COURSES = [
  ["Course code", "Type", "Sections"],
  ["TEST 101", "Required", 1],
  ["TEST 102", "Required", 1],
];

/** A call that refers to `cells` cells at most, passed as a run's sheets pass them. Ada costs 1, and Ben 0. */
function cost(names: string, codes: string, cells: number = 20): { formula: string } {
  const preferences = `E5:G${4 + Math.floor((cells - 11) / 3)}`;
  return { formula: `=${NAMESPACE}.COST(${names},${codes},IF(${preferences}="","",${preferences}),A5:C7)` };
}

/** A made-up department of two, with calls of the add-in's functions on it. */
export function describeTrial(name: string): SheetDescription {
  const tables: Cell[][] = COURSES.map((row, r) => [...row, null, ...PEOPLE[r]]);
  const pairs = PEOPLE.slice(1).map(([person]) => [person, "TEST 102"]);
  const calls = [cost("A12", "B12"), cost("A12:A13", "B12:B13"), cost("A12", "B12", 9_999), cost("A12", "B12", 30_000)];
  return {
    name,
    rows: [
      ["Allot is testing this Excel. You can delete this sheet."],
      TRICKY_TEXTS,
      [],
      [],
      ...tables,
      [],
      [],
      [],
      [],
      ...pairs,
    ],
    addInCells: calls.map((content, c) => ({ area: areaAt(8, c), content })),
    styles: [{ area: areaAt(2, 0), style: { numberFormat: "@" } }],
    mark: scratchMark(TRICKY_TEXTS.length),
  };
}
