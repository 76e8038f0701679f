import { readFileSync } from "node:fs";
import path from "node:path";
import { type DOMWindow, JSDOM, ResourceLoader } from "jsdom";
import type { FunctionsMetadata } from "./custom-functions";
import { type ExcelOptions, OFFICE_CDN, officeFile, SimulatedExcel } from "./excel";
import { ROOT } from "./manifest";
import type { SimulatedWorkbook } from "./workbook/workbook";

const GLOBALS = ["Office", "OfficeExtension", "Excel", "CustomFunctions"];
const FUNCTIONS_SOURCE = path.join(ROOT, "src/functions/functions.ts");

class OfficeLoader extends ResourceLoader {
  fetch(url: string) {
    if (!url.startsWith(OFFICE_CDN)) throw new Error(`Office.js asked for ${url}.`);
    return Object.assign(Promise.resolve(readFileSync(officeFile(url))), { abort() {} });
  }
}

let generated: Promise<{ metadataJson: string; associate: { id: string; functionName: string }[] }> | undefined;

/** What the build makes of the functions' source. */
function generateFunctions() {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- it loads the TypeScript compiler, so only on demand
  return (generated ??= require("custom-functions-metadata").generateCustomFunctionsMetadata(FUNCTIONS_SOURCE));
}

let last: { window: DOMWindow; excel: SimulatedExcel; isPlain: boolean } | undefined;

/** Closes the Excel that `openExcel` opened. */
export function closeExcel(): void {
  last?.excel.disconnect();
  last?.window.close();
  last = undefined;
}

async function loadOffice(excel: SimulatedExcel): Promise<DOMWindow> {
  closeExcel();
  const { window } = new JSDOM(`<head><script src="${OFFICE_CDN}office.js"></script></head>`, {
    url: "https://localhost/",
    runScripts: "dangerously",
    resources: new OfficeLoader(),
    beforeParse(page) {
      page.hostExecute = (id, params) => excel.execute(id, params);
      page.eval(excel.bridgeScript);
    },
  });
  excel.deliver = (id, args) => window.host.deliver(id, args);
  await new Promise((resolve) => window.addEventListener("load", resolve));
  await window.Office.onReady();
  return window;
}

/** Loading Office.js takes longer than most tests, so a page that holds no handlers or functions serves the next too. */
async function reusedOffice(excel: SimulatedExcel): Promise<DOMWindow | undefined> {
  if (!last?.isPlain || last.excel.watched.size > 0) return undefined;
  const { window } = last;
  last.excel.disconnect();
  window.hostExecute = (id, params) => excel.execute(id, params);
  excel.deliver = (id, args) => window.host.deliver(id, args);
  // Office.js says this only once, as it loads.
  excel.functions._SetOsfControlContainerReadyForCustomFunctions();
  await new Promise((resolve) => window.Office.context.document.settings.refreshAsync(resolve));
  return window;
}

/** Loads Office.js over a workbook and makes it global, so that a test can call the add-in's source directly. */
export async function openExcel(
  workbook: SimulatedWorkbook,
  { functions = false, ...options }: ExcelOptions & { functions?: boolean } = {},
): Promise<SimulatedExcel> {
  const built = functions ? await generateFunctions() : undefined;
  const metadata: FunctionsMetadata = JSON.parse(built?.metadataJson ?? '{"functions":[]}');
  const excel = new SimulatedExcel(workbook, { ...metadata, allowErrorForDataTypeAny: true }, options);
  const isPlain = !functions && Object.keys(options).length === 0;
  const window = (isPlain && (await reusedOffice(excel))) || (await loadOffice(excel));
  last = { window, excel, isPlain };
  for (const name of GLOBALS) globalThis[name] = window[name];
  for (const { id, functionName } of built?.associate ?? []) {
    window.CustomFunctions.associate(id, jest.requireActual<any>(FUNCTIONS_SOURCE)[functionName]);
  }
  return excel;
}
