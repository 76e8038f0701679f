import type { Page } from "playwright-core";
import { describeInBrowser } from "../host/describe-in-browser";
import { SimulatedWorkbook } from "../host/workbook/workbook";
import { ERDKUNDE } from "../taskpane/geography";
import { choose, csv, drive, eventually, expectAccessible, listOf, liveValue, NARROW, openPane, shows } from "./driver";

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
    const coAuthor = await openPane(browser(), workbook);
    await coAuthor.openSheets();
    await shows(coAuthor.main, "3 instructors");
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

  test("Spanish terms, day letters and times reach a right plan", async () => {
    const workbook = new SimulatedWorkbook({
      Courses: [
        ["Course", "Cuatrimestre", "Horario"],
        ["GEO 110", "Primavera", "LX de 9:00 a 11:00"],
        ["GEO 220", "Otoño", "M de 9:00 a 11:00"],
        ["GEO 330", "Anual", "MJ de 10:00 a 12:00"],
      ],
      Preferences: [
        ["Name", "Max load", "Choice 1", "Choice 2", "No disponible"],
        ["Iván Roca", "1+0", "GEO 110", "GEO 220", ""],
        ["Nuria Sanz", "1+1", "GEO 220", "GEO 330", "M"],
        ["Olga Vidal", "1+1", "GEO 220", "GEO 110", "L"],
      ],
    });
    const { page, faults, press, says, tab, main, generate } = await openPane(browser(), workbook, NARROW);
    async function say(label: string, means: string) {
      await page.getByRole("combobox", { name: label, exact: true }).selectOption(means);
      await says(new RegExp(`${label.replace(/^\w: | means$/g, "")}.* is now read as`));
    }

    await press(/Say what they hold|How it was read/);
    await say("B: Cuatrimestre", "Term");
    await say("C: Horario", "Meets");
    for (const [word, means] of Object.entries({
      Otoño: "1st term",
      Primavera: "2nd term",
      Anual: "All year",
      L: "Monday",
      X: "Wednesday",
      J: "Thursday",
      de: "from",
      a: "to",
    }))
      await say(`“${word}” means`, means);
    await shows(main, '"M" is Monday in English');
    await say("“M” means", "Tuesday");
    await shows(page.getByRole("group", { name: "Terms" }), /1\. Otoño.*2\. Primavera.*All year/);
    await tab("Preferences");
    await say("E: No disponible", "Unavailable");
    await shows(page.getByRole("group", { name: "All rows, as read" }), /Nuria Sanz.*unavailable T /);
    await press("Done");
    await generate();

    // Iván is away in spring and Olga on Mondays, so only Nuria can have GEO 110. She is away on Tuesdays.
    const plan = (await listOf(workbook, "Run 1 Solution 1")).map(([instructor, course]) => `${instructor} ${course}`);
    expect(plan.sort()).toEqual(["Iván Roca GEO 330", "Nuria Sanz GEO 110", "Olga Vidal GEO 220"]);
    expect(faults).toEqual([]);
  });
});
