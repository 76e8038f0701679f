import { cellAddress, type CellRef, type CellValue } from "../model/grid";
import { isOutputSheet } from "../model/output-mark";
import { type FileSheet, sheetNameFor } from "../report/copy";
import type { SheetDescription } from "../report/sheet";
import { type CellEdit, guardFormula, holds, isChange, sameCells } from "../workbook/cell-edit";
import type { CellFormula, Selection, Sheet, Workbook } from "../workbook/workbook";
import { sheetHidden, WorkbookError } from "../workbook/workbook-error";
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

  /** The sheet that opening a CSV file of this name would replace. */
  sheetOfFile(name: string): HeldSheet | undefined {
    return this.held.find(({ origin }) => origin.name === name && !origin.workbook);
  }

  /**
   * Takes in the sheets of a `workbook`, or else CSV files, under names that Excel allows. A CSV file that is opened
   * again replaces itself, and nothing else is replaced. A download keeps whole the first workbook whose sheets
   * could all keep their names.
   */
  open(grids: readonly FileSheet[], workbook?: Uint8Array): void {
    const names = grids.map(({ name }) => name);
    if (workbook && !names.some((name) => this.has(name))) this.original ??= { bytes: workbook, names };
    this.isSaved ||= this.held.length === 0;
    for (const grid of grids) {
      const replaced = workbook ? undefined : this.sheetOfFile(grid.name);
      const others = this.held.filter((held) => held !== replaced);
      const name =
        replaced?.sheet.name ??
        sheetNameFor(
          grid.name,
          others.map(({ sheet }) => sheet.name),
        );
      const sheet = { ...grid, name, id: this.newId(), partial: false };
      this.held = [...others, new HeldSheet(sheet, { name: grid.name, workbook })];
    }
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

  async readFormulas(names: readonly string[]): Promise<CellFormula[]> {
    const found: CellFormula[] = [];
    for (const held of this.held.filter(({ sheet }) => names.includes(sheet.name))) {
      for (const [cell, { formula }] of await held.formulas()) found.push({ sheet: held.sheet.name, cell, formula });
    }
    return found;
  }

  async addSheets(descriptions: readonly SheetDescription[]): Promise<string[]> {
    const clash = descriptions.find(({ name }) => this.has(name));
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
    const formulas = await held.formulas();
    if (!edits.every((edit) => holds(held.sheet, edit))) return false;
    const changes = edits.filter(isChange);
    for (const edit of changes) guardFormula(name, edit, formulas.get(edit.cell));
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
    if (this.named(name).sheet.hidden) throw sheetHidden(name);
    this.activeSheet = name;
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

  private has(name: string): boolean {
    return this.held.some(({ sheet }) => sheet.name.toLowerCase() === name.toLowerCase());
  }

  private named(name: string): HeldSheet {
    const held = this.held.find(({ sheet }) => sheet.name === name);
    if (!held) throw new WorkbookError("sheet-missing", `There is no sheet named ${name}.`);
    return held;
  }
}
