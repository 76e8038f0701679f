import { readSolution } from "../../src/input/solutions/read-solution";
import { describeRun, describeWhatIf } from "../../src/report/run";
import { areaAddress, gridOf, isFormula } from "../../src/report/sheet";
import { wasEdited } from "../../src/report/solution/edited";
import { refreshedCells } from "../../src/report/solution/refresh";
import {
  BEST,
  calculated,
  COURSES,
  formulaResults,
  grid,
  gridsOf,
  inputsOf,
  OTHER,
  PREFERENCES,
  type Row,
  rowFrom,
  runOf,
  solutionOf,
  withCell,
} from "./fixtures";

const entered = (cells: any) =>
  Object.fromEntries(cells.map(({ area, content }: any) => [areaAddress(area), content.formula ?? content]));

/** One course for each name, taught by its owner. */
function oneEach(names: string[], codes: string[]) {
  const inputs = inputsOf([
    grid("Courses", [COURSES.rows[0] as string[], ...codes.map((code, c) => [code, "FD_CDC", 1, `Title ${c}`])]),
    grid("Preferences", [PREFERENCES.rows[0] as string[], ...names.map((name, i) => [name, 2, codes[i]])]),
  ]);
  return runOf(inputs, [names.map((name, i): Row => [name, codes[i], 1])]);
}

function ofSize(size: number) {
  const numbers = Array.from({ length: size }, (_, i) => 1000 + i);
  return oneEach(
    numbers.map((n) => `Person ${n}`),
    numbers.map((n) => `GEO ${n}`),
  );
}

describe("a solution sheet", () => {
  const run = runOf();
  const [, sheet] = describeRun(run);

  it("is named for its run and rank, and starts with its standing", () => {
    expect(describeRun(run).map(({ name }) => name)).toEqual(["Run 1 Solution 1", "Run 1 Solution 2", "Run 1 Summary"]);
    expect(rowFrom(gridOf(sheet), "Rank", 2)).toEqual([2, "of 2, proven best for its rank"]);
    expect(rowFrom(gridOf(sheet), "Metric when generated", 1)).toEqual([8]);
  });

  it("lists each assignment with its choice, cost and title", () => {
    expect(sheet.rows[8].slice(0, 5)).toEqual(["Ines Varga", "GEO 320", 0.5, 2, 1]);
    expect(gridOf(sheet).rows[12].slice(0, 6)).toEqual(["Pia Lund", "GEO 501", 0.5, null, 10000, "Deep Time"]);
  });

  it("reads back as the same solution", () => {
    const read = readSolution(gridOf(sheet), run.inputs.department);
    expect(read).toEqual({ solution: run.result.solutions[1].solution, problems: [] });
  });

  it("keeps the add-in's formulas out of what a file holds", () => {
    expect(sheet.rows.flat().filter((cell) => isFormula(cell) && cell.formula.includes("ALLOT"))).toEqual([]);
    const inputs = "'Preferences'!$A$1:$P$206,'Courses'!$A$1:$D$206";
    expect(entered(sheet.addInCells)).toEqual({
      B4: `=ALLOT.METRIC($A$7:$C$33,${inputs})`,
      B5: `=ALLOT.CHECK($A$7:$C$33,${inputs})`,
      D7: "Choice",
      "D8:D33": `=ALLOT.COST($A$8:$A$33,$B$8:$B$33,${inputs},"choice")`,
      E7: "Cost",
      "E8:E33": `=ALLOT.COST($A$8:$A$33,$B$8:$B$33,${inputs})`,
    });
  });

  it("stores the results that its formulas give", () => {
    const { stored, actual } = formulaResults(sheet, calculated([sheet]).values(sheet.name));
    expect(stored.length).toBeGreaterThan(50);
    expect(actual).toEqual(stored);
  });

  it("follows edits in any case and spacing, and counts a blank load as a half", () => {
    const book = calculated([sheet]);
    book.type(sheet.name, "A33", [" pia  LUND", "geo310", null]);
    book.type(sheet.name, "A10", [null, null, null]);
    book.type(sheet.name, "A11", [null, null, null]);
    const now = book.values(sheet.name);
    expect(now.rows.slice(7, 10).map((row) => row.slice(7, 11))).toEqual([
      ["Ines Varga", 1, 1, "Full"],
      ["Tomo Arai", 0, 1.5, "Teaches nothing"],
      ["Pia Lund", 1.5, 1, "Over by 0.5"],
    ]);
    expect(now.rows.slice(7, 12).map((row) => row[17])).toEqual([
      "Runs",
      "Short by 0.5",
      "Short by 0.5",
      "Short by 0.5",
      "Not run",
    ]);
    expect(now.rows[9].slice(20)).toEqual(["Pia Lund", 0.5, 0.5, 0.5, 0, 0]);
  });

  it("tells apart names and codes that look like formulas, numbers, tests or patterns", () => {
    const names = ["=1+1", "+x", "007", "7", "<b>", "a*", "ab", "c?", "cd", ">5", "~", 'Jo "Q" O\'Neil'];
    const codes = ["X1", "X*", "Y2", "Y?", "007", "7", ">5", "~Z", "=2+2", "1-2", "W1", "W2"];
    const [awkward] = describeRun(oneEach(names, codes));
    const { stored, actual } = formulaResults(awkward, calculated([awkward]).values(awkward.name));
    expect(actual).toEqual(stored);
    expect(awkward.rows.slice(7, 19).map(([name]) => name)).toEqual(names);
  });

  it("leaves a large matrix out with a note, and takes no more formatting for more people", () => {
    const [small, large] = [100, 1000].map((size) => describeRun(ofSize(size)));
    const operations = (sheets: typeof small) =>
      sheets.map((s) => [s.styles, s.columns, s.highlights, s.dropdowns].map((list) => list?.length));
    expect(operations(large)).toEqual(operations(small));
    expect(large[0].rows[5][20]).toMatch(/left out: 1,000 instructors by 1,000 courses/);
    expect(large[0].rows.flat().length).toBeLessThan(10 * small[0].rows.flat().length);
  });

  it("is not called valid when somebody had to be left idle", () => {
    const checkOf = (options) =>
      rowFrom(gridOf(describeRun(runOf(run.inputs, [BEST.slice(1)], { options }))[0]), "Check", 1);
    expect(checkOf(run.options)).toEqual(["1 person without teaching when generated."]);
    expect(checkOf({ ...run.options, allowIdle: true })).toEqual(["Valid when generated."]);
  });

  it("answers a why-not under the next free name", () => {
    const solution = solutionOf(run.inputs, OTHER);
    const answer = { solution, proven: true, metricBefore: 12 } as any;
    const whatIf = describeWhatIf({ ...run, answer, instructor: 2, course: 1 }, ["run 1 what if 1"]);
    expect(whatIf.name).toBe("Run 1 What if 2");
    expect(rowFrom(gridOf(whatIf), "What if", 1)).toEqual(["Pia Lund teaches GEO 501. Before, the metric was 12."]);
  });
});

