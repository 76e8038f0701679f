import { changeOptions } from "../../src/taskpane/actions/change-settings";
import { fixProblem } from "../../src/taskpane/actions/fix-problem";
import { generate } from "../../src/taskpane/actions/generate";
import { answer } from "../../src/taskpane/actions/glossary";
import { setUpSheets } from "../../src/taskpane/actions/set-up";
import type { Pane } from "../../src/taskpane/pane";
import { optionUses } from "../../src/taskpane/state/option-uses";
import { sheetLines } from "../../src/taskpane/state/sheet-lines";
import { reread } from "../../src/taskpane/sync/reread";
import { GEOGRAPHY } from "./geography";
import { paneOver, workbookOf } from "./in-memory";
import { COURSES, PHYSICS, PREFERENCES } from "./physics";

const readingOf = async (pane: Pane) => (await reread(pane)).reading;

test("a shortage is forgotten once the sheets change, even if they then have an error", async () => {
  const pane = paneOver(workbookOf({ ...PHYSICS, Courses: [...COURSES, ["PH 103", "FD_CDC", 9]] }));
  await generate(pane);
  await reread(pane);
  expect(pane.store.get().failure.result.problems).toHaveLength(1);
  await pane.workbook.editCells("Courses", [{ cell: "C8", expected: 9, value: "many" }]);
  expect((await readingOf(pane)).department).toBeNull();
  expect(pane.store.get().failure).toBeNull();
});

test("a wish in the wrong column is moved by its fix", async () => {
  const Preferences = [...PREFERENCES, ["Wen Zhao", 2, "PH 601", "", "", ""]];
  const pane = paneOver(workbookOf({ ...PHYSICS, Preferences }));
  const { sheet, cell, fix } = (await readingOf(pane)).problems.find(({ code }) => code === "wrong-column")!;
  await fixProblem(pane, { sheet: sheet!, cell: cell! }, fix!);
  const [{ rows }] = await pane.workbook.readSheets(["Preferences"]);
  expect(rows.flatMap((row) => (row.includes("PH 601") ? [row.indexOf("PH 601")] : []))).toEqual([5]);
  expect((await readingOf(pane)).problems.map(({ code }) => code)).not.toContain("wrong-column");
});

test("answers given in quick succession end in one Glossary row, and can be taken back", async () => {
  const pane = paneOver(workbookOf(GEOGRAPHY));
  const titles = async () => (await readingOf(pane)).department?.courses.flatMap(({ title }) => title ?? []).length;
  const { columns } = (await readingOf(pane)).sheetViews.find(({ name }) => name === "Courses")!;
  const question = columns.find(({ header }) => header === "Title")!.question!;
  await Promise.all(["Credits", "ignore"].map((means) => answer(pane, question, means)));
  const [{ rows }] = await pane.workbook.readSheets(["Glossary"]);
  expect(rows.filter(([word]) => word === "Title").map(([, means]) => means)).toEqual(["ignore"]);
  expect(await titles()).toBe(0);
  await answer(pane, question, "");
  expect(await titles()).toBe(5);
});

test("a look that the workbook refuses is told with the job's outcome", async () => {
  const workbook = workbookOf({});
  const add = workbook.addSheets.bind(workbook);
  workbook.addSheets = async (sheets) => add(sheets).then(() => ["Excel refused the frozen rows."]);
  const pane = paneOver(workbook);
  await setUpSheets(pane);
  expect(pane.store.get().notice).toEqual({
    intent: "warning",
    text: expect.stringMatching(/^Added Courses.* Excel refused the frozen rows\.$/),
  });
});

test("who teaches a section changes the reading at once, and comes back with a run", async () => {
  const workbook = workbookOf(GEOGRAPHY);
  const isSplit = ({ store }: Pane) => store.get().contents!.reading.department!.classes[0].split;
  const pane = paneOver(workbook);
  await pane.connect();
  expect(isSplit(pane)).toBe(false);
  await changeOptions(pane, { split: "halves", count: 1 });
  expect(isSplit(pane)).toBe(true);

  await generate(pane);
  await workbook.saveSetting("allot.settings", undefined);
  const downloaded = paneOver(workbook);
  await downloaded.connect();
  expect(isSplit(downloaded)).toBe(true);
});

test("options that could change nothing are known to be of no use", async () => {
  const Courses = [["Course code"], ["GEO 110"], ["GEO 220"]];
  const Preferences = [
    ["Name", "Exact load", "Choice 1", "Choice 2"],
    ["Orla Venn", 1, "GEO 110", "GEO 220"],
    ["Pia Lund", 1, "GEO 220", "GEO 110"],
  ];
  const usesOf = async (sheets: Parameters<typeof workbookOf>[0]) =>
    Object.entries(optionUses((await readingOf(paneOver(workbookOf(sheets)))).department)).flatMap(([name, isUsed]) =>
      isUsed ? [name] : [],
    );
  expect(await usesOf({ Courses, Preferences })).toEqual(["allowUnstaffed"]);
  expect(await usesOf(GEOGRAPHY)).toHaveLength(6);
});

test("a summary is laid out from its values, without its record", async () => {
  const pane = paneOver();
  await changeOptions(pane, { count: 2 });
  await generate(pane);
  const { lines, preamble } = sheetLines((await pane.workbook.readSheets(["Run 1 Summary"]))[0]);
  expect(lines[0]).toEqual({ kind: "header", cells: ["", "Solution 1", "Solution 2"] });
  expect(lines.filter(({ kind }) => kind === "heading").map(({ cells }) => cells[0])).toContain("Options");
  expect(JSON.stringify([preamble, lines])).not.toContain("allot:");
});
