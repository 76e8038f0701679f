import { LOAD_UNIT } from "../../model/amounts";
import { cellAddress } from "../../model/grid";
import { assemble } from "../block";
import { fixedRange, onSheet } from "../references";
import { areaAt, type Cell, type SheetDescription } from "../sheet";
import type { Spelling } from "./spelling";

const FIRST_ROW = 2;
const EXPLANATION = "The department as it was solved. The formulas of the run's solution sheets need this sheet.";

type Value = string | number | null;

/** A column of the tables. */
export interface TableField {
  readonly range: string;
  readonly values: readonly Value[];
}

/** An amount in the department's unit, rounded as the formulas round it. */
export function shownAmount(amount: number): number {
  return Math.round((1000 * amount) / LOAD_UNIT) / 1000;
}

/** The hidden sheet of a run, which grows a column at a time. */
export class FieldSheet {
  private readonly columns: Cell[][] = [];

  constructor(private readonly name: string) {}

  add<T>(header: string, items: readonly T[], value: (item: T, at: number) => Value | undefined): TableField {
    const values = items.map((item, at) => value(item, at) ?? null);
    return this.addCells(header, values, values);
  }

  /** Texts, and their keys. A formula makes each key, so that it is in lower case by the same rules as what is typed. */
  addKeyed(
    header: string,
    texts: readonly string[],
    { key, formula }: Spelling,
  ): [texts: TableField, keys: TableField] {
    const column = this.columns.length;
    const keys = texts.map(key);
    const cells = keys.map((value, row) => ({ formula: `=${formula(cellAddress(FIRST_ROW + row, column))}`, value }));
    return [this.addCells(header, texts, texts), this.addCells(`${header} as looked up`, keys, cells)];
  }

  describe(): SheetDescription {
    const blocks = this.columns.map((cells, left) => ({ top: FIRST_ROW - 1, left, rows: cells.map((cell) => [cell]) }));
    return { name: this.name, ...assemble([{ top: 0, left: 1, rows: [[EXPLANATION]] }, ...blocks]), hidden: true };
  }

  private addCells(header: string, values: readonly Value[], cells: readonly Cell[]): TableField {
    const area = areaAt(FIRST_ROW, this.columns.length, Math.max(1, values.length));
    this.columns.push([header, ...cells]);
    return { range: onSheet(this.name, fixedRange(area)), values };
  }
}

/**
 * Numbers in one cell, for a formula to search. All have five digits, so none is found inside another, and two lists
 * line up. 5,000 of them fit in a cell.
 */
const BASE = 10000;

export function numberList(numbers: Iterable<number>): string {
  return Array.from(numbers, (number) => `;${BASE + number}`).join("");
}

/** A formula for whether a list holds a number. */
export function isIn(number: string, list: string): string {
  return `ISNUMBER(FIND(${BASE}+${number},${list}))`;
}

/** A formula for what stands in `values` where `number` stands in `keys`. An error when it is not there. */
export function pairedWith(number: string, keys: string, values: string): string {
  return `MID(${values},FIND(${BASE}+${number},${keys}),5)-${BASE}`;
}
