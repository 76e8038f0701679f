import { describeInBrowser } from "../host/describe-in-browser";
import type { SimulatedWorkbook } from "../host/workbook/workbook";
import { GEOLOGY, SHORT_OF_STAFF } from "../taskpane/geology";
import { drive, eventually, expectAccessible, NARROW, openPane, shows } from "./driver";

const SHEET = "Run 1 Solution 1";
const FIRST_ROW = 8;
const FOREIGN_WORDS = /CDC|categor|half-section/i;

async function rowsOf(workbook: SimulatedWorkbook) {
  return (await workbook.values(SHEET, `A${FIRST_ROW}:D80`)).map((row) => row.join(" "));
}

/** The cell of the name in the row of a class, such as "GEO 110 Fall B". */
async function cellOf(workbook: SimulatedWorkbook, taught: string) {
  const at = (await rowsOf(workbook)).findIndex((row) => row.endsWith(taught));
  expect(at).toBeGreaterThanOrEqual(0);
  return `A${FIRST_ROW + at}`;
}

describeInBrowser("a department with terms and times", (browser) => {
  test("the plain example goes from an empty workbook to a plan, and a clash typed into it is reported", async () => {
    const { page, excel, workbook, main, card, faults, press, says, generate } = await openPane(browser(), {
      Sheet1: [],
    });
    await press("Try an example");
    await says("is ready");
    await generate();
    await shows(card("Solution 1"), /Proven best.*\d+% of ideal/);
    await shows(card("Solution 2"), /Proven next best.*(teaches|runs)/);
    expect(await main.textContent()).not.toMatch(FOREIGN_WORDS);
    // The pane must not get busier. This run has two cards, and a usual one three more.
    expect(await page.locator("button:visible, a:visible").count()).toBeLessThanOrEqual(19);

    // Both meet on Tuesday and Thursday at 9:30.
    const [[name]] = await workbook.values(SHEET, await cellOf(workbook, "PSY 230 Fall A"));
    excel.enter(SHEET, await cellOf(workbook, "PSY 201 Fall B"), name);
    await shows(card("Solution 1"), new RegExp(`edited by hand.*${name} has a clash: .*PSY 230.* on Tuesday at 09:30`));
    await eventually(async () => expect((await workbook.values(SHEET, "B5")).join()).toMatch(/clash/i));
    await card("Solution 1").getByRole("listitem").filter({ hasText: "PSY 230" }).getByRole("button").last().click();
    await shows(card("Solution 1"), `Selected: ${name}, PSY 2`);
    expect(faults).toEqual([]);
  });

  test("Give this to… lists takers and refusals, edits the sheet, and is undone", async () => {
    const { page, excel, workbook, card, faults, press, generate } = await openPane(browser(), GEOLOGY, NARROW);
    await generate();
    const before = await rowsOf(workbook);
    excel.select(SHEET, await cellOf(workbook, "GEO 110 Fall B"));
    await press("Give this to…");
    const dialog = page.getByRole("dialog");
    await shows(dialog, /Ravi Menon Costs 2 points.*their second choice/);
    await press("2 people cannot");
    await shows(dialog, /Pia Lund: Would have 3 sections; their maximum is 2.*Sam Oduya: On leave/);
    await expectAccessible(page);

    await press("Give to Ravi Menon");
    await shows(card("Solution 1"), /Metric 20.*Valid · edited by hand.*Gave GEO 110 section B \(Fall\) to Ravi Menon/);
    expect(await rowsOf(workbook)).toContain("Ravi Menon GEO 110 Fall B");
    await press("Undo");
    await shows(card("Solution 1"), /Metric 22.*Proven best/);
    expect(await rowsOf(workbook)).toEqual(before);
    expect(faults).toEqual([]);
  });

  test("Keep this passes over hidden rows, and the pane lists and removes its rules", async () => {
    const { page, excel, workbook, main, press, says, generate, openSheets } = await openPane(
      browser(),
      GEOLOGY,
      NARROW,
    );
    await generate();
    workbook.sheet(SHEET).hiddenRows.add(FIRST_ROW);
    excel.select(SHEET, `A${FIRST_ROW}:B${FIRST_ROW + 2}`);
    await press("Keep this");
    await says(
      "Added 2 rules: Orla Venn must teach GEO 110 section A (Fall) and Orla Venn must teach GEO 110 (Spring).",
    );

    await openSheets();
    await press("2 rules");
    await press("Remove the rule that Orla Venn must teach GEO 110 (Spring)");
    await shows(main, /1 rule.*Removed the rule/);
    expect((await workbook.values("Rules")).flat()).not.toContain("Spring");
    await expectAccessible(page);
    await press("Undo");
    await shows(main, "2 rules");

    excel.enter("Instructors", "B2", "2+0");
    await shows(main, /Orla Venn must teach GEO 110 \(Spring\), but .*leave/);
  });

  test("an impossible department is one message, with one click to a plan and what to hire for", async () => {
    const { page, card, press, says } = await openPane(browser(), SHORT_OF_STAFF, NARROW);
    await press("Generate assignments");
    await shows(
      page.getByRole("region", { name: "What stands in the way" }),
      /No assignment is possible.*Courses \w\d/,
    );
    expect(await page.locator(".fui-MessageBar").count()).toBe(1);
    await expectAccessible(page);
    await press("Leave sections unstaffed");
    await says("Run 1 is ready");
    await shows(card("Solution 1"), /1 section to hire for.*GEO 210 \(Fall\) Minerals MWF 09:00-09:50/);
    await expectAccessible(page);
  });

  test("a plain browser shows the trade-offs, and gives, undoes and rules from its table", async () => {
    const { page, faults } = await browser().openPlain({ ...NARROW, officeJs: false });
    const { main, press, says, generate } = drive(page);
    await press("Try an example");
    await generate();
    await press("Show the trade-offs");
    await says("Run 2 is ready");
    await shows(
      page.getByRole("listitem", { name: /fewest preparations/i }),
      /Proven best.*fewer.*(for \d+ points?|at no cost)/,
    );

    const table = page.getByRole("table");
    await shows(table, /Abena Darkwa.*2 of 2 sections \(minimum 2\).*Fall 1 of 1, Spring 1 of 1/);
    const before = await table.textContent();
    await page.getByRole("checkbox", { name: /PSY 230.* \(Fall\)/ }).check();
    await expectAccessible(page);
    await press("Give this to…");
    await page
      .getByRole("button", { name: /^(Give to|Swap with) / })
      .first()
      .click();
    await shows(main, /Valid · edited by hand.*Gave PSY 230.* \(Fall\) to/);
    expect(await table.textContent()).not.toBe(before);
    await press("Undo");
    await eventually(async () => expect(await table.textContent()).toBe(before));

    await page.getByRole("checkbox", { name: /PSY 220 \(Spring\)/ }).check();
    await press("Not this");
    await says(/Added 1 rule: .* must not teach PSY 220 \(Spring\)/);
    expect(faults).toEqual([]);
  });
});
