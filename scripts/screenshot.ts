// Makes the pictures in docs/images from the production build. Run "npm run build" first.
import path from "node:path";
import type { Page } from "playwright-core";
import { AddInBrowser } from "../test/host/chromium";
import { SimulatedWorkbook } from "../test/host/workbook/workbook";
import { ERDKUNDE } from "../test/taskpane/geography";

const IMAGES = path.resolve(__dirname, "../docs/images");
const SHARP = { deviceScaleFactor: 2, reducedMotion: "reduce" } as const;
const PANE = { ...SHARP, viewport: { width: 350, height: 780 } };

async function solveExample(page: Page): Promise<void> {
  // The simulated Excel is slow to calculate five sheets.
  page.setDefaultTimeout(180_000);
  await page.getByRole("button", { name: "Try an example" }).click();
  await page.getByRole("status").getByText("is ready").waitFor();
  await page.getByRole("button", { name: "Generate assignments" }).click();
  await page.getByRole("status").getByText("Run 1 is ready").waitFor({ state: "attached" });
}

async function save(page: Page, name: string): Promise<void> {
  await page.mouse.move(0, 0);
  await page.evaluate(() => window.scrollTo(0, 0));
  await page.screenshot({ path: path.join(IMAGES, name), animations: "disabled" });
  console.log(`Wrote docs/images/${name}`);
}

/** The page in a plain browser, where it shows the solutions too. */
async function pictureBrowser(browser: AddInBrowser): Promise<void> {
  const { page } = await browser.openPlain({ ...SHARP, viewport: { width: 1280, height: 800 } });
  await solveExample(page);
  await page.getByRole("checkbox").first().check();
  await save(page, "browser.png");
  await page.getByRole("button", { name: "Publish this solution" }).click();
  await page.getByRole("button", { name: "Publish", exact: true }).click();
  await page.getByRole("button", { name: "Timetable Fall", exact: true }).click();
  await page.getByRole("table", { name: "Timetable Fall" }).waitFor();
  await save(page, "published.png");
}

/** The pane alone, over a simulated workbook. */
async function picturePane(browser: AddInBrowser): Promise<void> {
  const { page, excel } = await browser.openExcel(new SimulatedWorkbook(), PANE);
  await solveExample(page);
  excel.select("Run 1 Solution 1", "A8:C8");
  await page.getByRole("button", { name: "Keep this" }).waitFor();
  await save(page, "pane.png");
}

/** Sheets in German, once the chair has said what they mean. */
async function pictureReading(browser: AddInBrowser): Promise<void> {
  const answers = {
    Angebot: "Courses",
    Kürzel: "Course",
    Bezeichnung: "Title",
    Art: "Type",
    Gruppen: "Sections",
    Pflicht: "Required",
    Wahlfach: "Elective",
    Umfrage: "Preferences",
    Lehrkraft: "Name",
    Deputat: "Max load",
    Wunsch: "Choice",
  };
  const Glossary = [["Word", "Means"], ...Object.entries(answers)];
  const { page } = await browser.openExcel(new SimulatedWorkbook({ ...ERDKUNDE, Glossary }), PANE);
  await page.getByRole("button", { name: "How it was read" }).click();
  await page.getByRole("tab", { name: "Angebot" }).click();
  await save(page, "reading.png");
}

async function main(): Promise<void> {
  const browser = await AddInBrowser.launch();
  try {
    await pictureBrowser(browser);
    await picturePane(browser);
    await pictureReading(browser);
  } finally {
    await browser.close();
  }
}

void main();
