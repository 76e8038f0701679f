import { DEFAULT_OPTIONS } from "../../src/model/options";
import { changesBetween } from "../../src/report/changes";
import { describeRun } from "../../src/report/run";
import { BEST, grid, gridsOf, inputsOf, type Row, rowFrom, runOf, solutionOf } from "./fixtures";
import { PLAN, YEAR, yearRun } from "./year";

const inputs = inputsOf();
const summaryOf = (run = runOf()) => gridsOf(run).at(-2)!;

const baseline = {
  solution: solutionOf(inputs, BEST.slice(1)),
  lapsed: [
    { instructor: "Ines Varga", instructorIndex: 0, course: "GEO 999", load: 1 },
    { instructor: "Ola Berg", course: "GEO 310", load: 1 },
  ],
};

describe("the summary", () => {
  it("sets scores and people side by side, and marks differences with a sign", () => {
    const summary = summaryOf(runOf(inputs, [BEST, [["Ines Varga", "GEO 320", 1], ...BEST.slice(1)]]));
    expect(rowFrom(summary, "Metric", 2)).toEqual([12, 10]);
    expect(rowFrom(summary, "Sections at second choice", 2)).toEqual([0, 1]);
    expect(rowFrom(summary, "Ines Varga", 2)).toEqual(["GEO 310 (1)", "► GEO 320 (1)"]);
    expect(rowFrom(summary, "Pia Lund", 2)).toEqual(["GEO 101 (1)", "GEO 101 (1)"]);
  });

  it("says which electives run, and who wanted the others", () => {
    expect(rowFrom(summaryOf(), "GEO 310 Volcanoes", 2)).toEqual(["runs", "► not run; wanted by 2"]);
    expect(rowFrom(summaryOf(), "Not run; nobody listed them", 1)).toEqual(["GEO 610"]);
    expect(rowFrom(summaryOf(runOf(inputs, [BEST])), "Wanted, but not run", 1)).toEqual(["GEO 320 by 2"]);
  });

  it("gives each person's year by term, with times and limits", () => {
    const summary = summaryOf(yearRun());
    expect(rowFrom(summary, "Wen Okoro", 1)).toEqual([
      "Fall: 3 credits\n  ART 101-002 TR 13:00\nTotal: 3 of 6 credits",
    ]);
    expect(rowFrom(summary, "Ravi Stone", 1)).toEqual([
      "Fall: 4 of 4\n  ART 210 MW 09:30\nAll year\n  ART 499\nTotal: 5 of 8 credits",
    ]);
  });

  it("marks the lines that differ, not the whole of a person's year", () => {
    const summary = summaryOf(yearRun([PLAN, PLAN.with(2, ["Odile Fenn", "ART 340", 1, "Spring", "001"])]));
    expect(String(rowFrom(summary, "Odile Fenn", 2)![1]).match(/►.*/g)).toEqual(["► ART 340 TR 09:00"]);
  });

  it("marks a class that moves to the same hour of another term", () => {
    const inFall: Row[] = [["Wen Okoro", "ART 101", 1, "Fall", "001"]];
    const inSpring: Row[] = [["Wen Okoro", "ART 101", 1, "Spring", "001"]];
    const run = runOf(inputsOf([grid("Courses", YEAR[0].rows.toSpliced(2, 1)), ...YEAR.slice(1)]), [inFall, inSpring]);
    expect(rowFrom(summaryOf(run), "Wen Okoro", 2)![1]).toContain("► ART 101 MWF 09:00");
  });

  it("says what to hire for, and who is under their minimum", () => {
    const summary = summaryOf(yearRun([PLAN.slice(2), PLAN], { allowUnstaffed: true }));
    expect(rowFrom(summary, "Sections to hire for", 2)).toEqual([2, 0]);
    expect(rowFrom(summary, "ART 101 (Spring) Looking\nMWF 09:00-09:50", 2)).toEqual(["1 section", "► staffed"]);
    expect(rowFrom(summary, "Odile Fenn", 1)).toEqual([expect.stringContaining("under the minimum of 6")]);
  });

  it("prints five solutions to a page, and more on more pages", () => {
    const pages = (count: number) => describeRun(yearRun(Array(count).fill(PLAN))).at(-2)!.print!.pagesWide;
    expect([1, 5, 12].map(pages)).toEqual([1, 1, 3]);
  });

  it("gives the options, and the gap of an unproven solution", () => {
    const run = runOf(inputs, [BEST], { options: { ...DEFAULT_OPTIONS, objective: "fair", seed: 9 } });
    const solutions = [{ ...run.result.solutions[0], proven: false, gap: 3 }];
    const summary = summaryOf({ ...run, result: { ...run.result, solutions } });
    expect(rowFrom(summary, "Proof", 1)).toEqual(["not proven: within 3 of the best"]);
    expect(rowFrom(summary, "Objective", 1)).toEqual(["fair, giving up at most 5% of the best metric"]);
    expect(rowFrom(summary, "Seed for ties", 1)).toEqual([9]);
  });

  it("loses no word of a long problem, also with no solution", () => {
    const message = Array.from({ length: 80 }, (_, n) => `word${n}`).join(" ");
    const problems = [{ severity: "error", code: "conflict", message, sheet: "Rules", cell: "A4" }] as const;
    const { rows } = gridsOf(runOf(inputs, [], { result: { status: "infeasible", solutions: [], problems } }))[0];
    const lines = rows.map((row) => String(row[1])).filter((line) => /word\d/.test(line));
    expect(lines.length).toBeGreaterThan(3);
    expect(lines.map((line) => line.trim()).join(" ")).toBe(`Rules A4: ${message}`);
  });

  it("says first when a re-plan cancels an elective", () => {
    const from = { name: "Autumn", baseline: { solution: solutionOf(inputs, BEST), lapsed: [] } };
    const summary = summaryOf(runOf(inputs, [[["Ines Varga", "GEO 320", 1], ...BEST.slice(1)], BEST], { from }));
    expect(rowFrom(summary, "Take note", 1)).toEqual(["GEO 310 Volcanoes is cancelled."]);
    expect(rowFrom(summary, "Ines Varga", 2)).toEqual([expect.stringMatching(/^\(moves down/), "no change"]);
  });

  it("lists who changes in a re-plan", () => {
    const summary = summaryOf(runOf(inputs, [BEST], { from: { name: "Autumn", baseline } }));
    expect(rowFrom(summary, "Ines Varga", 1)).toEqual([
      "(neither gains nor loses)\nGives up GEO 999 (1), no longer offered\nTakes GEO 310 (1) Volcanoes, first choice",
    ]);
    expect(rowFrom(summary, "Re-planned from", 1)).toEqual(["Autumn"]);
  });
});

it("tells changes, with the people and courses that have gone", () => {
  expect(changesBetween(inputs.department, baseline, solutionOf(inputs, BEST))).toEqual([
    { instructor: "Ines Varga", from: "GEO 999 (1)", to: "GEO 310 (1)" },
    { instructor: "Ola Berg", from: "GEO 310 (1)", to: "no longer here" },
  ]);
});
