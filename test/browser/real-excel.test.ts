import { describeInBrowser } from "../host/describe-in-browser";
import { EARLIER_OFFICE_CDN, OFFICE_CDN, officeFile } from "../host/excel";
import { eventually, gate, openPane } from "./driver";

describeInBrowser("what real Excel is known to do", (browser) => {
  test("a chart sheet in front, clicks before the pane appears and a refused freeze do not cost a run", async () => {
    const { excel, says, workbook, faults } = await openPane(browser());
    const pane = gate();
    Object.assign(excel, { chartSheetInFront: true, refused: /Frozen/, paneAppears: pane.opened });
    await excel.clickRibbon("Generate assignments");
    await excel.clickRibbon("Check sheets");
    await says(/Run 1 is ready/);
    expect(workbook.sheetNames).toContain("Run 1 Solution 1");
    pane.open();
    await eventually(() => expect(excel.paneVisible).toBe(true));
    excel.paneVisible = false;
    await eventually(async () => {
      await excel.clickRibbon("Check sheets");
      expect(excel.paneVisible).toBe(true);
    });
    expect(faults).toEqual([]);
  });

  test("without Office.js the page says so, and does not pass for the plain browser's", async () => {
    const { says, page } = await openPane(browser(), undefined, { officeJs: false });
    await says("Office.js has not loaded");
    await page.waitForLoadState("networkidle");
    expect(await page.getByRole("button").allTextContents()).toEqual(["Reload"]);
  });

  test("the page's policy also lets Office.js come from its earlier address", async () => {
    const prepare = async (page) => {
      await page.route(/taskpane\.html/, async (route) =>
        route.fulfill({
          contentType: "text/html",
          body: (await (await route.fetch()).text()).replace(OFFICE_CDN, EARLIER_OFFICE_CDN),
        }),
      );
      await page.route(`${EARLIER_OFFICE_CDN}**`, (route) =>
        route.fulfill({ path: officeFile(route.request().url().replace(EARLIER_OFFICE_CDN, OFFICE_CDN)) }),
      );
    };
    const { button, faults } = await openPane(browser(), undefined, { prepare, officeJs: false });
    await button("Generate assignments").waitFor();
    expect(faults).toEqual([]);
  });
});
