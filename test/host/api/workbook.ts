import { ExcelError, requireArgument } from "../excel-error";
import type { View } from "../view";
import type { Change } from "../workbook/workbook";
import { RangeAreas } from "./range-areas";
import { Worksheet } from "./worksheet";

/** The number by which Office.js knows each event of the collection of worksheets. */
export const EVENT_IDS: Readonly<Record<Change["type"], number>> = {
  DataChanged: 10,
  Activated: 11,
  Added: 13,
  SelectionChanged: 14,
  Deleted: 15,
};

class WorksheetCollection {
  constructor(private readonly view: View) {
    for (const type of Object.keys(EVENT_IDS)) {
      Object.assign(this, {
        [`_Register${type}Event`]: () => void view.watched.add(type),
        [`_Unregister${type}Event`]: () => void view.watched.delete(type),
      });
    }
  }

  get items(): Worksheet[] {
    return this.view.workbook.sheets.map((sheet) => new Worksheet(this.view, sheet));
  }

  Add(name: string | null): Worksheet {
    const { workbook } = this.view;
    this.view.requireFocus();
    let number = 1;
    while (workbook.find(`Sheet${number}`)) number++;
    return new Worksheet(this.view, workbook.addSheet(name ?? `Sheet${number}`));
  }

  GetItem(nameOrId: string): Worksheet {
    return new Worksheet(this.view, this.view.workbook.sheet(nameOrId));
  }

  GetItemOrNullObject(nameOrId: string): Worksheet | null {
    return this.view.workbook.find(nameOrId) ? this.GetItem(nameOrId) : null;
  }

  GetActiveWorksheet(): Worksheet {
    if (this.view.chartSheetInFront) throw new ExcelError("GeneralException", "The active sheet is no worksheet.");
    return new Worksheet(this.view, this.view.activeSheet);
  }
}

export class Workbook {
  constructor(
    private readonly view: View,
    private readonly references: Map<string, object>,
  ) {}

  get Worksheets(): object {
    return new WorksheetCollection(this.view);
  }

  get Application(): object {
    const CreateWorkbook = (base64: string): object => {
      this.view.requireAllowed("CreateWorkbook");
      const file = Buffer.from(base64, "base64");
      requireArgument(file.toString("base64") === base64 && base64.startsWith("UEsD"), "Not a workbook in base64.");
      return { Open: () => void this.view.openedWorkbooks.push(file) };
    };
    return { CreateWorkbook };
  }

  get Protection(): object {
    return { Protected: this.view.workbook.isProtected };
  }

  get Settings(): object {
    const { settings } = this.view.workbook;
    const GetItemOrNullObject = (key: string): object | null =>
      settings.has(key) ? { Value: settings.get(key) } : null;
    const Add = (key: string, value: unknown): object | null => settings.set(key, value) && GetItemOrNullObject(key);
    return { Add, GetItemOrNullObject };
  }

  GetSelectedRanges(): object {
    const { selection, activeSheet, chartSheetInFront } = this.view;
    if (chartSheetInFront || selection.length === 0) throw new ExcelError("InvalidSelection", "No cells are selected.");
    return new RangeAreas(this.view, activeSheet, selection);
  }

  _RemoveReference(id: string): void {
    this.references.delete(id);
  }
}