describe("hand edits", () => {
  const [sheet, , summary] = gridsOf(runOf());

  it("are not seen where there are none, nor in a sorted, moved or renamed list", () => {
    const rows = [[], ...sheet.rows.slice(0, 7), ...sheet.rows.slice(7).reverse()].map((row) => ["", ...row]);
    expect([sheet, summary, grid("Final", rows)].map(wasEdited)).toEqual([false, false, false]);
  });

  it.each([
    ["A8", "Pia Lund"],
    ["C9", 0.5],
    ["B20", "GEO 610"],
    ["A7", "Who"],
  ])("are seen in %s", (address, value) => {
    expect(wasEdited(withCell(sheet, address, value))).toBe(true);
  });
});

describe("refreshing formulas", () => {
  const [sheet] = gridsOf(runOf(inputsOf(), [BEST]));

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
    expect(entered(refreshedCells(moved, sheets)).C7).toBe(
      "=ALLOT.CHECK($B$9:$D$52,'Preferences'!$A$1:$P$206,'Dean''s courses'!$C$5:$F$210,,'Instructors'!$A$1:$B$202)",
    );
  });

  it("leaves alone what people have put in place of Allot's cells", () => {
    const { sheets } = inputsOf();
    const changed = withCell(withCell(sheet, "D7", "Room"), "A4", "Approved by");
    expect(Object.keys(entered(refreshedCells(changed, sheets)))).toEqual(["B5", "E7", "E8:E30"]);
    expect(refreshedCells(withCell(sheet, "B7", "Room"), sheets)).toEqual([]);
  });
});
