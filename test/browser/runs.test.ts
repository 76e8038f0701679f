import { describeInBrowser } from "../host/describe-in-browser";
import { BEST, PHYSICS } from "../taskpane/physics";
import { eventually, liveValue, openPane, runSheets, shows } from "./driver";

describeInBrowser("the runs in a workbook", (browser) => {
  test("any two solutions are compared, and a person sees their own lists and lot", async () => {
    const lastYear = [["Instructor", "Course", "Load"], ...BEST.slice(0, 3), ["Wen Zhao", "PH 601", 1]];
    const { page, generate, tab, pick } = await openPane(browser(), { ...PHYSICS, "Last year": lastYear });
    const panel = page.getByRole("tabpanel");
    await generate();
    await generate(2);
    await tab("Compare");
    await pick("From", { label: "Last year" });
    await shows(panel, "The metric goes from 10");
    await pick("To", { label: "Run 1 Solution 1" });
    await shows(
      panel,
      /1 person changes. The metric goes from 10 to 16.*PH 601 is cancelled.*Wen Zhao moves up their list drops PH 601/,
    );

    await tab("Person");
    await pick("Instructor", "Wen Zhao");
    await shows(panel, /Solution 1PH 301 \(1\), first choice/);
    await shows(panel, "LoadAt most 1 sectionFD Elec1. PH 3012. PH 302");
  });

  test("a run is found again after reopening, whatever its sheets are called", async () => {
    const first = await openPane(browser());
    await first.generate();
    await first.generate(2);
    await first.close();
    first.workbook.renameSheet("Run 1 Solution 2", "Agreed");

    const { page, excel, workbook, main, card, press } = await openPane(browser(), first.workbook);
    await shows(page.getByRole("heading", { level: 2 }), "Run 2");
    await press("All runs");
    await page.getByRole("menuitemradio", { name: "Run 1" }).click();
    await eventually(() => expect(excel.activeSheet.name).toBe("Run 1 Solution 1"));
    await shows(main, /Run 1.*Agreed/);
    workbook.renameSheet("Agreed", "Final");
    await press("Solution 2");
    await eventually(() => expect(excel.activeSheet.name).toBe("Final"));

    workbook.renameSheet("Run 1 Solution 1", "Draft");
    workbook.enter("Draft", "B8", "PH 601");
    await shows(card("Solution 1"), /On sheet Draft.*edited by hand/);

    excel.activate("Run 2 Solution 2");
    await shows(page.getByRole("heading", { level: 2 }), "Run 2");
    await shows(page.locator("[aria-current=true]"), "Solution 2");
  });

  test("Refresh formulas takes in inputs that have grown", async () => {
    const { workbook, main, generate, menu, says } = await openPane(browser());
    await generate();
    workbook.enter("Preferences", "A700", [["Olu Bankole", 2, "", "", "PH 301"]]);
    workbook.enter("Run 1 Solution 1", "A11", "Olu Bankole");
    expect(await liveValue(workbook, "Run 1 Solution 1", "METRIC")).not.toBe(16);
    await shows(main, "The inputs have changed since this run.");
    await menu("Refresh formulas");
    await says("Refreshed the formulas of 2 sheets.");
    expect(await liveValue(workbook, "Run 1 Solution 1", "METRIC")).toBe(16);

    workbook.enter("Preferences", "A2000", [["Olu Bankole", 2, "", "", "PH 302"]]);
    await menu("Refresh formulas");
    await says("more than a formula can read");
  });

  test("Remove this run asks first, and again if a co-author edits it meanwhile", async () => {
    const { page, workbook, generate, menu, press, says } = await openPane(browser());
    const dialog = page.getByRole("alertdialog");
    const everySheet = [...Object.keys(PHYSICS), ...runSheets(1), ...runSheets(2)];
    await generate();
    await generate(2);
    await menu("Remove this run");
    await shows(dialog, /Remove run 2\?.*3 sheets/);
    expect(await dialog.textContent()).not.toContain("edited by hand");
    await press("Go back");
    expect(workbook.sheetNames).toEqual(everySheet);

    await menu("Remove this run");
    await dialog.waitFor();
    workbook.enter("Run 2 Solution 2", "B8", "PH 601");
    await press("Remove");
    await shows(dialog, "Run 2 Solution 2 was edited by hand.");
    expect(workbook.sheetNames).toEqual(everySheet);
    await press("Remove");
    await says("Run 2 was removed.");
    expect(workbook.sheetNames).toEqual([...Object.keys(PHYSICS), ...runSheets(1)]);
  });

  test("an edit is caught up with once the user has stopped typing", async () => {
    const { excel, workbook, card, generate } = await openPane(browser());
    await generate();
    excel.startEditing();
    const syncs = excel.syncs;
    workbook.enter("Run 1 Solution 1", "B11", "PH 302");
    await eventually(() => expect(excel.syncs).toBeGreaterThan(syncs));
    excel.stopEditing();
    await shows(card("Solution 1"), "Metric 14");
  });
});
