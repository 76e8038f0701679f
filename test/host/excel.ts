import { readFileSync } from "node:fs";
import path from "node:path";
import type { CellValue, Grid } from "../../src/model/grid";
import { type Batch, BatchRun, type Fault, type Roots, usesWorkbook } from "./api/batch";
import { EVENT_IDS, Workbook } from "./api/workbook";
import { type Blank, CustomFunctionsService, type FunctionsMetadata } from "./custom-functions";
import { Manifest, ROOT } from "./manifest";
import { View } from "./view";
import type { Change, SimulatedWorkbook } from "./workbook/workbook";

export const OFFICE_CDN = "https://officeapis.public.onecdn.static.microsoft/1/";
export const EARLIER_OFFICE_CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";

/** The file of the npm package that stands for an address on Microsoft's CDN. */
export function officeFile(url: string): string {
  return path.join(ROOT, "node_modules/@microsoft/office-js/dist", url.slice(OFFICE_CDN.length).split("?")[0]);
}

const THEMES = {
  light: {
    bodyBackgroundColor: 0xffffff,
    bodyForegroundColor: 0,
    controlBackgroundColor: 0xffffff,
    controlForegroundColor: 0,
  },
  dark: {
    bodyBackgroundColor: 0x262626,
    bodyForegroundColor: 0xffffff,
    controlBackgroundColor: 0x363636,
    controlForegroundColor: 0xffffff,
  },
};

export interface ExcelOptions {
  readonly theme?: keyof typeof THEMES;
  readonly blank?: Blank;
  /** False is an Excel without custom functions, as volume-licensed 2021 may be. */
  readonly cellFunctions?: boolean;
}

// The numbers of the protocol between Office.js and Excel for Windows.
const EXECUTE = { batch: 93, commandCompleted: 94 };
const EVENT = { message: 33, command: 39 };
const MESSAGE = { functions: 1, invocation: 1000, workbookEvent: 65_536 };
const DELAY_FOR_CELL_EDIT = 64;
const PAYLOAD_LIMIT = 5 * 1024 * 1024;

function failure(Code: string): string {
  return JSON.stringify({ Error: { Code, Message: Code } });
}

/** One person's Excel, with the add-in loaded: the other end of `window.external`. */
export class SimulatedExcel extends View {
  readonly functions: CustomFunctionsService;
  /** The batches that have reached the workbook. */
  syncs = 0;
  /** Called with the number of each batch before it runs. It may change the workbook, wait, or return a fault. */
  beforeSync?: (sync: number, batch: Batch) => Fault | void | Promise<Fault | void>;
  paneVisible = false;
  /** The pane appears once this resolves. As on the web, asking for it again before that stops the ribbon. */
  paneAppears?: Promise<void>;
  /** Set by whoever loads the page: sends it an event. */
  deliver: (id: number, args: unknown[]) => void = () => {};
  private readonly manifest = new Manifest();
  private readonly roots: Roots;
  private readonly commands = new Map<string, (status: number) => void>();
  private commandsReady = (): void => {};
  private readonly whenCommandsReady = new Promise<void>((resolve) => (this.commandsReady = resolve));
  private editing?: { ended: Promise<void>; end: () => void };
  private paneIsOpening = false;
  private ribbonStopped = false;
  private actingLocally = false;

  constructor(
    workbook: SimulatedWorkbook,
    metadata: FunctionsMetadata,
    private readonly options: ExcelOptions = {},
  ) {
    super(workbook);
    this.functions = new CustomFunctionsService(this.manifest.namespace, metadata, (invocation) =>
      this.send(MESSAGE.functions, MESSAGE.invocation, "", invocation),
    );
    if (options.blank !== undefined) this.functions.blank = options.blank;
    const references = new Map<string, object>();
    this.roots = { workbook: new Workbook(this, references), references, services: this.services() };
    if (options.cellFunctions !== false) workbook.addIn = this.functions;
    workbook.on("change", this.report);
    this.on("change", this.report);
  }

  /** Runs in the page before any other script. The page must also have `hostExecute`, which calls `execute`. */
  get bridgeScript(): string {
    // CustomFunctions and DelayForCellEdit are internal sets, which no manifest names.
    const functions = this.options.cellFunctions !== false && { CustomFunctionsRuntime: "1.2", CustomFunctions: "1.9" };
    const requirementSets = { ...this.manifest.requirementSets, ...functions, DelayForCellEdit: "1.1" };
    const host = JSON.stringify({ requirementSets, theme: THEMES[this.options.theme ?? "light"] });
    const bridge = readFileSync(path.join(__dirname, "bridge.js"), "utf8");
    return `window.host = { ...${host}, execute: (id, params) => window.hostExecute(id, params) };\n${bridge}`;
  }

