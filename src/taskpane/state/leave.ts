import { inputGrids, type Reading } from "../../input/reading";
import type { Department, Instructor } from "../../model/department";
import { cellAddress, cellPosition, type CellRef, type CellValue, type Grid } from "../../model/grid";
import { freeColumns } from "../../report/setup/template";
import { type CellEdit, valueAt } from "../../workbook/cell-edit";
import { inputsOf } from "./contents";

export interface SheetEdit extends CellEdit {
  readonly sheet: string;
}

/** A leave that was marked in the pane, and the cells that were changed for it. */
export interface Leave {
  readonly words: string;
  readonly edits: readonly SheetEdit[];
}

function plain(value: CellValue | undefined): string {
  return String(value ?? "")
    .trim()
    .replace(/\s+/g, " ")
    .toLowerCase();
}

/** The rows of the grid that have the same name as row `own`, or continue one that has. A name may take two columns. */
function rowsNamedAs({ rows }: Grid, own: number, nameColumn: number, name: string): number[] {
  const isPartOfName = (value: CellValue): boolean => plain(value) !== "" && ` ${name} `.includes(` ${plain(value)} `);
  const columns = [...rows[own].keys()].filter((c) => c === nameColumn || isPartOfName(rows[own][c]));
  let isTheirs = false;
  return [...rows.keys()].filter((r) => {
    if (columns.some((c) => plain(rows[r][c]) !== "")) {
      isTheirs = columns.every((c) => plain(rows[r][c]) === plain(rows[own][c]));
    }
    return isTheirs;
  });
}

/** The cell of one of somebody's limits, and those that repeat it where they have a row for each choice. */
function personCells(
  reading: Reading,
  { name, source }: Instructor,
  origin: CellRef | undefined,
): (CellRef & { expected: CellValue })[] {
  const grid = inputGrids(reading).find((input) => input.name === origin?.sheet);
  if (!origin || !grid) return [];
  const cells = new Set([origin.cell]);
  if (source?.sheet === origin.sheet) {
    const [named, { column }] = [cellPosition(source.cell), cellPosition(origin.cell)];
    for (const row of rowsNamedAs(grid, named.row - grid.top, named.column - grid.left, plain(name))) {
      cells.add(cellAddress(grid.top + row, column));
    }
  }
  return [...cells]
    .map((cell) => ({ sheet: grid.name, cell, expected: valueAt(grid, cell) }))
    .filter(({ expected }) => plain(expected) !== "");
}

type Change = (value: CellValue) => CellValue;

const NUMBERS = /\d+(?:[.,]\d+)?/g;

function numbersIn(text: string): number[] {
  return (text.match(NUMBERS) ?? []).map((number) => Number(number.replace(",", ".")));
}

/** "2+2" loses the term's number, as does the larger way of "2+1 or 1+2". A number for the whole year keeps a share. */
function withoutTerm(term: number, share: number, round: (value: number) => number): Change {
  return (value) => {
    const ways = String(value)
      .split(/\bor\b/i)
      .map(numbersIn);
    const numbers = ways[0].map((_, at) => Math.max(...ways.map((way) => way[at] ?? 0)));
    if (numbers.length > 1) return numbers.map((number, at) => (at === term ? 0 : number)).join("+");
    return numbers.length === 1 ? round(Number((numbers[0] * share).toFixed(6))) : value;
  };
}

/** The part of somebody's maximum that is left without one term. */
function shareLeft({ terms }: Department, { maxLoad, termMax }: Instructor, term: number): number {
  const others = terms.map((_, at) => (at === term ? 0 : termMax?.get(at)));
  if (others.includes(undefined)) return (terms.length - 1) / terms.length;
  return Math.min(1, others.reduce((sum: number, most = 0) => sum + most, 0) / maxLoad);
}

/** A 0 under the term's own column, beside the person's maximum. The column is added if the sheet has none. */
function newTermMaximum(reading: Reading, department: Department, person: Instructor, term: number): SheetEdit[] {
  const beside = person.origins?.maxLoad;
  const input = inputsOf(reading).find(({ grid }) => grid.name === beside?.sheet);
  if (!beside || !input) return [];
  const { grid, headerRow } = input;
  const header = `Max ${department.terms[term]}`;
  const headers = grid.rows[headerRow - grid.top];
  const theirs = department.instructors
    .map(({ origins }) => (origins?.termMax?.get(term)?.cell === origins?.maxLoad?.cell ? undefined : origins))
    .map((origins) => origins?.termMax?.get(term))
    .find((origin) => origin?.sheet === grid.name);
  const own = theirs ? cellPosition(theirs.cell).column - grid.left : headers.indexOf(header);
  const column = own < 0 ? freeColumns(input, 1)[0] : grid.left + own;
  const write = (row: number, value: CellValue): SheetEdit => {
    const cell = cellAddress(row, column);
    return { sheet: grid.name, cell, expected: valueAt(grid, cell), value };
  };
  return [...(own < 0 ? [write(headerRow, header)] : []), write(cellPosition(beside.cell).row, 0)];
}

/** The changes to the sheets that put somebody on leave, for a term or altogether. Their minimum goes down with it. */
export function leaveEdits(reading: Reading, department: Department, instructor: number, term?: number): SheetEdit[] {
  const person = department.instructors[instructor];
  const { maxLoad, minLoad, termMax } = person.origins ?? {};
  const edit = (origin: typeof maxLoad, change: Change): SheetEdit[] =>
    personCells(reading, person, origin).map((at) => ({ ...at, value: change(at.expected) }));

  let edits = [maxLoad, minLoad, ...(termMax?.values() ?? [])].flatMap((origin) => edit(origin, () => 0));
  if (term !== undefined) {
    const share = shareLeft(department, person, term);
    const inTerm = termMax?.get(term)
      ? edit(termMax.get(term), withoutTerm(term, 0, Math.floor))
      : [...newTermMaximum(reading, department, person, term), ...edit(maxLoad, withoutTerm(term, share, Math.ceil))];
    edits = [...inTerm, ...edit(minLoad, withoutTerm(term, share, Math.floor))];
  }
  // One cell may hold several limits.
  return edits
    .filter(({ sheet, cell }, at) => edits.findIndex((other) => other.sheet === sheet && other.cell === cell) === at)
    .filter(({ expected, value }) => String(expected) !== String(value));
}
