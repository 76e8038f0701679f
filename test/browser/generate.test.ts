import { describeInBrowser } from "../host/describe-in-browser";
import { SimulatedWorkbook } from "../host/workbook/workbook";
import { BEST, COURSES, PHYSICS, PREFERENCES } from "../taskpane/physics";
import { drive, eventually, listOf, liveValue, openPane, runSheets, shows } from "./driver";

describeInBrowser("generating assignments", (browser) => {
  test("one ribbon click writes five solutions, whose metric follows an edit", async () => {
    const workbook = new SimulatedWorkbook(PHYSICS);
    const { excel, page, faults } = await browser().openExcel(workbook);
    const { says, card, press, menu } = drive(page);
    await shows(page.getByRole("main"), "4 instructors");
    expect(page.workers()).toEqual([]);

    await excel.clickRibbon("Generate assignments");
    await says("Run 1 is ready: 5 solutions.");
    expect(excel.paneVisible).toBe(true);
    expect(workbook.sheetNames).toEqual(["Courses", "Preferences", ...runSheets(1, 5)]);
    expect(excel.activeSheet.name).toBe("Run 1 Solution 1");
    expect(await listOf(workbook, "Run 1 Solution 1")).toEqual(BEST);
    expect(await liveValue(workbook, "Run 1 Solution 1", "METRIC")).toBe(16);
    expect(await liveValue(workbook, "Run 1 Solution 1", "CHECK")).toBe("Valid");
    await shows(card("Solution 1"), /Metric 16.*Proven best.*4 first 0 second 0 later 0 unlisted/);

    excel.enter("Run 1 Solution 1", "B11", "PH 302");
    expect(await liveValue(workbook, "Run 1 Solution 1", "METRIC")).toBe(14);
    await shows(card("Solution 1"), /Metric 14.*Valid · edited by hand · metric was 16.*3 first 1 second/);

    workbook.enter("Run 1 Solution 1", "C8", 0.5);
    await shows(card("Solution 1"), /Metric 12.*1 problem.*PH 101 needs 1 section but has 0.5/);

    await press("Solution 3");
    await eventually(() => expect(excel.activeSheet.name).toBe("Run 1 Solution 3"));
    await menu("Summary");
    await eventually(() => expect(excel.activeSheet.name).toBe("Run 1 Summary"));
    expect(faults).toEqual([]);
  });

  test("awkward names stay text in the sheets and in the pane", async () => {
    const awkward = ["=1+1", "+x", "007", "<b>"];
    const rename = (cell: unknown) => awkward[BEST.findIndex(([name]) => name === cell)] ?? cell;
    const seed = { Courses: COURSES, Preferences: PREFERENCES.map((row) => row.map(rename)) };
    const { excel, workbook, main, faults, generate, press, says } = await openPane(browser(), seed);
    await generate();
    expect((await listOf(workbook, "Run 1 Solution 1")).map(([name]) => name)).toEqual(awkward);
    expect(await liveValue(workbook, "Run 1 Solution 1", "METRIC")).toBe(16);

    excel.select("Run 1 Solution 1", "A8", "A11");
    await shows(main, "Selected: =1+1, PH 101 and <b>, PH 301");
    await press("Keep this");
    await says("Added 2 rules");
    expect((await workbook.values("Rules")).map(([name]) => name)).toEqual(expect.arrayContaining(["=1+1", "<b>"]));
    expect(faults).toEqual([]);
  });

  test("options are used, refuse nonsense, and come back with the workbook", async () => {
    const { page, workbook, main, press, pick, generate, menu, says, close } = await openPane(browser());
    await press("Options");
    const count = page.getByLabel("Number of solutions");
    await count.fill("3");
    await count.blur();
    await count.fill("300");
    await shows(main, "A whole number from 1 to 100");
    await press("More options");
    expect(await count.inputValue()).toBe("3");
    await pick("Method", "Hungarian");
    await generate();
    await shows(main, /With Hungarian method, 3 solutions.*Not proven/);

    await pick("Method", "Exact");
    await menu("Draw again");
    await says("Run 2 is ready: 3 solutions.");
    await shows(main, "With 3 solutions, draw 2");
    await close();

    const reopened = await openPane(browser(), workbook);
    await shows(reopened.main, "Options: 3 solutions, draw 2");
  });

  test("a double click gives one run, on the ribbon and in the pane", async () => {
    const { excel, workbook, says, button, openSheets } = await openPane(browser());
    await Promise.all([excel.clickRibbon("Generate assignments"), excel.clickRibbon("Generate assignments")]);
    await says("Run 1 is ready");
    await button("Generate assignments").dblclick();
    await says("Run 2 is ready");
    await openSheets();
    await button("Check sheets").click();
    await says("No problems found.");
    expect(workbook.sheetNames).toEqual([...Object.keys(PHYSICS), ...runSheets(1), ...runSheets(2)]);
  });
});
