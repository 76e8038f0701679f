import { EventEmitter } from "node:events";
import type { CellValue, Grid } from "../../../src/model/grid";
import { type Area, areaAddress, areaAt } from "../../../src/report/sheet";
import { ExcelError, requireArgument } from "../excel-error";
import { mapArea, parseArea } from "./address";
import { type AddInFunctions, Calculation } from "./calculation";
import { interpret, isFormula, type Value } from "./entry";
import { checkSyntax, mapReferences, sheetsIn, withoutRows } from "./formula";
import { SimulatedSheet } from "./sheet";

export interface Change {
  readonly type: "DataChanged" | "Added" | "Deleted" | "Activated" | "SelectionChanged";
  readonly sheet: SimulatedSheet;
  readonly address?: string;
}

/** Sheets by name, with their cells from A1; or grids. Values are stored as they are: a string stays text. */
export type Seed = Readonly<Record<string, Grid["rows"]>> | readonly Grid[];

interface Quirks {
  /** Changes what is entered before it is interpreted. */
  entry?: (entry: Value) => Value;
  /** Calculates each sheet once. */
  neverRecalculates?: boolean;
}

/** The file that co-authors share. A test that changes it directly acts as a co-author. */
export class SimulatedWorkbook extends EventEmitter<{ change: [Change] }> {
  readonly sheets: SimulatedSheet[] = [];
  readonly settings = new Map<string, unknown>();
  /** Whether sheets may not be added, deleted, renamed or hidden. */
  isProtected = false;
  addIn?: AddInFunctions;
  /** Ways to misbehave, as no Excel is known to but one might. */
  readonly quirks: Quirks = {};
  private readonly calculations = new Map<SimulatedSheet, { state: string; addIn?: AddInFunctions; of: Calculation }>();

  constructor(seed: Seed = { Sheet1: [] }) {
    super();
    const grids: readonly Grid[] = Array.isArray(seed)
      ? seed
      : Object.entries(seed).map(([name, rows]) => ({ name, rows, top: 0, left: 0 }));
    for (const { name, rows, top, left } of grids) this.addSheet(name, rows, top, left);
  }

  get sheetNames(): string[] {
    return this.sheets.map(({ name }) => name);
  }

  find(nameOrId: string): SimulatedSheet | undefined {
    return this.sheets.find(({ id, name }) => id === nameOrId || name.toLowerCase() === nameOrId.toLowerCase());
  }

  sheet(nameOrId: string): SimulatedSheet {
    const sheet = this.find(nameOrId);
    if (!sheet) throw new ExcelError("ItemNotFound", `There is no sheet ${nameOrId}.`);
    return sheet;
  }

  addSheet(name: string, rows: Grid["rows"] = [], top: number = 0, left: number = 0): SimulatedSheet {
    this.checkName(name);
    const sheet = new SimulatedSheet(name);
    rows.forEach((row, r) =>
      row.forEach((value, c) => sheet.set(top + r, left + c, value === "" ? undefined : (value ?? undefined))),
    );
    this.sheets.push(sheet);
    this.emit("change", { type: "Added", sheet });
    return sheet;
  }

  renameSheet(nameOrId: string, name: string): void {
    const sheet = this.sheet(nameOrId);
    this.checkName(name, sheet);
    this.redirect(sheet, (cells) => `'${name.replaceAll("'", "''")}'!${cells}`);
    sheet.name = name;
  }

  deleteSheet(nameOrId: string): void {
    const sheet = this.sheet(nameOrId);
    this.checkCanLose(sheet);
    if (sheet.visibility === "VeryHidden") throw new ExcelError("InvalidOperation", "The sheet is very hidden.");
    this.redirect(sheet, () => "#REF!");
    this.sheets.splice(this.sheets.indexOf(sheet), 1);
    this.emit("change", { type: "Deleted", sheet });
  }

  setVisibility(sheet: SimulatedSheet, visibility: string): void {
    this.checkCanLose(sheet);
    sheet.visibility = visibility;
  }

  /** Enters values from a cell on, as if typed: "007" becomes 7, "" clears, and null leaves a cell alone. */
  enter(nameOrId: string, cell: string, entries: CellValue | Grid["rows"]): void {
    const sheet = this.sheet(nameOrId);
    if (sheet.isProtected) throw new ExcelError("AccessDenied", "The sheet is protected.");
    const rows: Grid["rows"] = Array.isArray(entries) ? entries : [[entries]];
    const { top, left } = parseArea(cell);
    rows.forEach((row, r) =>
      row.forEach((entry, c) => {
        if (entry === null) return;
        const content = interpret(this.quirks.entry?.(entry) ?? entry, sheet.isFormattedAsText(top + r, left + c));
        if (isFormula(content)) this.checkFormula(content.formula);
        sheet.set(top + r, left + c, content);
      }),
    );
    this.emit("change", {
      type: "DataChanged",
      sheet,
      address: areaAddress(areaAt(top, left, rows.length, rows[0].length)),
    });
  }

