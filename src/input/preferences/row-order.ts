import type { Problem } from "../../model/problem";
import { ordinalOf } from "../cells/ordinal";
import { mostly } from "../cells/sheet-view";
import { squeeze } from "../cells/text";
import { cellIn, type Header, sampleOf } from "../tables/table";
import type { ListColumn } from "./list-columns";
import { rowsRanked, unclearRowNumbers } from "./messages";
import { ascends, looksRanked } from "./typed-ranks";

/** A column that numbers each person's rows, so that sorting the sheet does not reorder their wishes. */
interface OrderColumn {
  readonly column: number;
  /** Under "#" or "No.", the numbers may as well count the rows or the people. */
  readonly isSure: boolean;
}

const RANK_HEADER = /^(rank|choice|pref(erence)?)(no|number|order)?$/;
const NUMBER_HEADER = /^(#|№|n[or°º]?|num(ber)?|pos(ition)?|seq(uence)?|order|priority)[.:]?$/i;

export function findOrderColumn(header: Header, lists: readonly ListColumn[]): OrderColumn | undefined {
  const find = (isNamed: (label: string) => boolean): number =>
    header.labels.findIndex(
      (label, column) =>
        isNamed(label) &&
        !lists.some((list) => list.column === column) &&
        mostly(sampleOf(header, column), ({ text }) => ordinalOf(text)),
    );
  const ranks = find((label) => RANK_HEADER.test(squeeze(label)));
  const column = ranks < 0 ? find((label) => NUMBER_HEADER.test(label)) : ranks;
  return column < 0 ? undefined : { column, isSure: ranks >= 0 };
}

/** One person's rows, best first. */
export function inStatedOrder(
  header: Header,
  rows: readonly number[],
  order: OrderColumn | undefined,
  { name, problems }: { readonly name: string; readonly problems: Problem[] },
): readonly number[] {
  if (!order) return rows;
  const numberIn = (row: number): number | undefined => ordinalOf(cellIn(header, row, order.column).text);
  const sorted = [...rows].sort((a, b) => (numberIn(a) ?? Number.MAX_VALUE) - (numberIn(b) ?? Number.MAX_VALUE));
  if (order.isSure) return sorted;
  const numbers = rows.flatMap((row) => numberIn(row) ?? []);
  if (ascends(numbers) || new Set(numbers).size === 1) return rows;
  const isClear = numbers.length === rows.length && looksRanked(numbers);
  problems.push((isClear ? rowsRanked : unclearRowNumbers)(cellIn(header, rows[0], order.column), name));
  return isClear ? sorted : rows;
}
