import { readSolution } from "../../src/input/solutions/read-solution";
import { describeRun, describeWhatIfSheets, runSteps } from "../../src/report/run";
import { findRuns } from "../../src/report/runs";
import { gridOf, isFormula, type SheetDescription } from "../../src/report/sheet";
import { wasEdited } from "../../src/report/solution/edited";
import { referredSheets } from "../../src/workbook/referred-sheets";
import { BEST, grid, gridsOf, inputsOf, OTHER, rowFrom, runOf, solutionOf, tableOf, withCell } from "./fixtures";
import { ofSize } from "./one-each";
import { PLAN, yearRun } from "./year";

/** The sheet as far as it is in sight. */
function inSight(sheet: SheetDescription) {
  const isHidden = (c: number) => sheet.columns!.some(({ left, right, hidden }) => hidden && left <= c && c <= right);
  return gridOf(sheet).rows.map((row) => row.filter((cell, c) => !isHidden(c) && cell !== null));
}

function plainRun() {
  const inputs = inputsOf([
    grid("Courses", [["Course"], ["ART 101"]]),
    grid("Preferences", [
      ["Name", "Max load", "Choice 1", "Choice 2"],
      ["Wen Okoro", 1, "ART 101"],
    ]),
  ]);
  return runOf(inputs, [[["Wen Okoro", "ART 101", 1]]]);
}

describe("a solution sheet", () => {
  const run = runOf();
  const [, sheet] = describeRun(run);

  it("is named for its run and rank, and starts with its standing", () => {
    expect(describeRun(run).map(({ name, hidden }) => (hidden ? `(${name})` : name))).toEqual([
      "Run 1 Solution 1",
      "Run 1 Solution 2",
      "Run 1 Summary",
      "(Run 1 Tables)",
    ]);
    expect(rowFrom(gridOf(sheet), "Rank", 1)).toEqual(["2 of 2, proven next best when generated"]);
    expect(rowFrom(gridOf(sheet), "Metric when generated", 2)).toEqual([8, expect.stringMatching(/^57% of the 14 /)]);
  });

  it("lists each assignment with its choice and title", () => {
    expect(tableOf(gridOf(sheet), "Instructor", "Course", "Load", "Choice", "Title")).toEqual(
      expect.arrayContaining([
        ["Ines Varga", "GEO 320", 0.5, 2, "Glaciers"],
        ["Pia Lund", "GEO 501", 0.5, "not listed", "Deep Time"],
      ]),
    );
  });

  it("of a year gives term, section, time and credits", () => {
    expect(
      inSight(describeRun(yearRun())[0])
        .slice(6, 8)
        .map((row) => row.slice(0, 8)),
    ).toEqual([
      ["Instructor", "Course", "Term", "Section", "Choice", "Title", "Meets", "Credits"],
      ["Odile Fenn", "ART 101", "Fall", "001", 1, "Looking", "MWF 09:00-09:50", 3],
    ]);
  });

  it("shows no column that the department does not use", () => {
    expect(inSight(describeRun(plainRun())[0])[6].join()).toBe(
      "Instructor,Course,Choice,Problem,Name,Status,Teaches,Maximum,Code,Status,Staffed,Needs",
    );
  });

  it.each([plainRun, yearRun])("of a plain department has none of another's words, even out of sight", (runOf) => {
    expect(JSON.stringify(describeRun(runOf()).map(({ rows }) => rows))).not.toMatch(/CDC|categor|half|halves|\bFD\b/i);
  });

  it("names what to hire for", () => {
    const [gaps] = gridsOf(yearRun([PLAN.slice(0, -1)], { allowUnstaffed: true }));
    expect(gaps.rows[3]).toContain("To hire for: ART 101 section 002 (Fall)");
  });

  it.each([runOf, yearRun, plainRun])("reads back as the same solution, and as not edited", (make) => {
    const { inputs, result } = make();
    const [first] = gridsOf(make());
    expect(readSolution(first, inputs.department)).toEqual({ solution: result.solutions[0].solution, problems: [] });
    expect(wasEdited(first)).toBe(false);
  });

  it("keeps the add-in's formulas out of what a file holds, and General out of its formats", () => {
    expect(sheet.rows.flat().filter((cell) => isFormula(cell) && cell.formula.includes("ALLOT"))).toEqual([]);
    expect(new Set(sheet.styles!.flatMap(({ style }) => style.numberFormat ?? []))).toEqual(
      new Set(["@", "0.0;-0.0;"]),
    );
  });

  it("is not called valid when somebody had to be left idle, nor when it cannot check the rules", () => {
    const checkOf = (options) => rowFrom(gridsOf(runOf(run.inputs, [OTHER], { options }))[0], "Check", 1);
    const idle = [BEST[1], ["Ines Varga", "GEO 101", 1]] as any;
    const idleCheck = (options) => rowFrom(gridsOf(runOf(run.inputs, [idle], { options }))[0], "Check", 1);
    expect(idleCheck(run.options)).toEqual(["Pia Lund: Teaches nothing."]);
    expect(idleCheck({ ...run.options, allowIdle: true })).toEqual(["Valid for the inputs of this run."]);
    expect(checkOf({ ...run.options, listedOnly: true })).toEqual([expect.stringMatching(/pane checks the rules/)]);
  });

  it("answers a why-not under the next free name, with tables of its own", () => {
    const [before, solution] = [BEST, OTHER].map((rows) => solutionOf(run.inputs, rows));
    const whatIf = { wish: "Pia Lund teaches GEO 501", before, solution, proven: true };
    const sheets = describeWhatIfSheets({ ...run, ...whatIf }, ["run 1 what if 1"]);
    expect(sheets.map(({ name }) => name)).toEqual(["Run 1 What if 2", "Run 1 What if 2 Tables"]);
    expect(referredSheets(sheets).sort()).toEqual(["Courses", "Preferences", "Run 1 What if 2 Tables"]);
    expect(rowFrom(gridOf(sheets[0]), "What if", 1)).toEqual(["Pia Lund teaches GEO 501. Before, the metric was 12."]);
  });
});

