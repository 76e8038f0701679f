import type { Page } from "playwright-core";
import { describeInBrowser } from "../host/describe-in-browser";
import { SimulatedWorkbook } from "../host/workbook/workbook";
import { ERDKUNDE } from "../taskpane/geography";
import { choose, csv, drive, eventually, expectAccessible, liveValue, NARROW, openPane, shows } from "./driver";

/** What a chair who knows nothing but the pane would do with the sheets of `ERDKUNDE`. */
async function explainSheets(page: Page, suffix: string) {
  const { main, press, says, tab } = drive(page);
  const preview = page.getByRole("group", { name: "First rows, as read" });
  const box = (label: string) => page.getByRole("combobox", { name: label, exact: true });
  async function say(label: string, means: string) {
    await box(label).selectOption(means);
    await says(new RegExp(`is now read as.*${means}`));
  }

  await press(/Say what they hold|How it was read/);
  await tab(`Angebot${suffix}`);
  await say("This sheet holds", "Courses");
  await say("A: Kürzel", "Course code");
  await say("B: Bezeichnung", "Title");
  await say("C: Art", "Type");
  await say("D: Gruppen", "Sections");
  await tab(`Umfrage${suffix}`);
  await say("This sheet holds", "Preferences");
  await say("A: Lehrkraft", "Name");
  await say("B: Deputat", "Max load");
  await say("C: Wunsch 1", "Choice");
  await press("Done");

  // The error about a word leads to that word's dropdown.
  await page.getByRole("button", { name: "Say what it means" }).first().click();
  await eventually(async () => expect(await box("“Pflicht” means").and(page.locator(":focus")).count()).toBe(1));
  await expectAccessible(page);
  await say("“Pflicht” means", "Required");
  await say("“Wahlfach” means", "Elective");
  await shows(preview, /GEO 110.*Gesteine.*2 sections/);
  await tab(`Umfrage${suffix}`);
  await shows(preview, /Jule Brandt.*1\. GEO 110, 2\. GEO 220/);
  await shows(main, "3 instructors");
  await press("Done");
}

describeInBrowser("sheets in another language", (browser) => {
  test("the pane alone takes them to a plan, and a co-author has the answers too", async () => {
    const workbook = new SimulatedWorkbook(ERDKUNDE);
    const { page, faults, generate, card } = await openPane(browser(), workbook, NARROW);
    await explainSheets(page, "");
    await generate();
    await shows(card("Solution 1"), "Proven best");
    expect(await liveValue(workbook, "Run 1 Solution 1", "CHECK")).toBe("Valid");
    expect((await workbook.values("Glossary")).map((row) => row.slice(0, 2))).toContainEqual(["Wunsch", "Choice"]);
    expect(await workbook.values("Umfrage")).toEqual(ERDKUNDE.Umfrage);
    await shows((await openPane(browser(), workbook)).main, "3 instructors");
    expect(faults).toEqual([]);
  });

  test("so it does in a plain browser", async () => {
    const { page, faults } = await browser().openPlain({ ...NARROW, officeJs: false });
    await choose(page, ...Object.entries(ERDKUNDE).map(([name, rows]) => csv(`${name}.csv`, rows)));
    await explainSheets(page, ".csv");
    await drive(page).generate();
    await shows(page.getByRole("table"), /Resi Auer.*GEO 330/);
    expect(faults).toEqual([]);
  });
});
