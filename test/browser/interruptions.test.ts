import type { Page } from "playwright-core";
import { describeInBrowser } from "../host/describe-in-browser";
import { SimulatedWorkbook } from "../host/workbook/workbook";
import { BEST, COURSES, PHYSICS } from "../taskpane/physics";
import { afterFirstSolution, HANG, heldWorker, listOf, liveValue, openPane, runSheets, shows, WORKER } from "./driver";

const INPUTS = Object.keys(PHYSICS);

describeInBrowser("a run that is interrupted", (browser) => {
  test("Use these stops a busy solver, keeps what it had found, and leaves the pane ready", async () => {
    const pane = await openPane(browser(), PHYSICS, { prepare: afterFirstSolution(HANG) });
    await pane.excel.clickRibbon("Generate assignments");
    await shows(pane.main, /Found so far.*(can be used now|Only proving is left).*Solution 1.*Metric/);
    expect(pane.workbook.sheetNames).toEqual(INPUTS);

    await pane.press("Use these");
    await pane.says("Run 1 is ready");
    await shows(pane.main, "The search was stopped early. These are the best solutions found until then.");
    expect(await liveValue(pane.workbook, "Run 1 Solution 1", "CHECK")).toBe("Valid");
    await pane.generate(2);
    expect(await listOf(pane.workbook, "Run 2 Solution 1")).toEqual(BEST);
  });

  test("a solver that overruns its time limit is stopped", async () => {
    const { page, main, press, says } = await openPane(browser(), PHYSICS, { prepare: afterFirstSolution(HANG) });
    await page.clock.install();
    await press("Generate assignments");
    await shows(main, "Found so far");
    await page.clock.fastForward("01:00");
    await says("Run 1 is ready");
    await shows(main, "The search ran past its time limit and was stopped.");
  });

  test("a solver that crashes loses nothing that it had found", async () => {
    const crash = `self.postMessage = () => {}; setTimeout(() => { throw new Error("out of memory"); });`;
    const { main, workbook, generate } = await openPane(browser(), PHYSICS, { prepare: afterFirstSolution(crash) });
    await generate();
    await shows(main, /The search stopped unexpectedly \(.*out of memory\)/);
    expect(await liveValue(workbook, "Run 1 Solution 1", "CHECK")).toBe("Valid");
  });

  test.each([
    ["worker", WORKER, "Part of Allot could not be loaded"],
    ["engine", /\.wasm$/, "The search stopped unexpectedly"],
  ])("when the %s cannot load, the pane says so and tries again next time", async (_, file, message) => {
    const { page, workbook, press, says, main, generate } = await openPane(browser());
    await page.context().route(file, (route) => route.abort());
    await press("Generate assignments");
    await says(/Run 1 is ready|Nothing was written/);
    await shows(main, message);
    await page.context().unroute(file);
    await generate(workbook.find("Run 1 Summary") ? 2 : 1);
    await shows(main, "Proven best");
  });

  test("the ribbon answers while the pane is not loaded, and loads it", async () => {
    const prepare = (page: Page) => page.route(/\/pane\.\w+\.js$/, (route) => route.abort(), { times: 1 });
    const { excel, says } = await openPane(browser(), PHYSICS, { prepare });
    await says("Allot could not be loaded.");
    await excel.clickRibbon("Generate assignments");
    await says("Run 1 is ready");
  });

  test("a write that fails is retried without solving again", async () => {
    const held = heldWorker();
    const { excel, workbook, page, main, press, says } = await openPane(browser(), PHYSICS, held);
    await press("Generate assignments");
    await held.asked;
    excel.startEditing();
    held.release();
    await says(/Enter/);
    await shows(main, /Not written yet.*Solution 2/);

    excel.stopEditing();
    workbook.isProtected = true;
    await press("Write the sheets");
    await says(/protected/);
    expect(workbook.sheetNames).toEqual(INPUTS);

    workbook.isProtected = false;
    await page.workers()[0].evaluate("self.onmessage = null");
    await press("Write the sheets");
    await says("Run 1 is ready: 2 solutions.");
    expect(workbook.sheetNames).toEqual([...INPUTS, ...runSheets(1)]);
  });

  test("inputs that are renamed mid-run are followed, and deleted ones are waited for", async () => {
    const held = heldWorker();
    const { workbook, press, says } = await openPane(browser(), PHYSICS, held);
    await press("Generate assignments");
    await held.asked;
    workbook.renameSheet("Preferences", "Spring's wishes");
    workbook.deleteSheet("Courses");
    held.release();
    await says("The courses are no longer in the workbook.");
    expect(workbook.sheetNames).toEqual(["Spring's wishes"]);

    workbook.addSheet("Courses", COURSES);
    await press("Write the sheets");
    await says("Run 1 is ready");
    expect(await liveValue(workbook, "Run 1 Solution 1", "METRIC")).toBe(16);
  });

  test("two people who generate at once get a whole run each", async () => {
    const workbook = new SimulatedWorkbook(PHYSICS);
    const [first, second] = [await openPane(browser(), workbook), await openPane(browser(), workbook)];
    // The second has already chosen the number 1 when the first one's whole run arrives.
    second.excel.beforeSync = async (_, batch) => {
      if (!JSON.stringify(batch).includes('"Name":"Add"')) return;
      second.excel.beforeSync = undefined;
      await first.generate(1);
    };
    await second.generate(2);
    expect(workbook.sheetNames).toEqual([...INPUTS, ...runSheets(1), ...runSheets(2)]);
    expect(await listOf(workbook, "Run 1 Solution 1")).toEqual(BEST);
    expect(await listOf(workbook, "Run 2 Solution 1")).toEqual(BEST);

    await first.press("All runs");
    await shows(first.page.getByRole("menu"), /Run 2.*Run 1/);
    expect(first.excel.activeSheet.name).toBe("Run 1 Solution 1");
    expect([...first.faults, ...second.faults]).toEqual([]);
  });
});
