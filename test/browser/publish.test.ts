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
  test("in Excel, a run is published, then edited, questioned and published again", async () => {
    const options = { ...NARROW, permissions: ["clipboard-read"] };
    const { page, excel, workbook, faults, generate, press, says, main, button } = await openPane(
      browser(),
      GEOGRAPHY,
      options,
    );
    const plans = () => workbook.sheetNames.filter((name) => name.startsWith("Plan"));
    const publishSolution = async () => {
      excel.activate(SOLUTION);
      await press("Publish this plan");
    };
    await generate();
    await press("Publish this plan");
    await says("Plan 1 is published");
    expect(plans()).toEqual(PAGES.map((name) => `Plan 1 ${name}`));
    expect(excel.activeSheet.name).toBe("Plan 1 By course");

    const file = page.getByRole("group", { name: "Workbook for faculty" });
    await file.getByRole("button", { name: "Open in Excel" }).click();
    await says("A new workbook has opened");
    expect(excel.openedWorkbooks.map(namesIn)).toEqual([PAGES]);

    await publishSolution();
    await says("Plan 1 already says this");
    expect(plans()).toHaveLength(PAGES.length);

    // Pia teaches GEO 220 at the same hour.
    const list = await workbook.values(SOLUTION, "A1:C20");
    const row = list.findIndex((cells) => cells.join() === "Orla Venn,GEO 110,Fall") + 1;
    excel.enter(SOLUTION, `A${row}`, "Nobody Known");
    await publishSolution();
    await says(/would lack 1 row.*Nobody Known/);
    excel.enter(SOLUTION, `A${row}`, "Pia Lund");
    await publishSolution();
    await shows(page.getByRole("alertdialog"), /Pia Lund.*Monday at 09:00/);
    await expectAccessible(page);
    await press("Go back");
    expect(plans()).toHaveLength(PAGES.length);
    await publishSolution();
    await press("Publish anyway");
    await shows(main, "2 people are affected since version 1: Orla Venn and Pia Lund.");
    const moved = "GEO 110 (Fall, Mon/Wed/Fri 09:00-09:50)";
    expect(await workbook.values("Plan 2 Changes", "A5:C6")).toEqual([
      ["Orla Venn", moved, ""],
      ["Pia Lund", "", moved],
    ]);

    await press("A message for each person");
    await press("Next person");
    await press("Copy");
    await shows(main, "Copied.");
    const copied = await page.evaluate(() => navigator.clipboard.readText());
    expect(copied).toMatch(/^Dear Pia Lund,.*Now: GEO 110/s);
    const link = new URL((await page.getByRole("link", { name: "Open in mail" }).getAttribute("href"))!);
    expect(link.searchParams.get("body")).toBe(copied.replaceAll("\n", "\r\n"));
    await expectAccessible(page);

    await excel.clickRibbon("Check sheets");
    await says("No problems found");
    for (const name of plans()) workbook.deleteSheet(name);
    await eventually(async () => expect(await button("Download .xlsx").count()).toBe(0));
    expect(faults).toEqual([]);
  });

  test("in a plain browser, a run is published, shown and downloaded", async () => {
    const { page, faults } = await browser().openPlain({ ...NARROW, officeJs: false });
    const { generate, press } = drive(page);
    await choose(page, ...Object.entries(GEOGRAPHY).map(([name, rows]) => csv(`${name}.csv`, rows)));
    await generate();
    await press("Publish this plan");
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

  test("in a wide browser, the sheet stays beside the pane, whole, and the next run takes the plan's panel away", async () => {
    const { page } = await browser().openPlain({ viewport: { width: 1200, height: 700 }, officeJs: false });
    const { generate, press, button } = drive(page);
    await press("Try an example");
    await generate();
    await press("Solution 5");
    const heading = await page.getByRole("heading", { name: "Run 1 Solution 5" }).boundingBox();
    expect(await page.evaluate(() => window.scrollY)).toBeGreaterThan(200);
    expect(heading.y).toBeGreaterThanOrEqual(0);

    await press("Publish this plan");
    await press("By person");
    const year = await page.getByRole("columnheader", { name: "Year" }).boundingBox();
    expect(year.x + year.width).toBeLessThanOrEqual(1200);
    await generate(2);
    expect(await button("Download .xlsx").count()).toBe(0);
  });
});
