import { execSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import type { Page } from "playwright-core";
import { SETUP_STYLES, type SetupStyle } from "../src/report/setup/styles";
import { AddInBrowser } from "../test/host/chromium";
import { SimulatedWorkbook } from "../test/host/workbook/workbook";
import { largeWorkbook } from "./large-workbook";
import { printTable, type Verdict } from "./measure";

const PEOPLE = 1000;
const MOST_BLOCKED_MS = 250;
const COLD_RUNS = 5;
const PATIENCE_MS = 300_000;
const POLLING = { polling: 100 };

/** Notes every task of over 50 ms, and when Generate was clicked and the run was ready, by the page's own clock. */
const PROBE = `{
  const probe = (window.probe = { tasks: [] });
  new PerformanceObserver((list) => probe.tasks.push(...list.getEntries().map((task) => task.duration)))
    .observe({ type: "longtask", buffered: true });
  addEventListener("click", (event) => (probe.clicked = event.timeStamp), true);
  probe.status = () => document.querySelector("[role=status]")?.textContent ?? "";
  probe.press = (text) => {
    const buttons = [...document.querySelectorAll("button:not([aria-disabled=true])")];
    const button = buttons.find(({ textContent }) => textContent === text);
    button?.click();
    return Boolean(button);
  };
  new MutationObserver(() => {
    if (probe.status().includes("Run 1 is ready")) probe.ready ??= performance.now();
  }).observe(document, { childList: true, characterData: true, subtree: true });
}`;

async function prepare(page: Page): Promise<void> {
  page.setDefaultTimeout(PATIENCE_MS);
  await page.addInitScript(PROBE);
}

// Playwright's locators run long tasks of their own on a large page, so these work from inside it.
async function press(page: Page, text: string): Promise<void> {
  await page.waitForFunction(`probe.press(${JSON.stringify(text)})`, undefined, POLLING);
}

async function says(page: Page, text: string): Promise<void> {
  await page.waitForFunction(`probe.status().includes(${JSON.stringify(text)})`, undefined, POLLING);
}

async function choose(page: Page, file: string): Promise<void> {
  const session = await page.context().newCDPSession(page);
  const { result } = await session.send("Runtime.evaluate", { expression: 'document.querySelector("[type=file]")' });
  await session.send("DOM.setFileInputFiles", { objectId: result.objectId, files: [file] });
}

/** The longest task during a step and the drawing after it; 0 if none took over 50 ms. */
async function longestTask(page: Page, step: () => Promise<unknown>): Promise<number> {
  await page.evaluate("probe.tasks = []");
  await step();
  await page.waitForTimeout(500);
  return page.evaluate("Math.max(0, ...probe.tasks)");
}

async function blocking(browser: AddInBrowser, style: SetupStyle): Promise<Record<string, number>> {
  const { page, close } = await browser.openPlain({ officeJs: false, prepare });
  const file = path.join(mkdtempSync(path.join(tmpdir(), "allot-bench-")), "large.xlsx");
  writeFileSync(file, await largeWorkbook(style, PEOPLE));
  const open = async (): Promise<void> => {
    await choose(page, file);
    await says(page, "Opened. 1,000 instructors");
  };
  const steps: Record<string, () => Promise<unknown>> = {
    Open: open,
    "How it was read": () => press(page, "How it was read").then(() => press(page, "Done")),
    Generate: () => press(page, "Generate assignments").then(() => says(page, "Run 1 is ready")),
    Summary: () => press(page, "Summary"),
    async Download() {
      const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Download")]);
      await download.saveAs(file);
    },
    "Open the download": open,
  };
  await page.waitForFunction('document.querySelector("[type=file]")', undefined, POLLING);
  const longest: Record<string, number> = {};
  for (const [name, step] of Object.entries(steps)) longest[name] = await longestTask(page, step);
  await close();
  rmSync(path.dirname(file), { recursive: true });
  return longest;
}

/** From the click to the written sheets, in a new browser profile, with the solver still to fetch and compile. */
async function coldClick(browser: AddInBrowser, style: SetupStyle, inExcel: boolean): Promise<number> {
  const { page, close } = await (inExcel
    ? browser.openExcel(new SimulatedWorkbook(), { prepare })
    : browser.openPlain({ officeJs: false, prepare }));
  await page.locator(`input[value=${style}]`).check();
  await press(page, "Try an example");
  await says(page, "A made-up department is ready");
  await press(page, "Generate assignments");
  await says(page, "Run 1 is ready");
  const ms = await page.evaluate<number>("probe.ready - probe.clicked");
  await close();
  return ms;
}

async function medianColdClick(browser: AddInBrowser, style: SetupStyle, inExcel: boolean): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < COLD_RUNS; run++) times.push(await coldClick(browser, style, inExcel));
  return times.sort((a, b) => a - b)[Math.floor(COLD_RUNS / 2)];
}

async function measure(browser: AddInBrowser): Promise<Verdict[]> {
  const cold: (string | number)[][] = [];
  const blocked: Record<string, number>[] = [];
  for (const style of SETUP_STYLES) {
    cold.push([style, await medianColdClick(browser, style, false), await medianColdClick(browser, style, true)]);
    blocked.push(await blocking(browser, style));
  }
  const header = ["Example", "Plain browser, ms", "Simulated Excel, its own work included, ms"];
  printTable(`From a cold click on Generate to written sheets, median of ${COLD_RUNS}`, header, cold);
  const rows = Object.keys(blocked[0]).map((step) => [step, ...blocked.map((ms) => ms[step] || "under 50")]);
  printTable("The page's longest task with 1,000 people, ms", ["Step", ...SETUP_STYLES], rows);
  const longest = Math.max(50, ...blocked.flatMap((ms) => Object.values(ms)));
  return [
    {
      measure: "The longest that the page blocks, with 1,000 people",
      target: `at most ${MOST_BLOCKED_MS} ms`,
      result: `${Math.round(longest)} ms`,
      met: longest <= MOST_BLOCKED_MS,
    },
  ];
}

/** The production build in Chromium. It builds the add-in first, unless `ALLOT_BUILD` names a build. */
export async function inBrowser(): Promise<Verdict[]> {
  if (!process.env.ALLOT_BUILD) execSync("npx webpack --mode production --env out=dist/addin", { stdio: "ignore" });
  const browser = await AddInBrowser.launch();
  try {
    return await measure(browser);
  } finally {
    await browser.close();
  }
}
