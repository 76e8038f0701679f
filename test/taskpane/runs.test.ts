import ExcelJS from "exceljs";
import { FileWorkbook } from "../../src/files/file-workbook";
import { readFiles } from "../../src/files/read/read-files";
import { DEFAULT_OPTIONS } from "../../src/model/options";
import { solve } from "../../src/solve/solve";
import { changeOptions } from "../../src/taskpane/actions/change-settings";
import { generate } from "../../src/taskpane/actions/generate";
import { markLeave, undoLeave } from "../../src/taskpane/actions/leave";
import { show, showRun } from "../../src/taskpane/actions/navigate";
import { askToRemove, askToRemoveEarlier } from "../../src/taskpane/actions/runs";
import { createPane } from "../../src/taskpane/create-pane";
import { pack } from "../../src/taskpane/solver/packed";
import { comparedSolutions, shownRun } from "../../src/taskpane/state/selectors";
import { prospectWords } from "../../src/taskpane/state/verdict";
import { agree, cards, giveTo } from "./chair";
import { ROOMY } from "./geology";
import { paneOver, workbookOf } from "./in-memory";

async function withRuns(count: number, workbook = workbookOf(ROOMY)) {
  const pane = paneOver(workbook);
  await pane.connect();
  await changeOptions(pane, { count: 2 });
  for (let run = 0; run < count; run++) await generate(pane);
  const run = (number: number) => pane.store.get().contents.runs.find((one) => one.run === number);
  return { pane, run, numbers: () => pane.store.get().contents.runs.map((one) => one.run) };
}

/** The department in a file of the chair's own, with these formulas. */
async function ownFile(...formulas: [sheet: string, cell: string, formula: string, result: number][]) {
  const book = new ExcelJS.Workbook();
  for (const [name, rows] of Object.entries({ ...ROOMY, Budget: [["Notes"]] })) book.addWorksheet(name).addRows(rows);
  for (const [sheet, cell, formula, result] of formulas)
    book.getWorksheet(sheet).getCell(cell).value = { formula, result };
  const bytes = new Uint8Array(await book.xlsx.writeBuffer());
  const workbook = new FileWorkbook();
  workbook.open(readFiles([{ name: "own.xlsx", bytes }]).grids, bytes);
  return workbook;
}

test("Compare leaves an old run's pair, but keeps one that reaches into the run in view", async () => {
  const { pane, run } = await withRuns(1);
  const compared = () => comparedSolutions(pane.store.get()).map(({ sheet }) => sheet.name);
  const [first, second] = cards(pane).map(({ id }) => id);
  await show(pane, { comparedIds: [second, first] });
  await generate(pane);
  expect(compared()).toEqual(["Run 2 Solution 1", "Run 2 Solution 2"]);

  await show(pane, { comparedIds: [first, cards(pane)[1].id] });
  await showRun(pane, run(1));
  expect(compared()).toEqual(["Run 1 Solution 1", "Run 2 Solution 2"]);
  expect((await pane.workbook.selection()).sheet).toBe("Run 1 Solution 1");
});

test("Remove this run names the chair's formulas, and Remove earlier runs spares whatever is in use", async () => {
  const { pane, run, numbers } = await withRuns(5, await ownFile(["Budget", "B2", "'Run 1 Summary'!B7*2", 0]));
  await askToRemove(pane, run(1).id);
  expect(pane.store.get().confirmation.warnings).toEqual([
    expect.stringMatching(/formulas in Budget B2 point at run 1/),
  ]);

  await showRun(pane, run(3));
  await giveTo(pane, "GEO 110 section B (Fall)", "Ravi Menon");
  await showRun(pane, run(5));
  await askToRemoveEarlier(pane);
  expect(pane.store.get().confirmation).toMatchObject({
    title: "Remove runs 2 and 4?",
    text: expect.stringContaining("kept: runs 1 and 3"),
  });
  await agree(pane);
  expect(numbers()).toEqual([5, 3, 1]);
});

test("a leave asks before it replaces a formula, and Undo brings that back", async () => {
  const { pane } = await withRuns(0, await ownFile(["Instructors", "B2", "4-1", 3]));
  const formulas = async () => (await pane.workbook.readFormulas(["Instructors"])).map(({ cell }) => cell);
  await markLeave(pane, "Orla Venn");
  expect(pane.store.get().confirmation.warnings).toEqual(["Instructors B2 holds =4-1, and would become “0”."]);
  expect([await formulas(), pane.store.get().leaves]).toEqual([["B2"], []]);
  await agree(pane);
  expect([await formulas(), pane.store.get().contents.reading.department.instructors[0].maxLoad]).toEqual([[], 0]);
  await undoLeave(pane, pane.store.get().leaves[0]);
  expect(await formulas()).toEqual(["B2"]);
});

test.each([
  { kind: "crashed", reason: "out of memory" },
  { kind: "done", answer: { status: "none-found", solutions: [], problems: [] } },
])("solutions that were on screen outlast a search that ends as %j", async (outcome) => {
  const solver: any = async ({ department, options }: any, { onProgress }: any) => {
    onProgress(pack(await solve(department, options)));
    return outcome;
  };
  const pane = createPane({ workbook: workbookOf(ROOMY), solver });
  await generate(pane);
  expect(cards(pane)).toHaveLength(5);
  expect(shownRun(pane.store.get()).notes.map(({ code }) => code)).toContain("crashed");
});

test("a search says what is left to do, and what waiting could gain", async () => {
  const { pane } = await withRuns(1);
  const { department, baseline } = cards(pane)[0].standing;
  const words = (gaps: (number | "proven")[], extra = {}) => {
    const solutions = gaps.map((gap, at) => ({
      rank: at + 1,
      solution: baseline.solution,
      proven: gap === "proven",
      gap,
    }));
    return prospectWords({
      inputs: { department },
      options: { ...DEFAULT_OPTIONS, count: 2 },
      result: { solutions },
      ...extra,
    } as any);
  };
  expect(words([6, 8])).toBe("Only proving is left. Solution 1 could still gain at most 6 points.");
  expect(words(["proven", 0])).toMatch(/Solution 1 is proven.* Solution 2 can gain no more points/);
  expect(words([1])).toMatch(/looking for 1 more\. Solution 1 could still gain at most 1 point\./);
  expect(words([0, 0], { from: { name: "Plan 1", baseline } })).toMatch(/could still change fewer people/);
});
