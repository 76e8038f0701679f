import type { Page } from "playwright-core";
import { describeInBrowser } from "../host/describe-in-browser";
import { drive, expectAccessible, liveValue, NARROW, openPane, shows, WORKER } from "./driver";

/** Runs code in the worker before its own. */
const inWorker = (code: string) => (page: Page) =>
  page.route(WORKER, async (route) =>
    route.fulfill({ contentType: "text/javascript", body: code + (await (await route.fetch()).text()) }),
  );

describeInBrowser("Help", (browser) => {
  async function tested(prepare?: (page: Page) => Promise<unknown>) {
    const pane = await openPane(browser(), undefined, { ...NARROW, prepare });
    const before = pane.workbook.sheetNames;
    await pane.press("Help");
    await pane.press("Test this Excel");
    const report = await pane.page.getByRole("textbox", { name: "Report" }).inputValue();
    expect(pane.workbook.sheetNames).toEqual(before);
    return { ...pane, report };
  }

  test("Test this Excel passes on the simulated one, with the real worker and engines", async () => {
    const { page, report, faults } = await tested();
    expect(report).not.toMatch(/FAIL|not run/);
    await shows(page.getByRole("dialog"), "All 12 checks passed.");
    await expectAccessible(page);
    expect(faults).toEqual([]);
  });

  test.each([
    [["The worker runs"], (page: Page) => page.route(WORKER, (route) => route.abort())],
    [["The engine glpk solves", "The engine highs solves"], inWorker("delete self.WebAssembly;")],
  ])("%j can fail", async (names, prepare) => {
    const { report } = await tested(prepare);
    expect([...report.matchAll(/^FAIL: ([^.]*)/gm)].map(([, name]) => name)).toEqual(names);
  });

  test("a pane that has crashed offers Reload, which brings it back with its run", async () => {
    const { page, press, says, main, generate } = await openPane(browser());
    await generate();
    await page.evaluate(`document.createElement = ((create) => (tag) => {
      if (tag === "b") throw new Error("broken");
      return create(tag);
    })(document.createElement.bind(document))`);
    await press("Help");
    await says("Allot has stopped");
    await press("Reload");
    await shows(main, "Proven best");
    await press("Help");
    await Promise.all([page.waitForEvent("load"), press("Reload Allot")]);
  });

  test("without cell functions a run is written, and its sheet and the pane follow an edit", async () => {
    const { excel, workbook, main, generate, faults } = await openPane(browser(), undefined, { cellFunctions: false });
    await generate();
    const sheet = "Run 1 Solution 1";
    const check = async () => (await workbook.values(sheet, "A1:B7")).find(([label]) => /^Check/.test(`${label}`))?.[1];
    expect(await liveValue(workbook, sheet, "CHECK")).toBe("#NAME?");
    expect(await check()).toMatch(/^Valid/);
    const list = await workbook.values(sheet, "A1:A12");
    excel.enter(sheet, `A${list.findIndex(([name]) => name === "Instructor") + 2}`, "");
    await shows(main, "edited by hand");
    expect(await check()).not.toMatch(/^Valid|^#/);
    expect(faults).toEqual([]);
  });

  test("a plain browser gets the help without the test", async () => {
    const { page } = await browser().openPlain({ officeJs: false });
    const { press, button } = drive(page);
    await press("Help");
    await shows(page.getByRole("dialog"), "Keeping your work");
    expect(await button("Test this Excel").count()).toBe(0);
  });
});
