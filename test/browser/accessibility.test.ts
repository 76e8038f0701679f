import type { Locator, Page } from "playwright-core";
import { describeInBrowser } from "../host/describe-in-browser";
import { SimulatedWorkbook } from "../host/workbook/workbook";
import { PHYSICS } from "../taskpane/physics";
import { afterFirstSolution, drive, eventually, expectAccessible, HANG, NARROW, openPane, shows } from "./driver";

function hasFocus(control: Locator) {
  return control.evaluate((element) => element === document.activeElement);
}

async function tabTo(page: Page, control: Locator) {
  await control.waitFor();
  for (let presses = 0; !(await hasFocus(control)); presses++) {
    expect(presses).toBeLessThan(60);
    await page.keyboard.press("Tab");
  }
}

function withMistypedCode() {
  const workbook = new SimulatedWorkbook(PHYSICS);
  workbook.enter("Preferences", "C3", "PH 1O2");
  return workbook;
}

describeInBrowser("accessibility at 320 pixels", (browser) => {
  test.each([
    ["light", { theme: "light" }, "rgb(255, 255, 255)"],
    ["dark", { theme: "dark" }, "rgb(41, 41, 41)"],
    ["high-contrast", { theme: "dark", forcedColors: "active", colorScheme: "dark" }, "rgb(0, 0, 0)"],
  ] as const)("no axe violations in the %s theme", async (_, theme, background) => {
    const pane = await openPane(browser(), withMistypedCode(), { ...NARROW, ...theme });
    const { page, excel, main, press, pick, tab } = pane;
    await pane.generate();
    const provider = page.locator("#root > div");
    expect(await provider.evaluate((element) => getComputedStyle(element).backgroundColor)).toBe(background);

    await press("Options");
    await press("More options");
    await pane.openSheets();
    await press(/unknown course/);
    excel.enter("Run 1 Solution 1", "C8", 0.5);
    excel.enter("Courses", "C7", 2);
    excel.select("Run 1 Solution 1", "A9");
    await shows(main, /inputs have changed.*1 problem.*Selected/);
    await expectAccessible(page);
    await press("Options");

    await tab("Person");
    await pick("Instructor", "Wen Zhao");
    await expectAccessible(page);

    await tab("Why not?");
    await pick("Instructor", "Wen Zhao");
    await pick("Course", "PH 302");
    await press("Find out");
    await shows(main, "Write it to a new sheet");
    await expectAccessible(page);

    await press("More actions");
    await page.getByRole("menu").waitFor();
    await expectAccessible(page);
    await page.getByRole("menuitem", { name: "Remove this run" }).click();
    await page.getByRole("alertdialog").waitFor();
    await expectAccessible(page);
  });

  test.each(["light", "dark"] as const)("no axe violations in a %s plain browser", async (colorScheme) => {
    const { page } = await browser().openPlain({ ...NARROW, colorScheme, officeJs: false });
    const { button, press, generate, tab } = drive(page);
    await button("Try an example").waitFor();
    await expectAccessible(page);
    await press("Try an example");
    await generate();
    await tab("Compare");
    await expectAccessible(page);
  });

  test("the keyboard alone does it all, and the focus is never lost", async () => {
    const pane = await openPane(browser(), withMistypedCode(), { ...NARROW, prepare: afterFirstSolution(HANG) });
    const { page, workbook, main, button, says } = pane;
    const use = async (control: Locator) => {
      await tabTo(page, control);
      await page.keyboard.press("Enter");
    };
    const expectFocusInPane = () =>
      eventually(async () => expect(await page.locator("main:focus-within").count()).toBe(1));

    await use(button("Check sheets"));
    await use(button(/unknown course/));
    await use(button(/PH 102/));
    await says("is now");
    await expectFocusInPane();

    await use(button("Generate assignments"));
    await shows(main, "Found so far");
    expect(await hasFocus(button("Generate assignments"))).toBe(true);
    await use(button("Use these"));
    await says("Run 1 is ready");
    await expectFocusInPane();

    await tabTo(page, page.getByRole("tab", { name: "Solutions" }));
    for (const key of ["ArrowRight", "ArrowRight", "Tab", "W"]) await page.keyboard.press(key);
    await shows(page.getByRole("tabpanel"), "FD Elec1. PH 3012. PH 302");

    const askToRemove = async () => {
      await use(button("More actions"));
      await eventually(async () => expect(await page.locator("[role=menuitem]:focus").count()).toBe(1));
      await page.keyboard.press("End");
      await page.keyboard.press("Enter");
      await eventually(async () => expect(await hasFocus(button("Go back"))).toBe(true));
    };
    await askToRemove();
    await page.keyboard.press("Escape");
    await eventually(async () => expect(await hasFocus(button("More actions"))).toBe(true));
    await askToRemove();
    await use(button("Remove"));
    await says("Run 1 was removed.");
    await expectFocusInPane();
    expect(workbook.sheetNames).toEqual(Object.keys(PHYSICS));
  });
});