it("trade-offs are named for their aims, and priced", () => {
  const run = runOf(inputsOf(), [BEST, [["Ines Varga", "GEO 320", 1], ...BEST.slice(1)]]);
  const aims = [["metric", "few-preps", "even"], ["fill"]] as const;
  const solutions = run.result.solutions.map((ranked, at) => ({ ...ranked, aims: aims[at] }));
  const sheets = gridsOf({
    ...run,
    options: { ...run.options, tradeoffs: true },
    result: { ...run.result, solutions },
  });
  expect(
    findRuns(sheets)[0].solutions.map(({ sheet, record }) => [sheet.name, record.label, record.aims, record.price]),
  ).toEqual([
    ["Run 1 Best metric", "Best metric, fewest preparations and most even loads", aims[0], undefined],
    ["Run 1 Most electives", "Most electives", aims[1], expect.stringContaining("2 points")],
  ]);
  expect(rowFrom(sheets[1], "Aim", 1)).toEqual([
    expect.stringMatching(/^Most electives: .*2 points.*Proven best at this/),
  ]);
  expect(sheets[2].rows[4][2]).toBe("Most electives");
});

describe("a large run", () => {
  it("takes no more formatting for more people", () => {
    const operations = (size: number) =>
      describeRun(ofSize(size)).map((s) =>
        [s.styles, s.columns, s.highlights, s.dropdowns].map((list) => list?.length),
      );
    expect(operations(400)).toEqual(operations(100));
  });

  it("is described in steps, more of them for more people", () => {
    const [few, many] = [100, 600].map((size) => [...runSteps(ofSize(size))].length);
    expect(many).toBeGreaterThan(2 * few);
  });

  it("gives its later sheets only their lists, which say so and still read back", () => {
    const run = ofSize(300, 40);
    const formulaCounts: number[] = [];
    let last: SheetDescription | undefined;
    for (const sheet of describeRun(run)) {
      formulaCounts.push(sheet.rows.flat().filter(isFormula).length);
      if (sheet.name === "Run 1 Solution 40") last = sheet;
    }
    expect(formulaCounts.reduce((sum, count) => sum + count)).toBeLessThan(220_000);
    expect([formulaCounts[20] > 5000, formulaCounts[39]]).toEqual([true, 3]);
    expect(
      inSight(last!)
        .slice(3, 5)
        .map(([, words]) => words),
    ).toEqual([expect.stringMatching(/so large/), "Valid when generated."]);
    expect(readSolution(gridOf(last!), run.inputs.department).solution).toEqual(run.result.solutions[0].solution);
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

  it("are seen in a term or a section", () => {
    const [year] = gridsOf(yearRun());
    expect([withCell(year, "C8", "Spring"), withCell(year, "D8", "002")].map(wasEdited)).toEqual([true, true]);
  });
});
