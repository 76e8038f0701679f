import { excelWorkbook } from "../../src/excel/excel-workbook";
import { compareSolutions } from "../../src/report/compare/comparison";
import { scaleOf } from "../../src/report/compare/scale";
import { whatSetsApart } from "../../src/report/compare/sets-apart";
import { concessionWords, factWords } from "../../src/report/compare/wishes";
import { describeRun, type Run } from "../../src/report/run";
import { closeExcel, openExcel } from "../host/jsdom";
import { SimulatedWorkbook } from "../host/workbook/workbook";
import { calculated, formulaResults, gridsOf, inputsOf, rowFrom, solutionOf, tableOf, withCell } from "./fixtures";
import { given, WISHFUL, WISHFUL_PLAN, wishfulRun } from "./wishful";
import { yearRun } from "./year";

const inputs = inputsOf(WISHFUL);
const { department } = inputs;
const [plan, kinder] = [WISHFUL_PLAN, given({ 0: "Wen Okoro" })].map((rows) => solutionOf(inputs, rows));

afterAll(closeExcel);

describe("a solution in words", () => {
  it("leads with first choices and times", () => {
    expect(factWords(department, plan)).toBe("3 of 7 first choices; 0 of 2 people get the times they asked for.");
    expect(concessionWords(department, plan)).toBe("1 of the chair's wishes is not met.");
    expect(factWords(department, kinder)).toContain("1 of 2 people get the times");
  });

  it("tells who gets worse times, also where only sections are traded", () => {
    expect(whatSetsApart(department, plan, kinder)).toMatch(/^Odile Fenn .*a third choice and gets worse times/);
    const traded = solutionOf(inputs, given({ 0: "Wen Okoro", 6: "Odile Fenn" }));
    expect(whatSetsApart(department, traded, plan)).toBe(
      "Wen Okoro teaches MUS 101 section 001 (Fall) instead of MUS 101 section 002 (Fall), and so moves down to a " +
        "third choice; Odile Fenn gets better times.",
    );
    const { alerts, changes } = compareSolutions(department, traded, plan);
    expect(changes).toMatchObject([{ instructor: "Odile Fenn", outcome: "untimely" }, { outcome: "better" }]);
    expect(alerts).toEqual([expect.stringContaining("Monday at 08:00"), expect.stringContaining("back to back")]);
  });

  it("is no nearer the ideal for a lower cost of wishes, and counts what a prefer rule could add", () => {
    const percentAt = (wishCost: number) => scaleOf(department, kinder, { wishCost })!.percent;
    expect(scaleOf(department, kinder)!.ideal).toBe(3 * 16 + 4 * 6);
    expect([0, 2, 4].map(percentAt)).toEqual([38, 38, 27]);
  });

  it("has the score and each unmet wish in the summary", () => {
    const summary = gridsOf(wishfulRun([given({ 0: "Wen Okoro" }), WISHFUL_PLAN]))[2];
    expect([rowFrom(summary, "Score", 2), rowFrom(summary, "Metric", 2)]).toEqual([[28, 0], undefined]);
    expect(rowFrom(summary, "Odile Fenn", 2, 1)).toEqual([
      "all met",
      expect.stringMatching(/^► Teaches MUS 101.*\nHas /),
    ]);
  });

  it("has nothing of all this where the score is the metric", () => {
    expect(
      JSON.stringify(
        gridsOf(yearRun())
          .slice(0, 2)
          .map(({ rows }) => rows.slice(1)),
      ),
    ).not.toMatch(/Score (now|when)|"Score"|Timing|not met|asked for\./);
  });
});

describe("a sheet's own formulas", () => {
  function opened(run: Run) {
    const sheets = describeRun(run);
    const book = calculated([sheets[0], sheets.at(-1)!]);
    const now = () => book.values(sheets[0].name);
    const problemsWith = (row: number, ...cells: any[]) => {
      const before = sheets[0].rows[row - 1].slice(0, cells.length) as any[];
      book.type(sheets[0].name, `A${row}`, cells);
      const found = [...tableOf(now(), "Problem").flat(), ...tableOf(now(), "Status").flat().filter(isFault)];
      book.type(sheets[0].name, `A${row}`, before);
      return found;
    };
    return { sheet: sheets[0], now, problemsWith };
  }
  const isFault = (status: unknown) => String(status).startsWith("✗");
  let usual: ReturnType<typeof opened>;
  beforeAll(() => (usual = opened(wishfulRun())));

  it("know narrowed wishes and unwanted times, and give the score only as it was generated", () => {
    const { stored, actual } = formulaResults(usual.sheet, usual.now());
    expect(actual).toEqual(stored);
    expect(tableOf(usual.now(), "Choice").flat()).toEqual([3, 1, 2, 2, 3, 1, 1]);
    expect(tableOf(usual.now(), "Instructor", "Timing").filter(([, words]) => words)).toEqual([
      ["Odile Fenn", "not as asked"],
      ["Ravi Stone", "not as asked"],
    ]);
    expect(
      usual
        .now()
        .rows.slice(2, 4)
        .map((row) => row.slice(0, 2)),
    ).toEqual([
      ["Score when generated", 0],
      ["Score now", "Needs the add-in"],
    ]);
  });

  it.each([
    [10, ["Wen Okoro"], ["Goes with MUS 202 (Spring)", "Goes with MUS 201 (Fall)"]],
    [8, ["Ravi Stone"], ["Unavailable at this time"]],
    [15, ["Wen Okoro", "MUS 330"], ["At the same time as Wen Okoro", "At the same time as Odile Fenn"]],
    [
      15,
      ["Ravi Stone", "MUS 330"],
      [expect.stringMatching(/^Clash/), expect.stringMatching(/^Clash/), "✗ New preps over by 1"],
    ],
  ])("find what row %i as %j breaks", (row, cells, problems) => {
    expect(usual.problemsWith(row, ...cells)).toEqual(problems);
  });

  it("do not check a finished term again, and do not let it change", () => {
    const rows = given({ 0: "Ravi Stone" });
    const from = { name: "Plan 1", baseline: { solution: solutionOf(inputs, rows), lapsed: [] } };
    const { now, problemsWith } = opened({ ...wishfulRun([rows], { finished: ["Fall"] }), from });
    expect(tableOf(now(), "Problem")).toEqual([]);
    expect(problemsWith(14, "Odile Fenn")).toEqual(["That term is over, so this cannot change"]);
  });
});

test("with the add-in, the score follows edits and the run's cost of a wish, and Check knows finished terms", async () => {
  const workbook = new SimulatedWorkbook(WISHFUL.with(2, withCell(WISHFUL[2], "D4", "Fall: TR")));
  await openExcel(workbook, { functions: true });
  const from = { name: "Plan 1", baseline: { solution: plan, lapsed: [] } };
  await excelWorkbook.addSheets(describeRun({ ...wishfulRun(undefined, { wishCost: 3, finished: ["Fall"] }), from }));
  const shown = async () => (await workbook.values("Run 1 Solution 1", "B4:B5")).flat();
  expect(await shown()).toEqual([-12, "Valid"]);
  expect(await workbook.values("Run 1 Solution 1", "F13:F14")).toEqual([[1], [1]]);
  workbook.enter("Run 1 Solution 1", "A8", "Wen Okoro");
  expect(await shown()).toEqual([24, expect.stringContaining("that term is over")]);
});
