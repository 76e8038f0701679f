import { cellAddress, type CellRef, type CellValue, type Grid } from "../model/grid";
import { isOutputSheet } from "../model/output-mark";
import { freeSheetName } from "../report/names";
import type { SheetDescription } from "../report/sheet";
import { type CellEdit, holds } from "../workbook/cell-edit";
import { sameCells } from "../workbook/same-cells";
import type { Selection, Sheet, Workbook } from "../workbook/workbook";
import { WorkbookError } from "../workbook/workbook-error";
import { HeldSheet } from "./held-sheet";
import type { Download, DownloadOptions, Original } from "./write/download";

/** A workbook in memory, filled from files, for a browser without Excel. The files themselves never change. */
export class FileWorkbook implements Workbook {
  private held: HeldSheet[] = [];
  private readonly settings = new Map<string, unknown>();
  private activeSheet = "";
  private lastId = 0;
  private original?: Original;
  private isSaved = true;

  /** Whether sheets were added, edited or removed since `markSaved`. */
  get hasUnsavedWork(): boolean {
    return !this.isSaved && this.held.length > 0;
  }

  markSaved(): void {
    this.isSaved = true;
  }

  /** Whether a sheet holds other values than it came with. */
  wasEdited(name: string): boolean {
    return this.held.some((held) => held.sheet.name === name && held.isEdited);
  }

  /** Takes in sheets from files. Each replaces the one of its name, which is made fit for Excel. */
  open(grids: readonly Grid[], original?: Uint8Array): void {
    this.original = original && { bytes: original, names: grids.map(({ name }) => name) };
    this.isSaved ||= this.held.length === 0;
    const names: string[] = [];
    for (const grid of grids) names.push(freeSheetName(grid.name, names));
    this.held = [
      ...this.held.filter(({ sheet }) => !names.includes(sheet.name)),
      ...grids.map(
        (grid, at) => new HeldSheet({ ...grid, name: names[at], id: this.newId(), partial: false }, grid.name),
      ),
    ];
  }

  close(): void {
    [this.held, this.original, this.isSaved] = [[], undefined, true];
    this.settings.clear();
  }

  /** The workbook as it stands, as a file. */
  async toXlsx(options: DownloadOptions = {}): Promise<Download> {
    const { download } = await import(/* webpackChunkName: "write-xlsx" */ "./write/download");
    return download(this.held, this.original, options);
  }

  async previewSheets(): Promise<Sheet[]> {
    return this.held.map(({ sheet }) => sheet);
  }

  async readSheets(names: readonly string[]): Promise<Sheet[]> {
    return (await this.previewSheets()).filter(({ name }) => names.includes(name));
  }

  async addSheets(descriptions: readonly SheetDescription[]): Promise<string[]> {
    const taken = new Set(this.held.map(({ sheet }) => sheet.name.toLowerCase()));
    const clash = descriptions.find(({ name }) => taken.has(name.toLowerCase()));
    if (clash) throw new WorkbookError("name-taken", `There is a sheet named ${clash.name} already.`);
    this.hold([...this.held, ...descriptions.map((description) => HeldSheet.described(description, this.newId()))]);
    return [];
  }

  async removeSheets(sheets: readonly Sheet[]): Promise<void> {
    this.hold(this.held.filter(({ sheet }) => !sheets.some(({ id }) => id === sheet.id) || !isOutputSheet(sheet)));
  }

  async removeUnchanged(sheets: readonly Sheet[]): Promise<boolean> {
    const asRead = ({ sheet }: HeldSheet): Sheet | undefined => sheets.find(({ id }) => id === sheet.id);
    if (!this.held.every((held) => sameCells(held.sheet, asRead(held) ?? held.sheet))) return false;
    this.hold(this.held.filter((held) => !asRead(held)));
    return true;
  }

  async editCells(name: string, edits: readonly CellEdit[]): Promise<boolean> {
    const held = this.named(name);
    if (!edits.every((edit) => holds(held.sheet, edit))) return false;
    const changes = edits.filter(({ expected, value }) => (expected ?? "") !== (value ?? ""));
    const formula = changes.find(({ cell }) => held.hasFormula(cell));
    if (formula) throw new WorkbookError("failed", `${name} ${formula.cell} holds a formula, so nothing was changed.`);
    held.write(new Map(changes.map(({ cell, value }) => [cell, value])));
    this.isSaved &&= changes.length === 0;
    return true;
  }

  async appendRows(name: string, left: number, rows: readonly (readonly CellValue[])[]): Promise<CellRef> {
    const { sheet } = this.named(name);
    const right = left + Math.max(...rows.map(({ length }) => length));
    const isUsed = (row: readonly CellValue[]): boolean =>
      row.slice(Math.max(0, left - sheet.left), right - sheet.left).some((value) => (value ?? "") !== "");
    const top = sheet.top + sheet.rows.map(isUsed).lastIndexOf(true) + 1;
    const edits = rows.flatMap((row, r) =>
      row.map((value, c) => ({ cell: cellAddress(top + r, left + c), expected: "", value })),
    );
    await this.editCells(name, edits);
    return { sheet: name, cell: cellAddress(top, left) };
  }

  /** A file holds no add-in formulas, so there are none to enter. */
  async enterFormulas(): Promise<void> {}

  async goTo(name: string): Promise<void> {
    this.activeSheet = this.named(name).sheet.name;
  }

  async selection(): Promise<Selection> {
    return { sheet: this.activeSheet, rows: [] };
  }

  /** Nobody but the pane changes this workbook, so there is nothing to hear. */
  async watch(): Promise<() => Promise<void>> {
    return async () => {};
  }

  async loadSetting(key: string): Promise<unknown> {
    return this.settings.get(key);
  }

  async saveSetting(key: string, value: unknown): Promise<void> {
    this.settings.set(key, value);
  }

  private hold(sheets: HeldSheet[]): void {
    this.isSaved &&= sheets.length === this.held.length;
    this.held = sheets;
  }

  private newId(): string {
    return `sheet-${++this.lastId}`;
  }

  private named(name: string): HeldSheet {
    const held = this.held.find(({ sheet }) => sheet.name === name);
    if (!held) throw new WorkbookError("sheet-missing", `There is no sheet named ${name}.`);
    return held;
  }
}
