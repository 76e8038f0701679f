import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { serveFolder, type StaticServer } from "../../scripts/static-server";
import { BUILD, builtFile } from "./build";
import { type ExcelOptions, OFFICE_CDN, officeFile, SimulatedExcel } from "./excel";
import { findBrowser, NO_BROWSER } from "./find-browser";
import type { SimulatedWorkbook } from "./workbook/workbook";

const UNWANTED_FEATURES = [
  // The address bar's popup takes a renderer of its own, and a second of work, for each page.
  ...["WebUIOmniboxPopup", "WebUIOmniboxAimPopup"],
  // This list replaces Playwright's own.
  ...["AimEnabled", "DestroyProfileOnBrowserClose", "HttpsUpgrades", "MediaRouter", "NetworkTimeServiceQuerying"],
  ...["OptimizationHints", "PaintHolding", "PreconnectToSearch"],
];

export interface PageOptions extends BrowserContextOptions {
  /** Runs before the page loads, for instance to add a route that breaks the worker. */
  readonly prepare?: (page: Page) => Promise<unknown>;
  /** False makes Microsoft's CDN unreachable. */
  readonly officeJs?: boolean;
}

export interface OpenPage {
  readonly page: Page;
  /** Uncaught errors, breaches of the Content-Security-Policy, and requests to any other site. */
  readonly faults: string[];
  close(): Promise<void>;
}

const PANE = { width: 350, height: 800 };
/** The build is served from a sub-path, as on GitHub Pages. */
const SUB_PATH = "/department/allot/";

/** A headless browser, and the production build served unchanged on the loopback address. */
export class AddInBrowser {
  private constructor(
    private readonly browser: Browser,
    private readonly server: StaticServer,
  ) {}

  static async launch(): Promise<AddInBrowser> {
    const executablePath = findBrowser();
    if (!executablePath) throw new Error(NO_BROWSER);
    const args = ["--disable-gpu", "--disable-quic", `--disable-features=${UNWANTED_FEATURES.join()}`];
    const browser = await chromium.launch({ executablePath, args });
    return new AddInBrowser(browser, await serveFolder(BUILD, { port: 0, subPath: SUB_PATH }));
  }

  /** Loads the add-in in one person's Excel. Open a workbook twice for two people, or again after closing it. */
  async openExcel(
    workbook: SimulatedWorkbook,
    { theme, blank, cellFunctions, prepare, ...options }: ExcelOptions & PageOptions = {},
  ): Promise<OpenPage & { excel: SimulatedExcel }> {
    const excel = new SimulatedExcel(workbook, JSON.parse(builtFile("functions.json")), {
      theme,
      blank,
      cellFunctions,
    });
    const connect = async (page: Page): Promise<void> => {
      await page.exposeFunction("hostExecute", (id: number, params: unknown[]) => excel.execute(id, params));
      await page.addInitScript(excel.bridgeScript);
      // An event that is on its way when the page closes is lost, as in Excel.
      excel.deliver = (...event) => void page.evaluate(`host.deliver(...${JSON.stringify(event)})`).catch(() => {});
      page.on("close", () => excel.disconnect());
      await prepare?.(page);
    };
    return { excel, ...(await this.open("taskpane.html", { viewport: PANE, ...options, prepare: connect })) };
  }

  /** Loads the page in a plain browser. */
  openPlain(options: PageOptions = {}): Promise<OpenPage> {
    return this.open("", options);
  }

  async closePages(): Promise<void> {
    await Promise.all(this.browser.contexts().map((context) => context.close()));
  }

  async close(): Promise<void> {
    await this.browser.close();
    await this.server.close();
  }

  private async open(file: string, { prepare, officeJs = true, ...options }: PageOptions): Promise<OpenPage> {
    const context = await this.browser.newContext(options);
    const faults: string[] = [];
    await context.route(
      ({ origin }) => origin !== new URL(this.server.url).origin,
      (route) => {
        const url = route.request().url();
        if (!url.startsWith(OFFICE_CDN)) faults.push(`Request to ${url}`);
        return officeJs && url.startsWith(OFFICE_CDN) ? route.fulfill({ path: officeFile(url) }) : route.abort();
      },
    );
    const page = await context.newPage();
    page.on("pageerror", (error) => faults.push(error.stack ?? error.message));
    page.on("console", (message) => /Content.Security.Policy/i.test(message.text()) && faults.push(message.text()));
    await prepare?.(page);
    await page.goto(this.server.url + file, { waitUntil: "domcontentloaded" });
    return { page, faults, close: () => context.close() };
  }
}
