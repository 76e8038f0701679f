import type { Reading } from "../../input/reading";
import type { Department, Instructor } from "../../model/department";
import { cellAddress, cellPosition, type CellValue } from "../../model/grid";
import type { CellEdit } from "../../workbook/cell-edit";
import { inputsOf } from "./contents";
import { personCells, valueAt } from "./person-cells";

export interface SheetEdit extends CellEdit {
  readonly sheet: string;
}

/** A leave that was marked in the pane, and the cells that were changed for it. */
export interface Leave {
  readonly words: string;
  readonly edits: readonly SheetEdit[];
}

type Change = (value: CellValue) => CellValue;

const NUMBERS = /\d+(?:[.,]\d+)?/g;

function numbersIn(value: CellValue): number[] {
  return (String(value).match(NUMBERS) ?? []).map((text) => Number(text.replace(",", ".")));
}

/** "2+2" loses the term's number, and a number for the whole year keeps a share. */
function withoutTerm(term: number, share: number, round: (value: number) => number): Change {
  return (value) => {
    const numbers = numbersIn(value);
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
  const width = grid.rows.slice(headerRow - grid.top).reduce((most, row) => Math.max(most, filledWidth(row)), 0);
  const own = theirs ? cellPosition(theirs.cell).column - grid.left : headers.indexOf(header);
  const column = grid.left + (own < 0 ? width : own);
  const write = (row: number, value: CellValue): SheetEdit => {
    const cell = cellAddress(row, column);
    return { sheet: grid.name, cell, expected: valueAt(grid, cell), value };
  };
  return [...(own < 0 ? [write(headerRow, header)] : []), write(cellPosition(beside.cell).row, 0)];
}

function filledWidth(row: readonly CellValue[]): number {
  return row.reduce((width: number, value, at) => ((value ?? "") === "" ? width : at + 1), 0);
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