  /** Clicks a button of the manifest by its label, and resolves when the add-in has completed the command. */
  async clickRibbon(label: string): Promise<void> {
    const button = this.manifest.buttons.find((candidate) => candidate.label === label);
    if (!button) throw new Error(`The ribbon has no button "${label}".`);
    if (this.ribbonStopped) throw new Error("The ribbon has stopped: the pane was asked for while it was opening.");
    if (!button.action) return void (this.paneVisible = true);
    await this.whenCommandsReady;
    const id = `command ${this.commands.size}`;
    const status = await new Promise((resolve) => {
      this.commands.set(id, resolve);
      this.deliver(EVENT.command, [id, button.action, JSON.stringify({ source: { id: button.id } })]);
    });
    if (status !== 0) throw new Error(`The command ${button.action} ended with status ${status}.`);
  }

  /** Types into cells as this user. */
  enter(sheet: string, cell: string, entries: CellValue | Grid["rows"]): void {
    this.locally(() => this.workbook.enter(sheet, cell, entries));
  }

  /** While a cell is being edited, Excel refuses every batch, or holds those that ask it to. */
  startEditing(): void {
    let end = (): void => {};
    const ended = new Promise<void>((resolve) => (end = resolve));
    this.editing ??= { ended, end };
  }

  stopEditing(): void {
    this.editing?.end();
    this.editing = undefined;
  }

  disconnect(): void {
    this.workbook.off("change", this.report);
    this.deliver = () => {};
    if (this.workbook.addIn === this.functions) this.workbook.addIn = undefined;
  }

  async execute(id: number | "settings", params: any[]): Promise<unknown[]> {
    if (id === "settings") return this.documentSettings(params[0]);
    if (id === EXECUTE.batch) return [0, [200, [], await this.answer(params[0][4], params[0][6])]];
    if (id !== EXECUTE.commandCompleted) throw new Error(`The simulated Excel has no method ${id}.`);
    this.commands.get(params[0])?.(params[1]);
    return [0];
  }

  /** `Office.context.document.settings` is taken to be the workbook's settings, and saving it to replace them all. */
  private documentSettings(saved?: [string, string][]): [string, string][] {
    const { settings } = this.workbook;
    if (saved) settings.clear();
    for (const [key, json] of saved ?? []) settings.set(key, JSON.parse(json));
    return Array.from(settings, ([key, value]) => [key, JSON.stringify(value)]);
  }

  private async answer(request: string, flags: number): Promise<string> {
    const batch: Batch = JSON.parse(request);
    if (batch.Actions.some(({ Name }) => Name === "SetAppRuntimeState")) await this.openPane();
    if (!usesWorkbook(batch)) return JSON.stringify(new BatchRun(batch, this.roots).reply());
    this.syncs++;
    const fault = (await this.beforeSync?.(this.syncs, batch)) ?? undefined;
    if (flags & DELAY_FOR_CELL_EDIT) await this.editing?.ended;
    if (this.editing) return failure("InvalidOperationInCellEditMode");
    if (Buffer.byteLength(request) > PAYLOAD_LIMIT) return failure("RequestPayloadSizeLimitExceeded");
    const reply = JSON.stringify(this.locally(() => new BatchRun(batch, this.roots).reply(fault)));
    return Buffer.byteLength(reply) > PAYLOAD_LIMIT ? failure("ResponsePayloadSizeLimitExceeded") : reply;
  }

  private async openPane(): Promise<void> {
    this.ribbonStopped ||= this.paneIsOpening;
    this.paneIsOpening = true;
    await this.paneAppears;
    this.paneIsOpening = false;
  }

  private services(): Roots["services"] {
    return {
      "Microsoft.ExcelServices.CustomFunctions": this.functions,
      "Microsoft.InternalService.AddinInternalService": { NotifyActionHandlerReady: () => this.commandsReady() },
      "Microsoft.AppRuntime.AppRuntimeService": {
        SetAppRuntimeState: (state: string) => void (this.paneVisible = state === "Visible"),
      },
    };
  }

  private locally<T>(action: () => T): T {
    this.actingLocally = true;
    try {
      return action();
    } finally {
      this.actingLocally = false;
    }
  }

  private readonly report = ({ type, sheet, address }: Change): void => {
    if (!this.watched.has(type)) return;
    const event = { worksheetId: sheet.id, address, source: this.actingLocally ? "Local" : "Remote" };
    setImmediate(() => this.send(MESSAGE.workbookEvent, EVENT_IDS[type], "Workbook", event));
  };

  private send(category: number, type: number, target: string, message: unknown): void {
    this.deliver(EVENT.message, [[category, type, target, JSON.stringify(message), "", false]]);
  }
}
