import { randomUUID } from "node:crypto";
import { type Area, areaAt } from "../../../src/report/sheet";
import { bounding, contains, parseArea, WHOLE_SHEET } from "./address";
import { type Content, isFormula } from "./entry";

/** A property that was set on cells, such as "Format.Font.Bold". */
interface Format {
  readonly area: Area;
  readonly property: string;
  readonly value: unknown;
}

interface FilledCell {
  readonly row: number;
  readonly column: number;
  readonly content: Content;
}

export class SimulatedSheet {
  readonly id = `{${randomUUID().toUpperCase()}}`;
  readonly formats: Format[] = [];
  /** Properties of the whole sheet, such as "Frozen" and "PageLayout.Orientation". */
  readonly settings: Record<string, unknown> = {};
  /** Zero-based rows that are hidden or filtered out. */
  readonly hiddenRows = new Set<number>();
  visibility = "Visible";
  isProtected = false;
  /** Rises with every change to a cell. */
  version = 0;
  private readonly rows: (Content | undefined)[][] = [];

  constructor(public name: string) {}

  get(row: number, column: number): Content | undefined {
    return this.rows[row]?.[column];
  }

  set(row: number, column: number, content: Content | undefined): void {
    (this.rows[row] ??= [])[column] = content;
    this.version++;
  }

  /** Takes out the cells of whole rows. What refers to them is the workbook's to change. */
  removeRows(top: number, count: number): void {
    this.rows.splice(top, count);
    this.version++;
  }

  cells(within: Area = WHOLE_SHEET): FilledCell[] {
    const cells: FilledCell[] = [];
    for (let row = within.top; row <= within.bottom && row < this.rows.length; row++) {
      this.rows[row]?.forEach((content, column) => {
        if (content !== undefined && contains(within, row, column)) cells.push({ row, column, content });
      });
    }
    return cells;
  }

  formulas(within?: Area): { row: number; column: number; formula: string }[] {
    return this.cells(within).flatMap(({ content, ...at }) => (isFormula(content) ? [{ ...at, ...content }] : []));
  }

  usedArea(valuesOnly: boolean, within?: Area): Area | undefined {
    const areas = this.cells(within).map(({ row, column }) => areaAt(row, column));
    const all = valuesOnly ? areas : areas.concat(this.formats.map(({ area }) => area));
    return all.length > 0 ? all.reduce(bounding) : undefined;
  }

  /** Every value that a property was given at a cell, the one in force last. */
  formatsAt(cell: string, property: string): unknown[] {
    const { top, left } = parseArea(cell);
    return this.formatsOf(top, left, property);
  }

  isFormattedAsText(row: number, column: number): boolean {
    return this.formatsOf(row, column, "NumberFormat").pop() === "@";
  }

  private formatsOf(row: number, column: number, property: string): unknown[] {
    const found = this.formats.filter((format) => format.property === property && contains(format.area, row, column));
    return found.map(({ value }) => value);
  }
}
