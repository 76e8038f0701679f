import type { InputSheet } from "../../../input/reading";
import { assemble, type Block, textBlock } from "../../block";
import { freeSheetName } from "../../names";
import { markOf } from "../../record";
import { fixedRange, grownBottom, onSheet } from "../../references";
import { areaAt, type SheetDescription } from "../../sheet";
import { THEME } from "../../theme";
import type { ChoiceSources } from "../wishes-sheet";

/** Where things stand on the hidden sheet behind the dropdowns. Its formulas start in row 2. */
export const COLUMN = { type: 0, key: 1, byType: 2, spellings: 6, mark: 8, distinct: 10 } as const;

const LEAST_ROWS = 500;

/** A part of the hidden sheet, and the source of each dropdown that it serves. */
export interface Lists {
  readonly blocks: readonly Block[];
  readonly sources: readonly (string | undefined)[];
}

export function listsSheetName(takenNames: readonly string[]): string {
  return freeSheetName("Allot lists", takenNames);
}

/** The hidden sheet, if anything needs one. */
export function describeLists(name: string, blocks: readonly Block[]): SheetDescription[] {
  if (blocks.length === 0) return [];
  const note = textBlock(0, 0, "The dropdowns of Allot's input sheets read this sheet.", THEME.instructions);
  return [{ name, ...assemble([note, ...blocks]), mark: markOf({ role: "lists" }, COLUMN.mark), hidden: true }];
}

/** Starts with the blank row 1: in an empty cell, Excel opens a list at its first blank, else past the last entry. */
export function listSource(sheetName: string, column: number, height: number): string {
  return `=${onSheet(sheetName, fixedRange(areaAt(0, column, height + 1)))}`;
}

/** How many rows of an input the lists follow. */
export function followedRows(input: InputSheet): number {
  return Math.max(LEAST_ROWS, grownBottom(input));
}

/** The codes, and each list of choices, as columns of plain text from `left` on. */
export function fixedLists(
  sheetName: string,
  left: number,
  codes: readonly string[],
  lists: readonly (readonly string[])[],
): { blocks: Block[]; sources: ChoiceSources } {
  const columns = [codes, ...lists];
  const [range, ...sources] = columns.map(({ length }, at) => listSource(sheetName, left + at, length));
  return {
    blocks: columns.map((texts, at) => ({ top: 1, left: left + at, rows: texts.map((text) => [text]) })),
    sources: { lists: sources, codes: { range: range.slice(1), values: codes } },
  };
}
