import { columnLetters } from "../../model/grid";
import { type Block, columnAt, styled } from "../block";
import { type Area, areaAt, type Cell, type Formula, type Style } from "../sheet";
import { mapInSteps, type Steps } from "../steps";
import type { TableField } from "../tables/fields";
import { THEME } from "../theme";
import { fittingWidth } from "../width";
import { ROW } from "./layout";

export type Value = string | number;

/**
 * A column under the header row. Its formula names columns by key: `{load}` is the cell in the same row, `{load:all}`
 * the whole column from its header, `{load:above}` that down to the same row, and `{load:head}` the header. No formula
 * points at another row's cell, so rows can be deleted, inserted and copied.
 */
export interface LiveColumn {
  readonly key?: string;
  readonly header?: string;
  /** Without a width it is hidden. */
  readonly width?: number;
  readonly height: number;
  /** How many rows `:all` takes in, if more than `height`. */
  readonly reach?: number;
  readonly formula?: string;
  /** What a row holds when it is written. */
  value(row: number): Value | null;
  readonly style?: Style;
}

/** Columns side by side under a heading. `filled` rows are ruled. */
export interface LiveTable {
  readonly heading?: string | Formula;
  readonly columns: readonly LiveColumn[];
  readonly filled: number;
}

/** Where the columns of a sheet stand. */
export interface Places {
  readonly blocks: readonly Block[];
  /** The column after each table. */
  readonly ends: readonly number[];
  body(key: string): Area;
  /** A formula with its keys made into addresses, as it stands in the first row. */
  resolve(formula: string): string;
}

const GAP_WIDTH = 3;
const OWN_ROW = "\0";

/** A formula for a field's entry, by its number. */
export function entry({ range }: TableField, number: string): string {
  return `INDEX(${range},${number})`;
}

export function widthOf({ values }: TableField, least: number, most: number): number {
  return fittingWidth(
    values.map((value) => String(value ?? "")),
    least,
    most,
  );
}

/** Lays tables out from column A, with a gap after each. */
export function* place(tables: readonly LiveTable[]): Steps<Places> {
  const ends: number[] = [];
  for (const { columns } of tables) ends.push((ends.at(-1) ?? -1) + 1 + columns.length);
  const lefts = tables.map(({ columns }, t) => ends[t] - columns.length);
  const byKey = new Map(
    tables.flatMap(({ columns }, t) => columns.map((column, c) => [column.key, { column, at: lefts[t] + c }] as const)),
  );
  const find = (key: string): { column: LiveColumn; at: number } => {
    const found = byKey.get(key);
    if (!found) throw new Error(`No column has the key ${key}.`);
    return found;
  };
  const template = (formula: string): string[] =>
    formula
      .replace(/\{(\w+)(?::(\w+))?\}/g, (_, key: string, part?: string) => {
        const { column, at } = find(key);
        const letters = `$${columnLetters(at)}`;
        const [head, own] = [`${letters}$${ROW.first}`, letters + OWN_ROW];
        if (part === "all") return `${head}:${letters}$${ROW.first + (column.reach ?? column.height)}`;
        return part === "head" ? head : part === "above" ? `${head}:${own}` : own;
      })
      .split(OWN_ROW);
  const resolve = (formula: string): string => template(formula).join(String(ROW.first + 1));
  const blocks: Block[] = [];
  for (const [t, table] of tables.entries()) blocks.push(yield* blockOf(table, lefts[t], template));
  return {
    blocks,
    ends,
    body: (key) => areaAt(ROW.first, find(key).at, find(key).column.height),
    resolve,
  };
}

function* blockOf(
  { heading, columns, filled }: LiveTable,
  left: number,
  template: (formula: string) => string[],
): Steps<Block> {
  const height = Math.max(...columns.map((column) => column.height));
  const formulas = columns.map(({ formula }) => formula && template(`=${formula}`));
  const rows = yield* mapInSteps([...Array(height).keys()], (r) =>
    columns.map((column, c): Cell => {
      if (r >= column.height) return null;
      const [pieces, value] = [formulas[c], column.value(r)];
      return pieces ? { formula: pieces.join(String(ROW.first + 1 + r)), value: value ?? "" } : value;
    }),
  );
  const headers = columns.map(({ header }) => header ?? null);
  // Working columns are named a row higher, since their formulas do arithmetic on the header row too.
  if (heading === undefined) {
    const hidden = [{ left, right: left + columns.length - 1, width: 10, hidden: true }];
    return { top: ROW.heading, left, rows: [headers, [], ...rows], columns: hidden };
  }
  const title = typeof heading === "string" ? heading : { ...heading, formula: template(heading.formula).join("") };
  return {
    top: ROW.heading,
    left,
    rows: [[title], headers, ...rows],
    columns: [
      ...columns.map(({ width }, c) => columnAt(left + c, width ?? 10, width === undefined)),
      columnAt(left + columns.length, GAP_WIDTH),
    ],
    styles: [
      styled(areaAt(ROW.heading, left), THEME.heading),
      styled(areaAt(ROW.header, left, 1, columns.length), THEME.header),
      ...(filled > 0 ? [styled(areaAt(ROW.first, left, filled, columns.length), THEME.body)] : []),
      ...columns.flatMap(({ style }, c) => (style ? [styled(areaAt(ROW.header, left + c, height + 1), style)] : [])),
    ],
  };
}
