import type { Locator, Page } from "playwright-core";
import { describeInBrowser } from "../host/describe-in-browser";
import { SimulatedWorkbook } from "../host/workbook/workbook";
import { GEOGRAPHY } from "../taskpane/geography";
import { choose, csv, drive, expectAccessible, NARROW, openPane, shows } from "./driver";

const JARGON = /.{0,60}(\bCDCs?\b|categor(y|ies)|half[- ]sections?).{0,60}/gi;

/** With a mistyped code, so that there are warnings to read. */
const SHEETS = {
  ...GEOGRAPHY,
  Preferences: GEOGRAPHY.Preferences.map((row, at) => (at === 2 ? [...row.slice(0, 3), "GEO 11O"] : row)),
};

async function unfold(place: Locator) {
  const folded = place.locator("button[aria-expanded=false]:not([aria-haspopup])");
  while ((await folded.count()) > 0) {
    await folded.evaluateAll((buttons: HTMLElement[]) => buttons.forEach((button) => button.click()));
  }
}

/** The markup also holds what only a list, a tooltip or a screen reader gives. */
async function expectPlainWords(page: Page) {
  expect((await page.locator("body").innerHTML()).match(JARGON)).toBeNull();
}

async function inspect(page: Page, place = page.getByRole("main")) {
  await unfold(place);
  await expectPlainWords(page);
  await expectAccessible(page);
}

async function inspectDialog(page: Page, opener: string) {
  await drive(page).press(opener);
  await inspect(page, page.locator("dialog"));
  await page.keyboard.press("Escape");
}

describeInBrowser("every view of a plain department has plain words and no axe violations", (browser) => {
  test("in Excel", async () => {
    const pane = await openPane(browser(), new SimulatedWorkbook(SHEETS), NARROW);
    const { page, excel, main, press, pick, tab, says } = pane;
    await pane.generate();
    excel.select("Run 1 Solution 1", "A8");
    await shows(main, "Selected");
    await inspect(page);
    await inspectDialog(page, "Give this to…");
    await inspectDialog(page, "Help");
    await press("Not this");
    await says("Added 1 rule");

    await tab("Compare");
    await inspect(page);
    await tab("Person");
    await pick("Instructor", "Orla Venn");
    await inspect(page);
    await tab("Why not?");
    await pick("Instructor", "Orla Venn");
    await pick("Course", "GEO 340");
    await press("Find out");
    await says("gives GEO 340 to Orla Venn");
    await inspect(page);

    await pane.openSheets();
    await press("How it was read");
    for (const name of Object.keys(SHEETS)) {
      await tab(name);
      await expectPlainWords(page);
    }
    await expectAccessible(page);
    expect(pane.faults).toEqual([]);
  });

  test("in a plain browser, from the first view to a published plan, a shortage and an error", async () => {
    const { page, faults } = await browser().openPlain({ ...NARROW, officeJs: false });
    const { main, button, press, says, generate, menu } = drive(page);
    await button("Try an example").waitFor();
    await inspect(page);
    await choose(page, ...Object.entries(GEOGRAPHY).map(([name, rows]) => csv(`${name}.csv`, rows)));
    await generate();
    await press("Publish this solution");
    await press("Publish");
    await shows(main, "is published");
    await inspect(page);
    await inspectDialog(page, "Re-plan");
    await press("Back to the runs");
    await press("Show the trade-offs");
    await says("Run 2 is ready");
    await menu("Summary");
    await inspect(page);

    const withLoad = (max: string) => GEOGRAPHY.Instructors.map(([name], at) => [name, at ? max : "Max load"]);
    await choose(page, csv("Instructors.csv", withLoad("1")));
    await says("Opened");
    await press("Generate assignments");
    await shows(main, "No assignment is possible");
    await inspect(page);
    await choose(page, csv("Instructors.csv", [...withLoad("2").slice(0, 2), ["Pia Lund", "lots"], ["Ravi Menon"]]));
    await shows(main, "lots");
    await inspect(page);
    expect(faults).toEqual([]);
  });
});
