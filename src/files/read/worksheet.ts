import { SheetView } from "../../input/cells/sheet-view";
import { isBlank } from "../../input/cells/text";
import { tooManyRows } from "../../input/limits";
import { findRulesTable } from "../../input/rules/find-rules";
import { cellAddress, cellPosition, type CellValue, type Grid } from "../../model/grid";
import { LIMITS } from "../../model/limits";
import { isOutputSheet } from "../../model/output-mark";
import type { Problem } from "../../model/problem";
import type { Steps } from "../../report/steps";
import { SheetFormulas } from "../xlsx/formulas";
import { type Attributes, walkXml } from "../xlsx/xml";
import { type CellContext, cellValue, TextCollector } from "./cell-values";
import { tooManyCells, uncalculated, Unreadable } from "./problems";

/** Twice a grid of the most instructors by the most courses. It keeps stray values far to the right from filling memory. */
const MOST_CELLS = 2 * LIMITS.instructors * LIMITS.courses;
/** What an empty row takes up, in cells. */
const ROW_COST = 4;

/** Rows that have their numbers and nothing but formats. A sheet formatted to its end has a million. */
const EMPTY_ROWS = /(?:\s*<row r="(\d+)"[^<>]*(?:\/>|>(?:<c [^<>]*\/>){0,500}<\/row>)){1,200}/y;

interface Book extends CellContext {
  /** How many its sheets have spread over so far. */
  cells: number;
}

/** Each is given the zero-based place of a cell. */
interface CellHandlers {
  /** `text` is empty for a formula that has no saved result. */
  value?(row: number, column: number, text: string, type?: string): void;
  formula?(row: number, column: number, attributes: Attributes, text: string): void;
}

/** Returns the merged areas. Drawings and extensions have elements called row too, so only those of `sheetData` count. */
function* walkCells(xml: string, found: CellHandlers): Steps<string[]> {
  const collector = new TextCollector();
  const path: string[] = [];
  const merges: string[] = [];
  let [row, column, formulaText] = [-1, -1, ""];
  let cell: Attributes = {};
  let formula: Attributes | undefined;
  yield* walkXml(xml, {
    open(element, attributes) {
      const depth = path.push(element);
      if (path[1] === "mergeCells" && attributes.ref) merges.push(attributes.ref);
      if (path[1] !== "sheetData") return;
      collector.open(element);
      if (depth === 5 && element === "f") [formula, formulaText] = [attributes, ""];
      else if (depth === 3) [row, column] = [Number(attributes.r ?? row + 2) - 1, -1];
      else if (depth === 4 && element === "c") {
        [cell, formula] = [attributes, undefined];
        if (cell.r === undefined) column++;
        else ({ row, column } = cellPosition(cell.r));
      }
    },
    text(text) {
      if (path[4] === "f") formulaText += text;
      else collector.add(text);
    },
    close(element) {
      path.pop();
      if (path[1] !== "sheetData") return;
      collector.close(element);
      if (path.length !== 3 || element !== "c") return;
      const text = collector.take(cell.t === "inlineStr");
      if (text || (formula && cell.t !== "str")) found.value?.(row, column, text, cell.t);
      if (formula) found.formula?.(row, column, formula, formulaText);
    },
    resumeAt(end) {
      EMPTY_ROWS.lastIndex = end;
      const empty = path.length === 2 && path[1] === "sheetData" && EMPTY_ROWS.exec(xml);
      if (empty) row = Number(empty[1]) - 1;
      return empty ? EMPTY_ROWS.lastIndex : end;
    },
  });
  return merges;
}

export function* readSheetFormulas(xml: string): Steps<SheetFormulas> {
  const formulas = new SheetFormulas();
  if (/<(\w+:)?f[\s>]/.test(xml)) yield* walkCells(xml, { formula: (...found) => formulas.add(...found) });
  return formulas;
}

export function* readWorksheet(name: string, xml: string, book: Book, problems: Problem[]): Steps<Grid> {
  const rows: CellValue[][] = [];
  let top: number | undefined;
  let unsaved: string | undefined;
  const merges = yield* walkCells(xml, {
    value: (row, column, text, type) => {
      const value = text ? cellValue(text, type, book) : undefined;
      if (value === undefined) unsaved ??= cellAddress(row, column);
      if (value === undefined || value === "") return;
      top ??= row;
      if (row - top >= LIMITS.rows) throw new Unreadable(tooManyRows(name));
      for (; rows.length <= row - top; book.cells += ROW_COST) rows.push([]);
      const values = rows[row - top];
      book.cells += Math.max(0, column + 1 - values.length);
      if (book.cells > MOST_CELLS) throw new Unreadable(tooManyCells(name, MOST_CELLS));
      while (values.length < column) values.push("");
      values[column] = value;
    },
  });
  const grid = { name, top: top ?? 0, left: 0, rows };
  if (unsaved && !isOutputSheet(grid)) problems.push(uncalculated({ sheet: name, cell: unsaved }));
  return withMergedRulesFilled(grid, merges);
}

const AREA = /^([A-Z]+\d+):[A-Z]+(\d+)$/;

/** Among rules a blank has a meaning of its own, so a cell that is merged down over several is repeated in each. */
function withMergedRulesFilled(grid: Grid, areas: readonly string[]): Grid {
  const merges = areas
    .map((area) => AREA.exec(area))
    .filter((match) => match !== null)
    .map(([, first, lastRow]) => ({ ...cellPosition(first), end: Number(lastRow) }))
    .filter(({ row, end }) => end > row + 1);
  const table = merges.length > 0 ? findRulesTable(new SheetView(grid)) : undefined;
  if (!table?.fits) return grid;
  const rows = grid.rows.map((values) => [...values]);
  for (const { row, column, end } of merges) {
    if (row - grid.top <= table.headerRow || !Object.values(table.columns).includes(column)) continue;
    const [head, ...covered] = rows.slice(row - grid.top, end - grid.top);
    for (const values of covered.filter((cells) => !cells.every(isBlank))) {
      while (values.length < column) values.push("");
      values[column] = head[column] ?? "";
    }
  }
  return { ...grid, rows };
}