  /** Deletes whole rows, such as "9:10". Cells and references move as in Excel; formats stay where they were. */
  deleteRows(nameOrId: string, rows: string): void {
    const sheet = this.sheet(nameOrId);
    if (sheet.isProtected) throw new ExcelError("AccessDenied", "The sheet is protected.");
    const gone = parseArea(rows);
    sheet.removeRows(gone.top, gone.bottom - gone.top + 1);
    this.rewriteFormulas((formula, home) =>
      withoutRows(formula, gone, (name) => (name === undefined ? home : this.find(name)) === sheet),
    );
    this.emit("change", { type: "DataChanged", sheet, address: rows });
  }

  checkFormula(formula: string): void {
    checkSyntax(formula);
    for (const name of sheetsIn(formula)) requireArgument(!!this.find(name), `${formula} refers to a missing sheet.`);
  }

  /** What an area shows at this moment. A blank cell is "". */
  valuesNow(sheet: SimulatedSheet, area: Area): Value[][] {
    // Only a formula above or to the left can spill into the area.
    const calculation = sheet.formulas({ ...area, top: 0, left: 0 }).length > 0 && this.calculate(sheet);
    return mapArea(area, (row, column) => {
      const content = sheet.get(row, column);
      if (content !== undefined && !isFormula(content)) return content;
      return calculation ? calculation.valueAt(sheet, row, column) : "";
    });
  }

  /** What a range shows once the add-in's functions have answered; by default, from A1 to the last used cell. */
  async values(name: string, address?: string): Promise<Value[][]> {
    const sheet = this.sheet(name);
    await this.calculate(sheet).settled;
    return this.valuesNow(sheet, this.areaOf(sheet, address));
  }

  async value(name: string, cell: string): Promise<Value> {
    return (await this.values(name, cell))[0][0];
  }

  /** What the formula bar shows for each cell. */
  formulas(name: string, address?: string): Value[][] {
    const sheet = this.sheet(name);
    return mapArea(this.areaOf(sheet, address), (row, column) => {
      const content = sheet.get(row, column) ?? "";
      return isFormula(content) ? content.formula : content;
    });
  }

  private areaOf(sheet: SimulatedSheet, address?: string): Area {
    return address ? parseArea(address) : { ...(sheet.usedArea(true) ?? areaAt(0, 0)), top: 0, left: 0 };
  }

  private calculate(sheet: SimulatedSheet): Calculation {
    const needed = new Set([sheet]);
    for (const next of needed) {
      for (const name of new Set(next.formulas().flatMap(({ formula }) => sheetsIn(formula))))
        needed.add(this.sheet(name));
    }
    const state = [...needed].map(({ id, version }) => id + version).join();
    const known = this.calculations.get(sheet);
    if (known && this.quirks.neverRecalculates) return known.of;
    if (known?.state === state && known.addIn === this.addIn) return known.of;
    const calculation = new Calculation([...needed], this.addIn);
    this.calculations.set(sheet, { state, addIn: this.addIn, of: calculation });
    return calculation;
  }

  private redirect(target: SimulatedSheet, reference: (cells: string) => string): void {
    const isTarget = (name: string): boolean => name.toLowerCase() === target.name.toLowerCase();
    this.rewriteFormulas((formula) =>
      sheetsIn(formula).some(isTarget)
        ? mapReferences(formula, (name, cells) => (isTarget(name) ? reference(cells) : undefined))
        : formula,
    );
  }

  private rewriteFormulas(rewrite: (formula: string, home: SimulatedSheet) => string): void {
    for (const sheet of this.sheets) {
      for (const { row, column, formula } of sheet.formulas()) {
        const next = rewrite(formula, sheet);
        if (next !== formula) sheet.set(row, column, { formula: next });
      }
    }
  }

  private checkStructure(): void {
    if (this.isProtected) throw new ExcelError("AccessDenied", "The workbook is protected.");
  }

  private checkName(name: string, sheet?: SimulatedSheet): void {
    this.checkStructure();
    const valid = /^[^\\/?*[\]:]{1,31}$/.test(name) && !/^'|'$|^history$/i.test(name);
    requireArgument(typeof name === "string" && valid, `Not a sheet name: ${name}`);
    if ((this.find(name) ?? sheet) !== sheet) throw new ExcelError("ItemAlreadyExists", `${name} is taken.`);
  }

  private checkCanLose(sheet: SimulatedSheet): void {
    this.checkStructure();
    if (!this.sheets.some((other) => other !== sheet && other.visibility === "Visible")) {
      throw new ExcelError("InvalidOperation", "A workbook needs a visible sheet.");
    }
  }
}
