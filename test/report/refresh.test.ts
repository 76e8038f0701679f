import { cellPosition } from "../../src/model/grid";
import { describeRun } from "../../src/report/run";
import { type AddInCell, areaAddress } from "../../src/report/sheet";
import { refreshedCells } from "../../src/report/solution/refresh";
import { BEST, COURSES, grid, gridsOf, inputsOf, PREFERENCES, runOf, withCell } from "./fixtures";
import { ofSize } from "./one-each";
import { yearRun } from "./year";

const textOf = ({ content }: AddInCell) => (typeof content === "string" ? content : content.formula);
const entered = (cells: readonly AddInCell[]) =>
  Object.fromEntries(cells.map((cell) => [areaAddress(cell.area), textOf(cell)]));

/** Each call, with `[range]` for a range whose blanks are kept. */
const calls = (cells: readonly AddInCell[] = []) =>
  cells.map((cell) => textOf(cell).replace(/IF\(([^=]+)="","",\1\)/g, "[$1]"));

function cellsIn(call: string): number {
  return [...call.matchAll(/(\$[A-Z]+\$\d+):(\$[A-Z]+\$\d+)/g)].reduce((sum, [, first, last]) => {
    const [a, b] = [cellPosition(first), cellPosition(last)];
    return sum + (b.row - a.row + 1) * (b.column - a.column + 1);
  }, 0);
}

/** The calls of a large department's sheet, without the cost of describing all its formulas. */
function callsOfSize(size: number) {
  const [small] = gridsOf(ofSize(3));
  const rows = [...small.rows.slice(0, 7), ...Array(size).fill(["Somebody", "GEO 1000", 1])];
  return calls(refreshedCells({ ...small, rows }, ofSize(size).inputs.sheets));
}

describe("the add-in's calls", () => {
  it("take the list, the inputs with room to grow, and the run's options", () => {
    const inputs = "['Preferences'!$A$1:$N$204],['Courses'!$A$1:$G$208]";
    const instructors = "['Instructors'!$A$1:$F$204]";
    expect(calls(describeRun(yearRun(undefined, { allowUnstaffed: true, split: "whole" }))[0].addInCells)).toEqual([
      `=ALLOT.METRIC($A$7:$E$33,${inputs},,${instructors},,"split-whole")`,
      `=ALLOT.CHECK($A$7:$E$33,${inputs},,${instructors},,"allow-unstaffed split-whole in-words")`,
      `=ALLOT.CHECK($A$7:$A$7,${inputs},,${instructors},,"split-whole fingerprint")`,
      `=ALLOT.COST($A$7:$A$33,$B$7:$B$33,${inputs},,${instructors},,$C$7:$C$33,$D$7:$D$33)`,
    ]);
  });

  it("take the Glossary", () => {
    const inputs = inputsOf([
      COURSES,
      PREFERENCES,
      grid("Glossary", [
        ["Word", "Means"],
        ["Nombre", "Name"],
      ]),
    ]);
    expect(calls(describeRun(runOf(inputs))[0].addInCells)).toEqual(
      Array(4).fill(expect.stringContaining(",,['Glossary'!$A$1:$B$202]")),
    );
  });

  it.each([3, 100, 300, 600, 900])("refer to fewer than 10,000 cells for %i people", (size) => {
    const counts = callsOfSize(size).map(cellsIn);
    expect(counts).toHaveLength(4);
    expect(counts.filter((count, at) => count < (at === 2 ? 7 : 9) * size || count >= 10_000)).toEqual([]);
  });

  it("are left out where the input itself is larger, or the wishes are on several sheets", () => {
    expect(callsOfSize(1500)).toEqual(["", "", "", ""]);
    const parts = [PREFERENCES.rows.slice(1, 3), PREFERENCES.rows.slice(3)];
    const sheets = parts.map((rows, at) => ({
      ...PREFERENCES,
      name: `Wishes ${at}`,
      rows: [PREFERENCES.rows[0], ...rows],
    }));
    expect(calls(describeRun(runOf(inputsOf([COURSES, ...sheets])))[0].addInCells)).toEqual(["", "", "", ""]);
  });
});

describe("refreshing formulas", () => {
  const [sheet] = gridsOf(runOf(inputsOf(), [BEST]));

  it("enters what was first written, in hidden columns", () => {
    const [{ addInCells, columns }] = describeRun(runOf(inputsOf(), [BEST]));
    expect(refreshedCells(sheet, inputsOf().sheets)).toEqual(addInCells);
    const spans = addInCells!.map(({ area }) =>
      columns!.findLast(({ left, right }) => left <= area.left && area.left <= right),
    );
    expect(spans.map((span) => span?.hidden)).toEqual([true, true, true, true]);
  });

  it("follows a moved and longer list, and inputs that were moved, renamed or added", () => {
    const { sheets } = inputsOf([
      { ...COURSES, name: "Dean's courses", top: 4, left: 2 },
      PREFERENCES,
      grid("Instructors", [
        ["Name", "Category"],
        ["Pia Lund", 2],
      ]),
    ]);
    const moved = { ...withCell(sheet, "A30", "Pia Lund"), top: 2, left: 1 };
    expect(calls(refreshedCells(moved, sheets))[1]).toBe(
      "=ALLOT.CHECK($B$9:$D$52,['Preferences'!$A$1:$P$206],['Dean''s courses'!$C$5:$F$210],,['Instructors'!$A$1:$B$202],,\"in-words\")",
    );
  });
});

describe("refreshing a sheet of the first release", () => {
  const { sheets } = inputsOf();
  const header = ["Instructor", "Course", "Load", "Choice when generated", "Cost"];
  const old = grid("Old", [[], [], [], ["Metric now"], ["Check"], [], header, ...BEST]);

  it("puts the calls in sight, where they were", () => {
    const inputs = "'Preferences'!$A$1:$P$206,'Courses'!$A$1:$D$206";
    expect(entered(refreshedCells(old, sheets))).toEqual({
      B4: `=ALLOT.METRIC($A$7:$C$30,${inputs})`,
      B5: `=ALLOT.CHECK($A$7:$C$30,${inputs},,,,"in-words")`,
      D7: "Choice",
      "D8:D30": `=ALLOT.COST($A$8:$A$30,$B$8:$B$30,${inputs},"choice")`,
      E7: "Cost",
      "E8:E30": `=ALLOT.COST($A$8:$A$30,$B$8:$B$30,${inputs})`,
    });
  });

  it("leaves alone what people have put in place of Allot's cells", () => {
    const changed = withCell(withCell(old, "D7", "Room"), "A4", "Approved by");
    expect(Object.keys(entered(refreshedCells(changed, sheets)))).toEqual(["B5", "E7", "E8:E30"]);
    expect(refreshedCells(withCell(old, "B7", "Room"), sheets)).toEqual([]);
  });
});
