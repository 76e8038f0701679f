import { areaAt } from "../../../src/report/sheet";
import { requireArgument } from "../excel-error";
import type { View } from "../view";
import { parseArea, WHOLE_SHEET } from "../workbook/address";
import type { SimulatedSheet } from "../workbook/sheet";
import { between, isBoolean, oneOf, recordedObject, type Recorder } from "./properties";
import { Range } from "./range";

const PAGE_LAYOUT = {
  Orientation: oneOf("Portrait", "Landscape"),
  Zoom: ({ horizontalFitToPages, verticalFitToPages }: any) =>
    [horizontalFitToPages, verticalFitToPages].every(between(1, 32_767)),
};

export class Worksheet {
  constructor(
    private readonly view: View,
    private readonly sheet: SimulatedSheet,
  ) {}

  get Id(): string {
    return this.sheet.id;
  }

  get Name(): string {
    return this.sheet.name;
  }

  set Name(name: string) {
    this.view.workbook.renameSheet(this.Id, name);
  }

  get Visibility(): string {
    return this.sheet.visibility;
  }

  set Visibility(visibility: string) {
    requireArgument(["Visible", "Hidden", "VeryHidden"].includes(visibility), `No such visibility: ${visibility}`);
    this.view.workbook.setVisibility(this.sheet, visibility);
  }

  set Gridlines(shown: boolean) {
    requireArgument(isBoolean(shown), "Gridlines is true or false.");
    this.view.requireFocus();
    this.record("Gridlines", shown);
  }

  get FreezePanes(): object {
    const freeze = (rows: number, columns: number): void => {
      requireArgument(rows + columns > 0, "There is nothing to freeze.");
      this.view.requireFocus();
      this.record("Frozen", { rows, columns });
    };
    return {
      FreezeRows: (rows: number) => freeze(rows, 0),
      FreezeColumns: (columns: number) => freeze(0, columns),
      FreezeAt: ({ area }: Range) => freeze(area.bottom + 1, area.right + 1),
    };
  }

  get PageLayout(): object {
    return Object.assign(recordedObject("PageLayout", PAGE_LAYOUT, this.record), {
      SetPrintArea: (address: string) => this.record("PrintArea", parseArea(address)),
      SetPrintTitleColumns: (address: string) => this.record("PrintTitleColumns", parseArea(address)),
      SetPrintTitleRows: (address: string) => this.record("PrintTitleRows", parseArea(address)),
    });
  }

  GetRange(address: string | null): Range {
    return new Range(this.view, this.sheet, address ? parseArea(address) : WHOLE_SHEET);
  }

  GetRangeByIndexes(top: number, left: number, height: number, width: number): Range {
    return new Range(this.view, this.sheet, areaAt(top, left, height, width));
  }

  GetUsedRangeOrNullObject(valuesOnly: boolean | null): Range | null {
    return this.GetRange(null).GetUsedRangeOrNullObject(valuesOnly);
  }

  Activate(): void {
    this.view.activate(this.Id);
  }

  Delete(): void {
    this.view.workbook.deleteSheet(this.Id);
  }

  private readonly record: Recorder = (property, value) => {
    this.view.requireAllowed(property);
    this.sheet.settings[property] = value;
  };
}
