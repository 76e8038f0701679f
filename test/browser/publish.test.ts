import { readFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { readFiles } from "../../src/files/read/read-files";
import { describeInBrowser } from "../host/describe-in-browser";
import { GEOGRAPHY } from "../taskpane/geography";
import { choose, csv, drive, eventually, expectAccessible, NARROW, openPane, shows } from "./driver";

const PAGES = ["By course", "By person", "Timetable Fall", "Timetable Spring"];
const SOLUTION = "Run 1 Solution 1";

const gridsOf = (bytes: Uint8Array) => readFiles([{ name: "plan.xlsx", bytes }]).grids;
const namesIn = (bytes: Uint8Array) => gridsOf(bytes).map(({ name }) => name);

async function download(page: Page, button: string) {
  const [file] = await Promise.all([page.waitForEvent("download"), drive(page).press(button)]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

describeInBrowser("publishing", (browser) => {
  test("in Excel, a solution is previewed, published, edited, found again, published again and withdrawn", async () => {
    const options = { ...NARROW, permissions: ["clipboard-read"] };
    const first = await openPane(browser(), GEOGRAPHY, options);
    const { workbook } = first;
    const plans = () => workbook.sheetNames.filter((name) => name.startsWith("Plan"));
    await first.generate();
    await first.press("Publish this solution");
    await shows(first.page.getByRole("dialog"), /Publish as Plan 1.*GEO 220Rivers/);
    expect(plans()).toEqual([]);
    await first.press("Publish");
    await first.says("Plan 1 is published");
    expect(plans()).toEqual([...PAGES, "Record"].map((name) => `Plan 1 ${name}`));
    expect([first.excel.activeSheet.name, workbook.sheet("Plan 1 Record").visibility]).toEqual([
      "Plan 1 By course",
      "Hidden",
    ]);
    await first.close();

    const { page, excel, faults, press, says, main, pick, button } = await openPane(browser(), workbook, options);
    const [panel, preview] = [page.getByRole("region", { name: "Plan in force" }), page.getByRole("dialog")];
    await shows(panel, `from ${SOLUTION}`);
    await press("Sheets, files and messages");
    await page.getByRole("group", { name: "Plan for faculty" }).getByRole("button", { name: "Open in Excel" }).click();
    await says("A new workbook has opened");
    expect(excel.openedWorkbooks.map(namesIn)).toEqual([PAGES]);

    const list = await workbook.values(SOLUTION, "A1:C30");
    const row = list.findIndex((cells) => cells.join() === "Orla Venn,GEO 110,Fall") + 1;
    excel.enter(SOLUTION, `A${row}`, "Nobody Known");
    await press("Publish the changes");
    await shows(page.getByRole("alertdialog"), /would lack 1 row.*Nobody Known/);
    // Pia teaches GEO 220 at the same hour.
    excel.enter(SOLUTION, `A${row}`, "Pia Lund");
    await shows(preview, /Pia Lund.*Monday at 09:00.*2 people are affected since Plan 1/);
    await shows(panel, "Its files and messages lack what has changed since.");
    await expectAccessible(page);
    await pick("Compare with", "");
    await eventually(async () => expect(await preview.textContent()).not.toContain("affected"));
    await pick("Compare with", "1");
    await press("Publish anyway");
    await shows(panel, /Plan 2 is published.*2 people are affected since Plan 1: Pia Lund and Orla Venn./);
    const moved = "GEO 110 (Fall, Mon/Wed/Fri 09:00-09:50)";
    expect(await workbook.values("Plan 2 Changes", "A5:C6")).toEqual([
      ["Pia Lund", "", moved],
      ["Orla Venn", moved, ""],
    ]);

    await press("A message for each person");
    await press("Next person");
    await press("Copy");
    await shows(main, /Copied.*If no mail opens, choose Copy/);
    const copied = await page.evaluate(() => navigator.clipboard.readText());
    expect(copied).toMatch(/^Dear Orla Venn,.*No longer: GEO 110/s);
    const link = new URL((await page.getByRole("link", { name: "Open in mail" }).getAttribute("href"))!);
    expect(link.searchParams.get("body")).toBe(copied.replaceAll("\n", "\r\n"));
    await expectAccessible(page);

    await press("Withdraw this plan");
    await press("Withdraw");
    await shows(panel, "Plan 1 is published");
    expect(plans().filter((name) => name.startsWith("Plan 2"))).toEqual([]);
    await excel.clickRibbon("Check sheets");
    await says("No problems found");
    for (const name of plans()) workbook.deleteSheet(name);
    await eventually(async () => expect(await button("Re-plan").count()).toBe(0));
    expect(faults).toEqual([]);
  });

  test("in a plain browser, a solution is published, shown and downloaded", async () => {
    const { page, faults } = await browser().openPlain({ ...NARROW, officeJs: false });
    const { generate, press } = drive(page);
    await choose(page, ...Object.entries(GEOGRAPHY).map(([name, rows]) => csv(`${name}.csv`, rows)));
    await generate();
    await press("Publish this solution");
    await press("Publish");
    await shows(page.getByRole("table", { name: "Plan 1 By course" }), /GEO 220.*Rivers.*Pia Lund/);
    await press("Timetable Fall");
    await shows(page.getByRole("table", { name: "Plan 1 Timetable Fall" }), "09:00-09:50 GEO 220");
    await expectAccessible(page);

    const faculty = await download(page, "Download .xlsx");
    expect([faculty.name, namesIn(faculty.bytes)]).toEqual(["Teaching plan 1.xlsx", PAGES]);
    expect(JSON.stringify(gridsOf(faculty.bytes))).not.toMatch(/choice|metric|cost|rank/i);
    const registrar = await download(page, "Download .csv");
    expect(registrar.bytes.toString()).toMatch(/^Term,Course,Title,Meets,Instructor,Load\r\nFall,GEO 110,Rocks,/);
    expect(namesIn((await download(page, "Download workbook")).bytes)).toContain("Plan 1 By course");
    expect(faults).toEqual([]);
  });

  test("in a wide browser, the sheet stays beside the pane, whole, and the plan's files make way for the runs", async () => {
    const { page } = await browser().openPlain({ viewport: { width: 1200, height: 700 }, officeJs: false });
    const { generate, press, button, main } = drive(page);
    await press("Try an example");
    await generate();
    await press("Solution 5");
    const heading = await page.getByRole("heading", { name: "Run 1 Solution 5" }).boundingBox();
    expect(await page.evaluate(() => window.scrollY)).toBeGreaterThan(200);
    expect(heading.y).toBeGreaterThanOrEqual(0);

    await press("Publish this solution");
    await press("Publish");
    await press("By person");
    const year = await page.getByRole("columnheader", { name: "Year" }).boundingBox();
    expect(year.x + year.width).toBeLessThanOrEqual(1200);
    await press("Back to the runs");
    await shows(main, "Plan 1 is in force");
    expect(await button("Download .xlsx").count()).toBe(0);
  });
});
