import type { Page } from "playwright-core";
import { describeInBrowser } from "../host/describe-in-browser";
import { drive, expectAccessible, NARROW, openPane, shows, WORKER } from "./driver";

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

  test("a plain browser gets the help without the test", async () => {
    const { page } = await browser().openPlain({ officeJs: false });
    const { press, button } = drive(page);
    await press("Help");
    await shows(page.getByRole("dialog"), "Keeping your work");
    expect(await button("Test this Excel").count()).toBe(0);
  });
});
