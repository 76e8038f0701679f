import { readFileSync } from "node:fs";
import ExcelJS from "exceljs";
import type { Page } from "playwright-core";
import { describeInBrowser } from "../host/describe-in-browser";
import { GEOGRAPHY } from "../taskpane/geography";
import { COURSES, PREFERENCES } from "../taskpane/physics";
import { choose, csv, drive, expectAccessible, NARROW, shows } from "./driver";

async function download(page: Page) {
  const [file] = await Promise.all([page.waitForEvent("download"), drive(page).press("Download workbook")]);
  return { name: file.suggestedFilename(), mimeType: "", buffer: readFileSync(await file.path()) };
}

function formulasIn(workbook: ExcelJS.Workbook, sheet: string) {
  const formulas = JSON.stringify(workbook.getWorksheet(sheet)?.getSheetValues()).match(/"formula":"[^"]+/g);
  expect(formulas).not.toBeNull();
  return formulas;
}

describeInBrowser("the pane without Excel", (browser) => {
  test.each([
    ["the site's front page", "index.html", false],
    ["the add-in's page", "taskpane.html", true],
    ["the add-in's page without Microsoft's script", "taskpane.html", false],
  ])("%s solves the example", async (_, file, officeJs) => {
    const { page, faults } = await browser().openPlain({ officeJs });
    await page.goto(new URL(file, page.url()).href);
    const { press, generate, card } = drive(page);
    await press("Try an example");
    await generate();
    await shows(card("Solution 1"), "Proven best");
    await press("Solution 2");
    await shows(page.getByRole("table", { name: "Run 1 Solution 2" }), "PSY 101");
    // Office.js tries to frame Microsoft's telemetry, and the page's policy stops it.
    expect(faults.filter((fault) => !/^Framing 'https:..telemetryservice.*blocked/.test(fault))).toEqual([]);
  });

  test("CSV files are mended, solved, ruled on and downloaded, and the download opens again", async () => {
    const { page, faults } = await browser().openPlain({ officeJs: false });
    const { main, press, says, generate, card } = drive(page);
    const mistyped = PREFERENCES.map((row, at) =>
      at === 2 ? row.map((cell) => (cell === "PH 102" ? "PH 1O2" : cell)) : row,
    );
    await choose(page, csv("courses [spring].csv", COURSES));
    await choose(page, csv("wishes.csv", mistyped));
    await press(/unknown course/);
    await press(/PH 102/);
    await says("wishes.csv C3 is now");
    await generate();
    await page.getByRole("checkbox", { name: "Wen Zhao, PH 301" }).check();
    await press("Not this");
    await says("Added 1 rule");
    await generate(2);
    await shows(page.getByRole("table"), /Wen Zhao.*PH 302/);

    const workbook = await download(page);
    const saved = await new ExcelJS.Workbook().xlsx.load(workbook.buffer);
    expect(saved.worksheets.map(({ name }) => name)).toEqual(
      expect.arrayContaining(["Rules", "Run 1 Summary", "Run 2 Solution 1"]),
    );
    expect(saved.getWorksheet("wishes.csv")?.getCell("C3").value).toBe("PH 102");

    await press("Start over");
    await shows(main, "No files yet?");
    await choose(page, workbook);
    await shows(card("Solution 1"), /Metric 14.*Proven best/);
    await generate(3);
    const extended = await new ExcelJS.Workbook().xlsx.load((await download(page)).buffer);
    expect(extended.getWorksheet("Run 3 Solution 1")).toBeDefined();
    expect(formulasIn(extended, "Run 2 Solution 1")).toEqual(formulasIn(saved, "Run 2 Solution 1"));

    await page.getByRole("checkbox", { name: "Iris Vance, PH 101" }).check();
    await press("Keep this");
    await says("Added 1 rule");
    const copied = await new ExcelJS.Workbook().xlsx.load((await download(page)).buffer);
    expect(JSON.stringify(copied.getWorksheet("Rules")?.getSheetValues())).toContain("Iris Vance");
    expect(faults).toEqual([]);
  });

  test("the summary shows, and a leave is marked, planned around and taken back", async () => {
    const { page, faults } = await browser().openPlain({ ...NARROW, officeJs: false });
    const { main, press, pick, says, generate, menu } = drive(page);
    await choose(page, ...Object.entries(GEOGRAPHY).map(([name, rows]) => csv(`${name}.csv`, rows)));
    await generate();
    await menu("Summary");
    await shows(page.getByRole("table", { name: "Run 1 Summary" }), /Solution 1.*Orla Venn.*GEO 110/s);

    await press("Mark somebody on leave");
    await pick("Who is on leave", "Orla Venn");
    await pick("When", "Fall");
    await press("Mark on leave");
    await says("Orla Venn is on leave in Fall: Instructors.csv B2 is now “0+1”");
    await shows(main, "inputs have changed");
    await expectAccessible(page);
    await press("Solution 1");
    await press("Re-plan from this");
    await page.getByRole("checkbox", { name: "Spring", exact: true }).check();
    await press("Re-plan");
    await says("Run 2 is ready");
    await shows(main, "Re-planned from Run 1 Solution 1, keeping Spring");
    await menu("Summary");
    const hers = page
      .getByRole("table", { name: "Run 2 Summary" })
      .getByRole("row", { name: /^Orla Venn/ })
      .last();
    await shows(hers, "Spring");
    expect(await hers.textContent()).not.toMatch(/Fall: 1/);
    await press("Undo: Orla Venn is on leave in Fall");
    await says("The leave was taken back.");
    expect(faults).toEqual([]);
  });

  test("nothing discards work that was not downloaded without asking", async () => {
    const { page } = await browser().openPlain({ ...NARROW, officeJs: false });
    const { main, press, says, generate, card } = drive(page);
    const question = page.getByRole("alertdialog", { name: "Add Allot.xlsx to what is open?" });
    await choose(page, csv("courses.csv", COURSES), csv("wishes.csv", PREFERENCES));
    const untouched = await download(page);
    await generate();

    const asked = page.waitForEvent("dialog");
    await page.evaluate("setTimeout(() => location.reload())");
    expect((await asked).type()).toBe("beforeunload");
    await (await asked).dismiss();

    await choose(page, untouched);
    await shows(question, "Open instead discards it");
    await expectAccessible(page);
    await press("Go back");
    await shows(card("Solution 1"), "Proven best");
    // A newer copy of one file leaves the run where it is.
    await choose(page, csv("wishes.csv", PREFERENCES.slice(0, 6)));
    await says("Opened. 3 instructors");

    await press("Start over");
    await Promise.all([page.waitForEvent("download"), press("Download first")]);
    await says("is in your downloads");
    await page.reload();
    await choose(page, untouched);
    await generate();
    await press("Start over");
    await press("Discard");
    await shows(main, "No files yet?");
  });

  test("a file that cannot be read is named, and what was open stays", async () => {
    const { page } = await browser().openPlain({ officeJs: false });
    const { main, generate } = drive(page);
    await choose(page, csv("courses.csv", COURSES), csv("wishes.csv", PREFERENCES));
    await choose(page, { name: "torn.xlsx", mimeType: "", buffer: Buffer.from("PK\x03\x04 and no more") });
    await shows(main, /torn\.xlsx.*damaged/);
    await generate();
  });
});
