import { changeOptions } from "../../src/taskpane/actions/change-settings";
import { generate, replanFrom, showTradeoffs, tryAgain } from "../../src/taskpane/actions/generate";
import { retryWrite } from "../../src/taskpane/actions/write-run";
import { shownRun, shownSolutions } from "../../src/taskpane/state/selectors";
import { verdictOf } from "../../src/taskpane/state/verdict";
import { WorkbookError } from "../../src/workbook/workbook-error";
import { GEOLOGY, SHORT_OF_STAFF } from "./geology";
import { paneOver, workbookOf } from "./in-memory";

const PIA_ON_LEAVE = [
  { cell: "B3", expected: "1+1", value: 0 },
  { cell: "C3", expected: 1, value: null },
];

test("an impossible department is one message, and one click gives a plan with what to hire for", async () => {
  const pane = paneOver(workbookOf(SHORT_OF_STAFF));
  await generate(pane);
  const { notice, failure } = pane.store.get();
  expect([notice.intent, failure.result.problems.length]).toEqual(["quiet", 1]);
  await tryAgain(pane, failure.attempt, { allowUnstaffed: true });
  expect(verdictOf(shownSolutions(pane.store.get())[0]).words).toBe("Proven best · 1 section to hire for");
});

test("that click is not offered where it would not help", async () => {
  const Rules = [
    ["Instructor", "Course", "Rule"],
    ["Ravi Menon", "GEO 210", "must"],
  ];
  const pane = paneOver(workbookOf({ ...GEOLOGY, Rules }));
  await generate(pane);
  const { words, result } = pane.store.get().failure;
  expect([words, Boolean(result.unstaffedWouldHelp)]).toEqual(["No assignment is possible as things stand.", false]);
});

test("an impossible re-plan is still a re-plan with sections unstaffed", async () => {
  const pane = paneOver(workbookOf(GEOLOGY));
  await generate(pane);
  await pane.workbook.editCells("Instructors", PIA_ON_LEAVE);
  await replanFrom(pane, { sheetId: shownSolutions(pane.store.get())[0].id, name: "Run 1 Solution 1", finished: [] });
  await tryAgain(pane, pane.store.get().failure.attempt, { allowUnstaffed: true });
  const state = pane.store.get();
  expect(shownSolutions(state)[0].from.name).toBe("Run 1 Solution 1");
});

test("trade-offs are exact and named for their aims, and Generate still ranks", async () => {
  const pane = paneOver(workbookOf(GEOLOGY));
  await pane.connect();
  await changeOptions(pane, { method: "hungarian", tradeoffs: true });
  await showTradeoffs(pane);
  const views = shownSolutions(pane.store.get());
  expect(views[0].label).toMatch(/^Best metric/);
  expect(views.flatMap(({ generated }) => generated.aims).sort()).toEqual([
    "even",
    "fair",
    "few-preps",
    "fill",
    "metric",
  ]);
  expect(views.every(({ generated }) => generated.proven)).toBe(true);

  await generate(pane);
  expect(shownRun(pane.store.get()).options).toMatchObject({ method: "hungarian", tradeoffs: false });
});

test("solutions that could not be written outlast a later run that finds none", async () => {
  const pane = paneOver(workbookOf(GEOLOGY));
  jest.spyOn(pane.workbook, "addSheets").mockRejectedValueOnce(new WorkbookError("protected", "It is protected."));
  await generate(pane);
  const { draft } = pane.store.get();
  await pane.workbook.editCells("Instructors", PIA_ON_LEAVE);
  await generate(pane);
  expect(pane.store.get().failure).not.toBeNull();
  expect(pane.store.get().draft).toBe(draft);
  await retryWrite(pane, draft);
  expect(shownSolutions(pane.store.get())[0].generated.metric).toBe(22);
});
