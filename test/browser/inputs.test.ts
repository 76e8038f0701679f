import { describeInBrowser } from "../host/describe-in-browser";
import { SimulatedWorkbook } from "../host/workbook/workbook";
import { COURSES, PHYSICS, PREFERENCES, RULES_HEADER } from "../taskpane/physics";
import { eventually, liveValue, openPane, shows } from "./driver";

function withCell(cell: string, value: string | number): SimulatedWorkbook {
  const workbook = new SimulatedWorkbook(PHYSICS);
  workbook.enter("Preferences", cell, value);
  return workbook;
}

describeInBrowser("the input sheets", (browser) => {
  test("an empty workbook offers the example of shared sections, which solves and can be cleared", async () => {
    const { workbook, main, faults, style, press, says, generate, openSheets } = await openPane(browser(), {
      Sheet1: [],
    });
    await style("Shared sections");
    await press("Try an example");
    await says("A made-up department is ready");
    await shows(main, "30 instructors");
    await generate();
    expect(await liveValue(workbook, "Run 1 Solution 1", "CHECK")).toBe("Valid");
    await openSheets();
    await press("Clear example");
    await press("Delete them");
    await says("The example is cleared.");
    expect(workbook.sheetNames).toEqual(["Sheet1"]);
    expect(faults).toEqual([]);
  });

  test("Set up sheets adds only what is missing", async () => {
    const { workbook, press, says } = await openPane(browser(), { Courses: COURSES });
    await press("Set up sheets");
    await says("Added Instructors, Preferences and Rules.");
    expect(await workbook.values("Courses")).toEqual(COURSES);
  });

  test("Check sheets points at a mistyped code, and its button mends it", async () => {
    const { excel, workbook, page, press, says } = await openPane(browser(), withCell("C3", "PH 1O2"));
    await excel.clickRibbon("Check sheets");
    await says("Found 1 warning.");
    expect(page.workers()).toEqual([]);
    await press(/unknown course/);
    await press("Preferences C3");
    await eventually(() => expect(excel.selectedAddress).toBe("Preferences!C3"));

    await press(/PH 102/);
    await says("Preferences C3 is now “PH 102”.");
    expect(await workbook.values("Preferences")).toEqual(PREFERENCES);
    expect(await page.getByText(/unknown course/).count()).toBe(0);
  });

  test("warnings fold into one line when a run starts", async () => {
    const { page, button, press, generate } = await openPane(browser(), withCell("C3", "PH 1O2"));
    await press("Check sheets");
    await press(/unknown course/);
    await generate();
    await button(/Your sheets: 1 warning/).waitFor();
    expect(await page.getByText(/unknown course/).count()).toBe(0);
  });

  test("a fix leaves alone a cell that a co-author has just changed", async () => {
    const { excel, workbook, press, says } = await openPane(browser(), withCell("C3", "PH 1O2"));
    await press("Check sheets");
    await press(/unknown course/);
    // Their edit has reached the file, but its event has not reached this pane.
    excel.watched.delete("DataChanged");
    workbook.enter("Preferences", "C3", "PH 501");
    await press(/PH 102/);
    await says("Preferences C3 has changed meanwhile");
    expect(await workbook.value("Preferences", "C3")).toBe("PH 501");
  });

  test("an error stops the run, and goes from the list once it is mended", async () => {
    const { excel, workbook, button, press, says } = await openPane(browser(), withCell("B6", "many"));
    await press("Generate assignments");
    await says("Mend 1 error in the sheets first.");
    await button("Preferences B6").waitFor();
    expect(workbook.sheetNames).toEqual(Object.keys(PHYSICS));
    excel.enter("Preferences", "B6", 2);
    await button("Preferences B6").waitFor({ state: "detached" });
  });

  test("when two sheets could be the preferences, the user picks one, and the workbook remembers", async () => {
    const seed = { Courses: COURSES, Autumn: PREFERENCES.slice(0, 6), Spring: PREFERENCES };
    const { workbook, main, pick, generate, close } = await openPane(browser(), seed);
    await pick("Which sheet has the preferences?", "Spring");
    await shows(main, "4 instructors");
    await generate();
    await close();
    const reopened = await openPane(browser(), workbook);
    await reopened.openSheets();
    await shows(reopened.main, "4 instructors");
  });

  test("the user can say that no sheet holds the rules", async () => {
    const rules = [RULES_HEADER, ["Wen Zhao", "PH 301", "never"]];
    const { card, pick, generate } = await openPane(browser(), { ...PHYSICS, Autumn: rules, Spring: rules });
    await pick("Which sheet has the rules?", { label: "None of them" });
    await generate();
    await shows(card("Solution 1"), "Metric 16");
  });

  test("a thousand problems are grouped, and listed a few at a time", async () => {
    const people = Array.from({ length: 1000 }, (_, at) => [`Person ${at}`, 2, `ZZ ${at}`, "", "PH 301", ""]);
    const { page, press } = await openPane(browser(), { Courses: COURSES, Preferences: [...PREFERENCES, ...people] });
    await press("Check sheets");
    await press(/1,000 unknown course/);
    expect(await page.getByRole("listitem").count()).toBe(5);
    await press("Show 100 more of 995");
    expect(await page.getByRole("listitem").count()).toBe(105);
  });
});
