import { execSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import type { Download, Page } from "playwright-core";
import { SETUP_STYLES, type SetupStyle } from "../src/report/setup/styles";
import { AddInBrowser } from "../test/host/chromium";
import { SimulatedWorkbook } from "../test/host/workbook/workbook";
import { largeWorkbook } from "./large-workbook";
import { printTable, type Verdict } from "./measure";

const PEOPLE = 1000;
const MOST_BLOCKED_MS = 250;
const COLD_RUNS = 5;
const PATIENCE_MS = 90_000;
const POLLING = { polling: 100 };

/** Notes when Generate was clicked and the run was ready, by the page's own clock. */
const PROBE = `{
  const probe = (window.probe = {});
  addEventListener("click", (event) => (probe.clicked = event.timeStamp), true);
  probe.status = () => document.querySelector("[role=status]")?.textContent ?? "";
  probe.press = (text) => {
    const buttons = [...document.querySelectorAll("button:not([aria-disabled=true])")];
    const button = buttons.find(({ textContent, value }) => [textContent.trim(), value].includes(text));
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

interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  /** In microseconds, by the clock and of the thread's own time. */
  readonly dur?: number;
  readonly tdur?: number;
  readonly args?: { readonly name?: string };
}

/** In milliseconds. On a busy machine only `cpu` says anything of Allot. */
interface Longest {
  readonly clock: number;
  readonly cpu: number;
}

/** The longest task of the page's own thread, during a step and the drawing after it. */
async function longestTask(page: Page, step: () => Promise<unknown>): Promise<Longest> {
  const session = await page.context().newCDPSession(page);
  const events: TraceEvent[] = [];
  session.on("Tracing.dataCollected", ({ value }) =>
    value.forEach((event) => events.push(event as unknown as TraceEvent)),
  );
  await session.send("Tracing.start", { traceConfig: { includedCategories: ["toplevel"], excludedCategories: ["*"] } });
  await step();
  await page.waitForTimeout(500);
  await Promise.all([
    new Promise((resolve) => session.once("Tracing.tracingComplete", resolve)),
    session.send("Tracing.end"),
  ]);
  await session.detach();

  const threads = events.filter(({ name, args }) => name === "thread_name" && args?.name === "CrRendererMain");
  const tasks = events.filter(({ pid, tid }) => threads.some((thread) => thread.pid === pid && thread.tid === tid));
  if (!tasks.some(({ tdur }) => tdur)) throw new Error("The browser's trace has no task of the page.");
  const most = (time: "dur" | "tdur"): number =>
    Math.round(tasks.reduce((longest, task) => Math.max(longest, task[time] ?? 0), 0) / 1000);
  return { clock: most("dur"), cpu: most("tdur") };
}

async function blocking(browser: AddInBrowser, style: SetupStyle): Promise<Record<string, Longest>> {
  const { page, close } = await browser.openPlain({ officeJs: false, prepare });
  const file = path.join(mkdtempSync(path.join(tmpdir(), "allot-bench-")), "large.xlsx");
  writeFileSync(file, await largeWorkbook(style, PEOPLE));
  const open = async (): Promise<void> => {
    await choose(page, file);
    await says(page, "Opened. 1,000 instructors");
  };
  const download = async (button: string): Promise<Download> =>
    (await Promise.all([page.waitForEvent("download"), press(page, button)]))[0];
  const steps: Record<string, () => Promise<unknown>> = {
    Open: open,
    "How it was read": () => press(page, "How it was read").then(() => press(page, "Done")),
    Generate: () => press(page, "Generate assignments").then(() => says(page, "Run 1 is ready")),
    async "Give this to…"() {
      await page.evaluate('document.querySelector("td input").click()');
      await press(page, "Give this to…").then(() => press(page, "Close"));
    },
    Compare: () => press(page, "Compare").then(() => press(page, "Solutions")),
    Publish: () =>
      press(page, "Publish this solution")
        .then(() => press(page, "Publish"))
        .then(() => says(page, "Plan 1 is published")),
    Messages: () => press(page, "A message for each person"),
    "Download the plan": () => download("Download .xlsx"),
    Download: () => download("Download").then((workbook) => workbook.saveAs(file)),
    "Open the download": open,
  };
  await page.waitForFunction('document.querySelector("[type=file]")', undefined, POLLING);
  const longest: Record<string, Longest> = {};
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

async function measureColdClicks(browser: AddInBrowser): Promise<Verdict[]> {
  const rows: (string | number)[][] = [];
  for (const style of SETUP_STYLES)
    rows.push([style, await medianColdClick(browser, style, false), await medianColdClick(browser, style, true)]);
  const header = ["Example", "Plain browser, ms", "Simulated Excel, its own work included, ms"];
  printTable(`From a cold click on Generate to written sheets, median of ${COLD_RUNS}`, header, rows);
  return [];
}

async function measureBlocking(browser: AddInBrowser): Promise<Verdict[]> {
  const blocked: Record<string, Longest>[] = [];
  for (const style of SETUP_STYLES) blocked.push(await blocking(browser, style));
  const rows = Object.keys(blocked[0]).map((step) => [
    step,
    ...blocked.map((ms) => `${ms[step].clock} (${ms[step].cpu})`),
  ]);
  printTable("The page's longest task with 1,000 people, ms (of the processor)", ["Step", ...SETUP_STYLES], rows);
  const longest = Math.max(...blocked.flatMap((ms) => Object.values(ms).map(({ clock }) => clock)));
  return [
    {
      measure: "The longest that the page blocks, with 1,000 people",
      target: `at most ${MOST_BLOCKED_MS} ms`,
      result: `${longest} ms`,
      met: longest <= MOST_BLOCKED_MS,
    },
  ];
}

/** The production build in Chromium. It builds the add-in first, unless `ALLOT_BUILD` names a build. */
async function inBrowser(measure: (browser: AddInBrowser) => Promise<Verdict[]>): Promise<Verdict[]> {
  if (!process.env.ALLOT_BUILD) execSync("npx webpack --mode production --env out=dist/addin", { stdio: "ignore" });
  const browser = await AddInBrowser.launch();
  try {
    return await measure(browser);
  } finally {
    await browser.close();
  }
}

export const coldClicks = (): Promise<Verdict[]> => inBrowser(measureColdClicks);
export const longestTasks = (): Promise<Verdict[]> => inBrowser(measureBlocking);
