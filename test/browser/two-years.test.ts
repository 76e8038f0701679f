import { readFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { readFiles } from "../../src/files/read/read-files";
import { writeXlsx } from "../../src/files/write/xlsx";
import type { CellValue } from "../../src/model/grid";
import type { AddInBrowser } from "../host/chromium";
import { describeInBrowser } from "../host/describe-in-browser";
import { answered, COURSES, sheet } from "../year/fixtures";
import { choose, drive, expectAccessible, NARROW, openPane, shows } from "./driver";

const PEOPLE = sheet(
  "Instructors",
  `Name | Max load | Email
   Noor Haddad | 1+1 | noor@example.edu
   Ola Berg | 1+1 | ola@example.edu
   Pia Lund | 1+0 | pia@example.edu`,
);

const gridsOf = (bytes: Uint8Array) => readFiles([{ name: "any.xlsx", bytes }]).grids;
const fileOf = (name: string, bytes: Uint8Array) => ({ name, mimeType: "", buffer: Buffer.from(bytes) });

/** A workbook for faculty as somebody sends it back. */
async function sentBack(bytes: Uint8Array, name: string, cells: Record<string, CellValue>) {
  const [wishes, offer] = gridsOf(bytes);
  return fileOf(`${name}.xlsx`, await writeXlsx([answered(wishes, name, cells), offer]));
}

async function bringIn(page: Page, ...files: ReturnType<typeof fileOf>[]) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), drive(page).press("Bring in answers")]);
  await chooser.setFiles(files);
}

/** Each opens a workbook, and can take the new one that the open dialog offers. */
const HOSTS = {
  async Excel(browser: AddInBrowser, bytes: Uint8Array) {
    const pane = await openPane(browser, gridsOf(bytes), NARROW);
    async function take() {
      await pane.page.getByRole("dialog").getByRole("button", { name: "Open in Excel" }).click();
      await pane.says("A new workbook has opened");
      return pane.excel.openedWorkbooks.at(-1)!;
    }
    return { ...pane, take };
  },

  async "a plain browser"(browser: AddInBrowser, bytes: Uint8Array) {
    const opened = await browser.openPlain({ ...NARROW, officeJs: false });
    await choose(opened.page, fileOf("department.xlsx", bytes));
    async function take() {
      const button = opened.page.getByRole("dialog").getByRole("button", { name: "Download" });
      const [file] = await Promise.all([opened.page.waitForEvent("download"), button.click()]);
      return readFileSync(await file.path());
    }
    return { ...opened, ...drive(opened.page), take };
  },
};

describeInBrowser("a department's two years", (browser) => {
  test.each(Object.keys(HOSTS) as (keyof typeof HOSTS)[])("in %s", async (host) => {
    const open = (bytes: Uint8Array) => HOSTS[host](browser(), bytes);
    const first = await open(await writeXlsx([COURSES, PEOPLE]));
    await shows(first.main, "3 people have not answered");
    await first.press("Make a workbook for faculty");
    await shows(first.page.getByRole("dialog"), "sees each other's wishes");
    const blank = await first.take();
    const noor = await sentBack(blank, "Noor Haddad", { "Choice 1": "ART 220 – Clay", "Choice 2": "ART 101" });
    const ola = await sentBack(blank, "Ola Berg", { "Choice 1": "ART 220 – Clay", "Choice 2": "ART 101" });
    await bringIn(first.page, noor, ola);
    await first.says("New: Noor Haddad and Ola Berg");
    await bringIn(first.page, ola);
    await first.says("nothing was changed");
    await first.press("1 person has not answered: Pia Lund");
    expect(await first.page.getByLabel("Their addresses").inputValue()).toBe("pia@example.edu");
    await expectAccessible(first.page);

    await first.generate();
    await first.press("Publish this solution");
    await first.press("Publish");
    await first.press("Start next year");
    const nextYear = await first.take();
    await first.close();
    const cells = gridsOf(nextYear).flatMap(({ rows }) => rows.flat());
    expect(cells.join("\n")).toMatch(/Pia Lund is still on leave in Spring 2029[^]*is proposed for a high priority/);

    const second = await open(nextYear);
    await shows(second.main, "3 people have not answered");
    await bringIn(second.page, noor);
    await second.says("is from another year");
    await second.press("Make a workbook for faculty");
    await second.page.getByRole("radio", { name: "To share with everybody" }).check();
    const confirmed = await sentBack(await second.take(), "Ola Berg", { Confirmed: "yes" });
    await bringIn(second.page, confirmed);
    await shows(second.main, "2 people have not answered");
    await second.generate();
    await second.press("Publish this solution");
    await shows(second.page.getByRole("dialog"), /Publish as Plan 1.*Fall 2028/);
    await second.close();

    const faculty = await open(confirmed.buffer);
    await faculty.pick("Your name", "Ola Berg");
    await shows(faculty.main, /1. ART 220 – Clay.*All is well/);
    expect(await faculty.button("Generate assignments").count()).toBe(0);
    expect([first, second, faculty].flatMap(({ faults }) => faults)).toEqual([]);
  });
});
