import { EventEmitter } from "node:events";
import { type Area, areaAddress, areaAt } from "../../src/report/sheet";
import { ExcelError } from "./excel-error";
import { parseArea } from "./workbook/address";
import type { SimulatedSheet } from "./workbook/sheet";
import type { Change, SimulatedWorkbook } from "./workbook/workbook";

/** What one person has of a shared workbook: their active sheet and selection. */
export class View extends EventEmitter<{ change: [Change] }> {
  /** The kinds of change that their add-in has asked to hear of. */
  readonly watched = new Set<string>();
  /** How many cells their add-in has asked for. */
  cellsRead = 0;
  /** The files that their add-in has opened as new workbooks. */
  readonly openedWorkbooks: Uint8Array[] = [];
  /** Outside English, a custom number format may not hold the word "General". */
  language = "en";
  /** Until a worksheet is activated. */
  chartSheetInFront = false;
  /** Adding a sheet, freezing and gridlines then fail. */
  otherWorkbookInFront = false;
  /** The formats and sheet settings that this Excel refuses, such as /^DataValidation/. */
  refused?: RegExp;
  private active?: SimulatedSheet;
  private readonly selections = new Map<SimulatedSheet, readonly Area[]>();

  constructor(readonly workbook: SimulatedWorkbook) {
    super();
  }

  get activeSheet(): SimulatedSheet {
    const visible = this.workbook.sheets.filter(({ visibility }) => visibility === "Visible");
    return visible.find((sheet) => sheet === this.active) ?? visible[0];
  }

  get selection(): readonly Area[] {
    return this.selections.get(this.activeSheet) ?? [areaAt(0, 0)];
  }

  /** Such as "Preferences!E7". */
  get selectedAddress(): string {
    return `${this.activeSheet.name}!${this.selection.map(areaAddress).join(",")}`;
  }

  requireFocus(): void {
    if (this.otherWorkbookInFront) throw new ExcelError("GeneralException");
  }

  requireAllowed(property: string): void {
    if (this.refused?.test(property)) throw new ExcelError("GeneralException");
  }

  activate(nameOrId: string): void {
    const sheet = this.workbook.sheet(nameOrId);
    if (sheet.visibility !== "Visible") throw new ExcelError("InvalidOperation", "The sheet is hidden.");
    if (sheet === this.activeSheet && !this.chartSheetInFront) return;
    this.chartSheetInFront = false;
    this.active = sheet;
    this.emit("change", { type: "Activated", sheet });
  }

  /** Selects ranges, such as "A8:C9" and "12:12". With none, it is as if a chart were selected. */
  select(sheet: string, ...addresses: string[]): void {
    this.activate(sheet);
    this.selectAreas(addresses.map(parseArea));
  }

  selectAreas(areas: readonly Area[]): void {
    this.selections.set(this.activeSheet, areas);
    this.emit("change", { type: "SelectionChanged", sheet: this.activeSheet, address: areas.map(areaAddress).join() });
  }
}
