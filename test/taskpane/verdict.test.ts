import { generate } from "../../src/taskpane/actions/generate";
import type { Pane } from "../../src/taskpane/pane";
import { shownSolutions } from "../../src/taskpane/state/selectors";
import { verdictOf } from "../../src/taskpane/state/verdict";
import { reread } from "../../src/taskpane/sync/reread";
import { GEOLOGY } from "./geology";
import { paneOver, workbookOf } from "./in-memory";
import { PHYSICS } from "./physics";

function firstVerdict(pane: Pane) {
  return verdictOf(shownSolutions(pane.store.get())[0]);
}

async function afterEdit(sheet: string, cell: string, from: string | number, to: string | number) {
  const pane = paneOver(workbookOf(PHYSICS));
  await generate(pane);
  expect(firstVerdict(pane)).toEqual({ severity: "fine", words: "Proven best" });
  expect(await pane.workbook.editCells(sheet, [{ cell, expected: from, value: to }])).toBe(true);
  await reread(pane, { staleIds: [...pane.store.get().views.keys()] });
  return firstVerdict(pane);
}

test.each([
  ["Preferences", "E7", "PH 301", "PH 302", "fine", "Valid · metric was 16"],
  ["Preferences", "E6", "PH 302", "PH 301", "fine", "Valid"],
  ["Preferences", "B6", 2, "many", "note", "Cannot be checked now"],
  ["Run 1 Solution 1", "C8", 1, "lots", "error", "1 problem · edited by hand"],
  ["Run 1 Solution 1", "A11", "Wen Zhao", "Wen Zhou", "error", "2 problems · edited by hand · metric was 16"],
])("the proof is no longer claimed once %s %s goes from %s to %s", async (sheet, cell, from, to, severity, words) => {
  expect(await afterEdit(sheet, cell, from, to)).toEqual({ severity, words });
});

test("a solution that had to leave people idle keeps its proof", async () => {
  const Rules = [
    ["Course", "Rule"],
    ["PH 301; PH 302; PH 601", "never"],
  ];
  const Instructors = [
    ["Name", "Category"],
    ...["Olu Bankole", "Pia Lund", "Ravi Menon", "Sam Oduya"].map((name) => [name, 2]),
  ];
  const pane = paneOver(workbookOf({ ...PHYSICS, Instructors, Rules }));
  await generate(pane);
  expect(firstVerdict(pane)).toEqual({ severity: "warning", words: "Proven best · 2 without teaching" });
});

test("so does one that had to leave somebody under their minimum", async () => {
  const Instructors = GEOLOGY.Instructors.map((row) =>
    row[0] === "Sam Oduya" ? ["Sam Oduya", 2, 2, "before 3pm"] : row,
  );
  const pane = paneOver(workbookOf({ ...GEOLOGY, Instructors }));
  await generate(pane);
  expect(firstVerdict(pane)).toEqual({ severity: "warning", words: "Proven best · 1 under their minimum" });
});
