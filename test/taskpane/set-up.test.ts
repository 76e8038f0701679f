import { SETUP_STYLES } from "../../src/report/setup/styles";
import { changeOptions } from "../../src/taskpane/actions/change-settings";
import { clearExample, tryExample } from "../../src/taskpane/actions/example";
import { generate } from "../../src/taskpane/actions/generate";
import { chooseStyle, setUpSheets } from "../../src/taskpane/actions/set-up";
import type { Pane } from "../../src/taskpane/pane";
import { paneOver, workbookOf } from "./in-memory";
import { PHYSICS } from "./physics";

const NOTES = { Notes: [["Ask the dean about rooms"]] };

const namesIn = ({ store }: Pane) => store.get().contents!.sheets.map(({ name }) => name);
const cellsOf = async ({ workbook }: Pane, name: string) => (await workbook.readSheets([name]))[0].rows.flat();

test("new sheets are plain, unless the other style is chosen or the department has it", async () => {
  const [plain, chosen, own] = [{}, {}, PHYSICS].map((sheets) => paneOver(workbookOf(sheets)));
  chooseStyle(chosen, "halves");
  for (const pane of [plain, chosen, own]) await setUpSheets(pane);
  expect(await cellsOf(plain, "Instructors")).toContain("Max load");
  expect(await cellsOf(chosen, "Instructors")).toContain("Category");
  expect(await cellsOf(own, "Instructors")).toContain("Category");
});

test.each(SETUP_STYLES)("the %s example reads, and is cleared with no question while untouched", async (style) => {
  const pane = paneOver(workbookOf(NOTES));
  chooseStyle(pane, style);
  await tryExample(pane);
  const { department } = pane.store.get().contents!.reading;
  expect(department?.classes.every(({ split }) => split === (style === "halves"))).toBe(true);
  await clearExample(pane);
  expect(namesIn(pane)).toEqual(["Notes"]);
});

async function exampleWithWork() {
  const pane = paneOver(workbookOf(NOTES));
  chooseStyle(pane, "halves");
  await tryExample(pane);
  await changeOptions(pane, { count: 1 });
  await generate(pane);
  await pane.workbook.appendRows("Courses", 0, [["OWN 1", "FD_Elec", 1]]);
  await clearExample(pane);
  return { pane, confirmation: pane.store.get().confirmation! };
}

test("clearing an example that was worked on asks first, and spares the user's other sheets", async () => {
  const { pane, confirmation } = await exampleWithWork();
  expect(confirmation.text).toContain("Run 1 Solution 1");
  expect(confirmation.warnings.join()).toContain("You have changed Courses since");
  expect(namesIn(pane)).toContain("Courses");
  await confirmation.answers[0].act();
  expect(namesIn(pane)).toEqual(["Notes"]);
});

test("nothing is cleared if a sheet changes while the question is open", async () => {
  const { pane, confirmation } = await exampleWithWork();
  const before = namesIn(pane);
  await pane.workbook.appendRows("Courses", 0, [["OWN 2", "FD_Elec", 1]]);
  await confirmation.answers[0].act();
  expect(pane.store.get().notice?.text).toContain("nothing was deleted");
  expect(namesIn(pane)).toEqual(before);
});
