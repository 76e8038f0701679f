import { heightOf, widthOf } from "../../../src/excel/run";
import { cellAddress, type Grid } from "../../../src/model/grid";
import { type Area, areaAt } from "../../../src/report/sheet";
import { ExcelError, requireArgument } from "../excel-error";
import type { View } from "../view";
import { bounding, checkedArea, mapArea } from "../workbook/address";
import { isFormula } from "../workbook/entry";
import type { SimulatedSheet } from "../workbook/sheet";
import { between, isBoolean, isColor, oneOf, recordedObject, type Recorder } from "./properties";

const MOST_CELLS_READ = 5_000_000;
const LONGEST_INLINE_LIST = 255;
const LONGEST_PROMPT = { title: 32, message: 255 };
const EDGES = ["EdgeTop", "EdgeBottom", "EdgeLeft", "EdgeRight", "InsideVertical", "InsideHorizontal"];

const FORMAT = {
  Font: { Bold: isBoolean, Italic: isBoolean, Size: between(1, 409), Color: isColor },
  Fill: { Color: isColor },
  HorizontalAlignment: oneOf("Left", "Center", "Right"),
  VerticalAlignment: oneOf("Top", "Center", "Bottom"),
  WrapText: isBoolean,
  ColumnWidth: between(0, 1340),
};
const BORDER = { Color: isColor, Style: oneOf("Continuous"), Weight: oneOf("Hairline", "Thin") };

export class Range {
  constructor(
    private readonly view: View,
    readonly sheet: SimulatedSheet,
    readonly area: Area,
  ) {
    checkedArea(area);
  }

  get RowIndex(): number {
    return this.area.top;
  }

  get ColumnIndex(): number {
    return this.area.left;
  }

  get RowCount(): number {
    return heightOf(this.area);
  }

  get ColumnCount(): number {
    return widthOf(this.area);
  }

  get Values(): Grid["rows"] | null {
    return this.read(() => this.view.workbook.valuesNow(this.liveSheet, this.area));
  }

  set Values(rows: Grid["rows"]) {
    this.checkShape(rows);
    this.view.workbook.enter(this.sheet.id, cellAddress(this.area.top, this.area.left), rows);
  }

  get Formulas(): Grid["rows"] | null {
    return this.read(() =>
      mapArea(this.area, (row, column) => {
        const content = this.liveSheet.get(row, column) ?? "";
        return isFormula(content) ? content.formula : content;
      }),
    );
  }

  set Formulas(rows: Grid["rows"]) {
    this.Values = rows;
  }

  set NumberFormat(rows: Grid["rows"]) {
    this.checkShape(rows);
    const code = String(rows[0][0]);
    const isEnglishOnly = code !== "General" && /general/i.test(code.replace(/"[^"]*"/g, ""));
    requireArgument(this.view.language === "en" || !isEnglishOnly, `${code} is no format in this language.`);
    this.record("NumberFormat", rows[0][0]);
  }

  set ColumnHidden(hidden: boolean) {
    this.record("ColumnHidden", hidden);
  }

  get Format(): object {
    const GetItem = (edge: string): object => {
      requireArgument(EDGES.includes(edge), `No such border: ${edge}`);
      return recordedObject(`Format.${edge}`, BORDER, this.record);
    };
    return Object.assign(recordedObject("Format", FORMAT, this.record), { Borders: { GetItem } });
  }

  get ConditionalFormats(): object {
    const Format = { Font: { Bold: isBoolean, Color: isColor }, Fill: FORMAT.Fill };
    const Rule = { Formula: (formula: string) => this.isFormula(formula) };
    const Add = (type: string): object => {
      requireArgument(type === "Custom", `Only custom conditional formats are simulated, not ${type}.`);
      return recordedObject("ConditionalFormat", { Custom: { Rule, Format } }, this.record);
    };
    return { Add };
  }

  get DataValidation(): object {
    const Rule = ({ list }: any): boolean =>
      typeof list?.source === "string" &&
      isBoolean(list.inCellDropDown) &&
      (list.source.startsWith("=") ? this.isFormula(list.source) : list.source.length <= LONGEST_INLINE_LIST);
    const ErrorAlert = (alert: any): boolean =>
      isBoolean(alert.showAlert) && ["Stop", "Warning", "Information"].includes(alert.style);
    const Prompt = ({ showPrompt, title, message }: any): boolean =>
      isBoolean(showPrompt) && title?.length <= LONGEST_PROMPT.title && message?.length <= LONGEST_PROMPT.message;
    return recordedObject("DataValidation", { Rule, ErrorAlert, Prompt }, this.record);
  }

  GetRow(row: number): Range {
    requireArgument(row < this.RowCount, `The range has no row ${row}.`);
    return this.over(areaAt(this.area.top + row, this.area.left, 1, this.ColumnCount));
  }

  GetBoundingRect(other: Range): Range {
    return this.over(bounding(this.area, other.area));
  }

  GetUsedRangeOrNullObject(valuesOnly: boolean | null): Range | null {
    const used = this.liveSheet.usedArea(valuesOnly ?? false, this.area);
    return used ? this.over(used) : null;
  }

  Clear(what: string): void {
    requireArgument(what === "Contents", `Only clearing contents is simulated, not ${what}.`);
    this.Values = mapArea(this.area, () => "");
  }

  Select(): void {
    if (this.view.activeSheet !== this.liveSheet) throw new ExcelError("InvalidOperation", "The sheet is not active.");
    this.view.selectAreas([this.area]);
  }

  _ValidateArraySize(height: number, width: number): void {
    const fits = height === this.RowCount && width === this.ColumnCount;
    requireArgument(fits, "The number of rows or columns in the input array doesn't match the size of the range.");
  }

  private get liveSheet(): SimulatedSheet {
    return this.view.workbook.sheet(this.sheet.id);
  }

  private over(area: Area): Range {
    return new Range(this.view, this.sheet, area);
  }

  private read(cells: () => Grid["rows"]): Grid["rows"] | null {
    this.view.cellsRead += this.RowCount * this.ColumnCount;
    return this.RowCount * this.ColumnCount > MOST_CELLS_READ ? null : cells();
  }

  private checkShape(rows: Grid["rows"]): void {
    requireArgument(
      Array.isArray(rows) && rows.length > 0 && rows.every(Array.isArray),
      "Not a two-dimensional array.",
    );
    for (const row of rows) this._ValidateArraySize(rows.length, row.length);
  }

  private isFormula(formula: string): boolean {
    this.view.workbook.checkFormula(formula);
    return true;
  }

  private readonly record: Recorder = (property, value) => {
    if (this.liveSheet.isProtected) throw new ExcelError("AccessDenied", "The sheet is protected.");
    this.view.requireAllowed(property);
    this.sheet.formats.push({ area: this.area, property, value });
  };
}
