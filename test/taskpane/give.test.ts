import { teachingWords } from "../../src/model/words";
import { takersOf } from "../../src/solve/adjust/takers";
import { generate } from "../../src/taskpane/actions/generate";
import { give } from "../../src/taskpane/actions/give";
import { undo } from "../../src/taskpane/actions/undo";
import { holdingNamed } from "../../src/taskpane/state/holdings";
import { lastStepOn, shownSolutions } from "../../src/taskpane/state/selectors";
import { verdictOf } from "../../src/taskpane/state/verdict";
import { GEOLOGY } from "./geology";
import { paneOver, workbookOf } from "./in-memory";

const SECTION_B = { instructor: "Orla Venn", course: "GEO 110", term: "Fall", section: "B", load: 1 };
const VOLCANOES = { instructor: "Pia Lund", course: "GEO 330", term: "Spring", section: "A", load: 1 };

async function afterRun() {
  const pane = paneOver(workbookOf(GEOLOGY));
  await generate(pane);
  const view = () => shownSolutions(pane.store.get())[0];
  function giftOf(row: typeof SECTION_B, to: string) {
    const { id, standing } = view();
    const { department, baseline } = standing;
    const given = holdingNamed(department, baseline.solution, row);
    const { takers } = takersOf(department, {}, baseline.solution, given);
    const taker = takers.find(({ instructor }) => department.instructors[instructor].name === to);
    return { sheetId: id, standing, taker };
  }
  return {
    pane,
    view,
    giftOf,
    step: () => lastStepOn(pane.store.get(), view()),
    notice: () => pane.store.get().notice?.text,
    teachings: () => view().standing.baseline.solution.map((each) => teachingWords(view().standing.department, each)),
  };
}

test("hand-overs cost what was said, and undoing each in turn restores the proof", async () => {
  const { pane, view, giftOf, step, teachings } = await afterRun();
  const before = teachings();
  const first = giftOf(SECTION_B, "Ravi Menon");
  await give(pane, first);
  expect(step().words).toBe("Gave GEO 110 section B (Fall) to Ravi Menon.");
  expect([first.taker.cost, view().standing.metric]).toEqual([2, 20]);

  await give(pane, giftOf(VOLCANOES, "Ravi Menon"));
  expect(step().words).toBe("Gave GEO 330 (Spring) to Ravi Menon, in exchange for GEO 220 (Spring).");
  expect(teachings().slice(1, 3)).toEqual([
    "GEO 210 (Fall), GEO 220 (Spring)",
    "GEO 110 section B (Fall), GEO 330 (Spring)",
  ]);
  expect(verdictOf(view()).words).toBe("Valid · edited by hand · metric was 22");

  await undo(pane, step());
  await undo(pane, step());
  expect([teachings(), verdictOf(view()).words, step()]).toEqual([before, "Proven best", undefined]);
});

test.each([
  ["the solution", "Run 1 Solution 1", { cell: "A13", expected: "Ravi Menon", value: "Pia Lund" }],
  ["the inputs", "Instructors", { cell: "B4", expected: "1+1", value: "0+1" }],
])("nothing is given once a co-author has changed %s", async (_, sheet, edit) => {
  const { pane, giftOf, step, notice, teachings } = await afterRun();
  const gift = giftOf(SECTION_B, "Ravi Menon");
  expect(await pane.workbook.editCells(sheet, [edit])).toBe(true);
  await give(pane, gift);
  expect(notice()).toMatch(/^The sheets have changed meanwhile/);
  expect(teachings()[0]).toContain("section B");
  expect(step()).toBeUndefined();
});

test("Undo does not overwrite what somebody has typed since", async () => {
  const { pane, giftOf, step, notice, teachings } = await afterRun();
  await give(pane, giftOf(SECTION_B, "Ravi Menon"));
  const { cell } = step().edits.find(({ value }) => value === "Ravi Menon");
  await pane.workbook.editCells("Run 1 Solution 1", [{ cell, expected: "Ravi Menon", value: "Pia Lund" }]);
  await undo(pane, step());
  expect(notice()).toBe("Those cells have changed since, so nothing was undone.");
  expect(teachings()[1]).toContain("section B");
});
