import { describeExample } from "../../src/report/setup/setup";
import { generate } from "../../src/taskpane/actions/generate";
import { cardsOf } from "../../src/taskpane/state/cards";
import { shownSolutions } from "../../src/taskpane/state/selectors";
import { paneOver, workbookOf } from "./in-memory";
import { BEST, PHYSICS } from "./physics";

test("solutions that score alike each have a sentence of their own", async () => {
  const pane = paneOver(workbookOf({}));
  await pane.workbook.addSheets(describeExample([], "halves"));
  await generate(pane);
  const cards = cardsOf(shownSolutions(pane.store.get()));
  expect(new Set(cards.map(({ scale }) => scale.percent)).size).toBe(1);
  expect(new Set(cards.map(({ sentence }) => sentence)).size).toBe(5);
});

test("a fuller list of the user's own does not lower the run's percentages", async () => {
  const Own = [["Instructor", "Course", "Load"], ...BEST, ["Wen Zhao", "PH 302", 1]];
  const pane = paneOver(workbookOf({ ...PHYSICS, Own }));
  await generate(pane);
  const cards = cardsOf(shownSolutions(pane.store.get()));
  expect([cards[0].scale.percent, cards.at(-1).view.label]).toEqual([100, "Own"]);
});
