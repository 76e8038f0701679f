import { setTimeout as pause } from "node:timers/promises";
import AxeBuilder from "@axe-core/playwright";
import type { Locator, Page } from "playwright-core";
import type { AddInBrowser } from "../host/chromium";
import { type Seed, SimulatedWorkbook } from "../host/workbook/workbook";
import { PHYSICS } from "../taskpane/physics";

const PATIENCE_MS = 60_000;

/** Repeats a check until it passes, for what happens outside the page. */
export async function eventually(check: () => unknown): Promise<void> {
  const deadline = Date.now() + PATIENCE_MS;
  for (let wait = 25; ; wait = Math.min(wait * 1.5, 250)) {
    try {
      return void (await check());
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await pause(wait);
    }
  }
}

export function shows(place: Locator, text: string | RegExp): Promise<void> {
  return eventually(async () => expect((await place.allTextContents()).join(" ")).toMatch(text));
}

export const NARROW = { viewport: { width: 320, height: 700 }, reducedMotion: "reduce" } as const;

/** No axe violations, and nothing wider than the narrowest pane. */
export async function expectAccessible(page: Page) {
  await page.waitForFunction(() => document.getAnimations().every(({ playState }) => playState !== "running"));
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  expect(
    violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`)),
  ).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(NARROW.viewport.width);
}

/** The pane as its user works it. */
export function drive(page: Page) {
  page.setDefaultTimeout(PATIENCE_MS);
  const button = (name: string | RegExp) => page.getByRole("button", { name, exact: true });
  const says = (text: string | RegExp) => shows(page.getByRole("status"), text);
  return {
    button,
    says,
    main: page.getByRole("main"),
    card: (name: string) => page.getByRole("listitem", { name, exact: true }),
    press: (name: string | RegExp) => button(name).click(),
    tab: (name: string) => page.getByRole("tab", { name }).click(),
    pick: (label: string, option: string | { label: string }) =>
      page.getByRole("combobox", { name: label }).selectOption(option),
    style: (name: "Whole sections" | "Shared sections") => page.getByRole("radio", { name }).check(),
    /** Unfolds "Your sheets", which is folded once there are runs. */
    async openSheets() {
      const fold = page.getByRole("button", { name: /Your sheets/, expanded: false });
      await fold.or(button("Check sheets")).waitFor();
      if (await fold.isVisible()) await fold.click();
    },
    async menu(item: string) {
      await button("More actions").click();
      await page.getByRole("menuitem", { name: item }).click();
    },
    async generate(run = 1) {
      await button("Generate assignments").click();
      await says(`Run ${run} is ready`);
    },
  };
}

/** A workbook without settings is set to two solutions a run, since the simulated Excel is slow to calculate each. */
export async function openPane(
  browser: AddInBrowser,
  seed: Seed | SimulatedWorkbook = PHYSICS,
  options?: Parameters<AddInBrowser["openExcel"]>[1],
) {
  const workbook = seed instanceof SimulatedWorkbook ? seed : new SimulatedWorkbook(seed);
  if (workbook.settings.size === 0) workbook.settings.set("allot.settings", { version: 1, options: { count: 2 } });
  const opened = await browser.openExcel(workbook, options);
  return { ...opened, ...drive(opened.page), workbook };
}

export function runSheets(run: number, count = 2): string[] {
  return [
    ...Array.from({ length: count }, (_, at) => `Run ${run} Solution ${at + 1}`),
    `Run ${run} Summary`,
    `Run ${run} Tables`,
  ];
}

/** The rows of a solution sheet's list. */
export async function listOf(workbook: SimulatedWorkbook, sheet: string) {
  return (await workbook.values(sheet, "A8:C40")).filter(([name]) => name !== "");
}

/** What the first cell with one of the add-in's formulas shows. */
export async function liveValue(workbook: SimulatedWorkbook, sheet: string, name: "METRIC" | "CHECK") {
  const formulas = workbook.formulas(sheet);
  const isCall = (formula: unknown) => String(formula).includes(`ALLOT.${name}(`);
  const row = formulas.findIndex((cells) => cells.some(isCall));
  return (await workbook.values(sheet))[row]?.[formulas[row].findIndex(isCall)];
}

export function csv(name: string, rows: unknown[][]) {
  return { name, mimeType: "text/csv", buffer: Buffer.from(rows.map((row) => row.join(",")).join("\n")) };
}

/** Opens files in a plain browser. */
export async function choose(page: Page, ...files: ReturnType<typeof csv>[]) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), drive(page).press("Open files")]);
  await chooser.setFiles(files);
}

export const WORKER = /\/solver\.\w+\.js$/;

/** Runs the real worker until it has reported a solution, and then `code` inside it. Only the first worker is changed. */
export function afterFirstSolution(code: string) {
  const hook = `{
    const post = self.postMessage.bind(self);
    self.postMessage = (reply) => { post(reply); if (reply.soFar?.solutions.length) { ${code} } };
  }`;
  return (page: Page) =>
    page.route(
      WORKER,
      async (route) =>
        route.fulfill({ contentType: "text/javascript", body: hook + (await (await route.fetch()).text()) }),
      { times: 1 },
    );
}

export const HANG = "for (;;);";

export function gate() {
  let open = () => {};
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { open, opened };
}

/** Keeps the solver from loading, so that a test can act between the reading and the writing of a run. */
export function heldWorker() {
  const [asked, released] = [gate(), gate()];
  const prepare = (page: Page) =>
    page.route(WORKER, async (route) => {
      asked.open();
      await released.opened;
      await route.continue();
    });
  return { prepare, asked: asked.opened, release: released.open };
}
