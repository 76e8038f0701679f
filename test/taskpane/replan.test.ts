import { FileWorkbook } from "../../src/files/file-workbook";
import { readFiles } from "../../src/files/read/read-files";
import { changeOptions } from "../../src/taskpane/actions/change-settings";
import { askToReplan, drawAgain, generate, showTradeoffs } from "../../src/taskpane/actions/generate";
import { markLeave } from "../../src/taskpane/actions/leave";
import { showRun } from "../../src/taskpane/actions/navigate";
import { askToRemove } from "../../src/taskpane/actions/runs";
import type { Pane } from "../../src/taskpane/pane";
import { notesOn, shownRun } from "../../src/taskpane/state/selectors";
import { verdictOf } from "../../src/taskpane/state/verdict";
import { reread } from "../../src/taskpane/sync/reread";
import { YEAR } from "../released/fixtures";
import { agree, cards, downloadedAndOpened, giveTo, replan, rowsOf } from "./chair";
import { ROOMY } from "./geology";
import { paneOver, workbookOf } from "./in-memory";
import fs from "node:fs";

/** The chair hands on a Fall class against the scores, and then Ravi goes on leave for Spring. */
async function afterLeave() {
  const pane = paneOver(workbookOf(ROOMY));
  await pane.connect();
  await changeOptions(pane, { count: 2 });
  await generate(pane);
  await giveTo(pane, "GEO 110 section B (Fall)", "Ravi Menon");
  await markLeave(pane, "Ravi Menon", "Spring");
  return { pane, start: cards(pane)[0] };
}

const startsOf = (pane: Pane) => cards(pane).map((view) => rowsOf(view, undefined, view.from.baseline.solution));

test.each([[["Fall"]], [[]]])("a Spring leave keeps the chair's Fall, with %j over", async (finished) => {
  const { pane, start } = await afterLeave();
  await replan(pane, start.id, finished);
  expect(shownRun(pane.store.get()).options).toMatchObject({ finished, keepAssignments: true });
  expect(rowsOf(cards(pane)[0], "Fall")).toEqual(rowsOf(start, "Fall"));
  expect(rowsOf(cards(pane)[0], "Spring").join()).not.toContain("Ravi");
});

test("a term that is over is not checked again, and is offered as over the next time", async () => {
  const { pane, start } = await afterLeave();
  await pane.workbook.editCells("Instructors", [{ cell: "B3", expected: "1+1", value: "0+1" }]);
  await replan(pane, start.id, ["Fall"]);
  const again = await downloadedAndOpened(pane);
  expect(rowsOf(cards(again)[0], "Fall")).toContain("Pia Lund: GEO 210 A (Fall)");
  expect(cards(again)[0].broken.map(({ code }) => code)).not.toContain("overloaded-in-term");
  expect(again.store.get().settings.options).toMatchObject({ finished: [], keepAssignments: false });
  await askToReplan(again, cards(again)[0].id);
  expect(again.store.get().pendingReplan.finished).toEqual(["Fall"]);
});

test("trade-offs and Draw again stay re-plans, even once the start's sheet has gone", async () => {
  const { pane, start } = await afterLeave();
  await replan(pane, start.id, ["Fall"]);
  await askToRemove(pane, pane.store.get().contents.runs[1].id);
  await agree(pane);
  for (const [act, run, tradeoffs] of [
    [drawAgain, 3, false],
    [showTradeoffs, 4, true],
    [drawAgain, 5, true],
  ] as const) {
    await act(pane);
    const options = { tradeoffs, finished: ["Fall"], keepAssignments: true };
    expect(shownRun(pane.store.get())).toMatchObject({ run, from: "Run 1 Solution 1", options });
    expect(startsOf(pane)).toEqual(cards(pane).map(() => rowsOf(start)));
    expect(cards(pane).map((view) => rowsOf(view, "Fall"))).toEqual(cards(pane).map(() => rowsOf(start, "Fall")));
  }
});

test("a re-plan is still shown as one, with its notes, after a later run and reopening", async () => {
  const { pane, start } = await afterLeave();
  await changeOptions(pane, { objective: "fair" });
  await replan(pane, start.id, ["Fall"]);
  const seen = ({ store }: Pane, run = shownRun(store.get())) => [run.from, notesOn(run, store.get())];
  const before = [seen(pane), verdictOf(cards(pane)[0]), startsOf(pane)];
  expect(seen(pane)[1]).toContainEqual(expect.objectContaining({ code: "fairness" }));
  expect(verdictOf(cards(pane)[0]).words).toMatch(/fewest changes/i);

  await changeOptions(pane, { count: 1 });
  await generate(pane);
  expect(cards(pane)[0].from).toBeUndefined();
  const again = await downloadedAndOpened(pane);
  await showRun(again, again.store.get().contents.runs[1]);
  expect([seen(again), verdictOf(cards(again)[0]), startsOf(again)]).toEqual(before);
});

test("a re-plan's later solutions are real alternatives, and none only adds changes to the first", async () => {
  const { pane, start } = await afterLeave();
  await changeOptions(pane, { count: 5 });
  await replan(pane, start.id, ["Fall"]);
  const added = cards(pane).map((view) => rowsOf(view).filter((row) => !rowsOf(start).includes(row)));
  expect(added.length).toBeGreaterThan(1);
  expect(added.slice(1).filter((rows) => added[0].every((row) => rows.includes(row)))).toEqual([]);
});

test("somebody who has left the sheets stays in a re-plan's start", async () => {
  const { pane, start } = await afterLeave();
  for (const name of ["Instructors", "Preferences"]) {
    await pane.workbook.editCells(name, [{ cell: "A3", expected: "Pia Lund", value: "Wen Zhao" }]);
  }
  await replan(pane, start.id);
  const { lapsed } = cards(await downloadedAndOpened(pane))[0].from.baseline;
  expect(lapsed.map(({ instructor, course }) => `${instructor} ${course}`)).toEqual([
    "Pia Lund GEO 210",
    "Pia Lund GEO 330",
  ]);
});

test("a re-plan that version 1.0 wrote is known by its summary", async () => {
  const workbook = new FileWorkbook();
  workbook.open(readFiles([{ name: "year.xlsx", bytes: fs.readFileSync(YEAR.xlsx) }]).grids);
  const pane = paneOver(workbook);
  await pane.connect();
  expect((await reread(pane)).runs.map(({ from }) => from)).toEqual(["Run 1 Solution 1", undefined]);
  expect(verdictOf(cards(pane)[0]).words).toMatch(/fewest changes/i);
});

test("a Spring leave marks only Spring rows", async () => {
  const pane = paneOver(workbookOf(ROOMY));
  await generate(pane);
  await markLeave(pane, "Orla Venn", "Spring");
  const { breaches, department } = cards(pane)[0].standing;
  expect(breaches.map(({ code }) => code)).toEqual(["overloaded", "overloaded-in-term"]);
  const terms = breaches.flatMap(({ classes }) => classes.map((k) => department.terms[department.classes[k].term]));
  expect(new Set(terms)).toEqual(new Set(["Spring"]));
});
