import type { InputSheet } from "../input/reading";
import { columnLetters } from "../model/grid";
import type { Area } from "./sheet";

/** An input may grow by this many rows, or by half, before a formula loses sight of its end. */
const GROWTH_ROWS = 200;

/** "$A$8:$C$40", which stays put when a formula is copied. */
export function fixedRange({ top, left, bottom, right }: Area): string {
  return `$${columnLetters(left)}$${top + 1}:$${columnLetters(right)}$${bottom + 1}`;
}

/** Always quoted: a bare name may also read as a cell, such as "FY2027" or "R1C1". */
export function onSheet(sheet: string, range: string): string {
  return `'${sheet.replaceAll("'", "''")}'!${range}`;
}

/** The last row that an input is expected to reach. */
export function grownBottom({ extent }: InputSheet): number {
  return extent.bottom + Math.max(GROWTH_ROWS, Math.ceil((extent.bottom - extent.top) / 2));
}

/** "$B:$B". Deleting a row cannot break it, as it would a reference to a cell. */
export function wholeColumn(column: number): string {
  return `$${columnLetters(column)}:$${columnLetters(column)}`;
}
