import { COURSE_TYPES, type CourseType } from "../../model/department";
import type { Problem } from "../../model/problem";
import { mostly } from "../cells/sheet-view";
import { squeeze } from "../cells/text";
import type { Catalogue } from "../courses/catalogue";
import { typeNamed, typesNamed } from "../courses/course-type";
import { columnsNamed } from "../tables/fields";
import { cellIn, type Header, headerCell, sampleOf } from "../tables/table";
import type { LayoutFinder } from "./layout";
import { isSingleRanking, type ListColumn, listColumns } from "./list-columns";
import { joinedColumns, missingList } from "./messages";
import { findOrderColumn, inStatedOrder } from "./row-order";
import type { WishList } from "./wish-list";

/** Courses named best first: down a person's rows, across columns or inside a cell; by type or in one ranking. */
export const findLists: LayoutFinder = (header, catalogue, taken) => {
  const lists = listColumns(header, catalogue, taken);
  if (lists.length === 0) return undefined;
  const isSingle = lists.every(isSingleRanking);
  const typeColumn = isSingle ? findTypeColumn(header) : undefined;
  const order = findOrderColumn(header, lists);
  const isNumbered = new Set(lists.flatMap(({ ordinal }) => ordinal ?? [])).size > 1;
  const secondRow = isNumbered ? "replaces" : "depends";
  return {
    columns: lists.map(({ column }) => column),
    uses: new Map([
      ...lists.map(({ column }) => [column, "Choices"] as const),
      ...(order ? [[order.column, "Rank"] as const] : []),
      ...(typeColumn === undefined ? [] : [[typeColumn, "Type"] as const]),
    ]),
    secondRow: typeColumn !== undefined || order?.isSure ? "continues" : secondRow,
    open(_rows, problems) {
      problems.push(...(isSingle ? joins(header, lists) : missingLists(header, lists, catalogue)));
      return {
        description: isSingle && typeColumn === undefined ? "one ranking each" : "a list for each course type",
        read: (rows, wishes) =>
          readLists(header, lists, inStatedOrder(header, rows, order, wishes), typeColumn, wishes),
      };
    },
  };
};

function readLists(
  header: Header,
  lists: readonly ListColumn[],
  rows: readonly number[],
  typeColumn: number | undefined,
  wishes: WishList,
): void {
  let rowTypes: readonly CourseType[] | undefined;
  for (const row of rows) {
    const { text } = cellIn(header, row, typeColumn);
    if (text !== "") rowTypes = typesNamed(text);
    for (const { column, types, label } of lists) wishes.append(cellIn(header, row, column), rowTypes ?? types, label);
  }
  wishes.placeLists();
}

/** A column that says which type each row's courses are of. */
function findTypeColumn(header: Header): number | undefined {
  return columnsNamed(header.labels, "type").find((column) =>
    mostly(sampleOf(header, column), ({ text }) => typeNamed(text)),
  );
}

/** Columns of one ranking whose headers differ and do not say which comes first. */
function joins(header: Header, lists: readonly ListColumn[]): Problem[] {
  const headed = lists
    .filter(({ column }) => header.labels[column])
    .map((list) => ({ ...list, cell: headerCell(header, list.column) }));
  return headed.slice(1).flatMap(({ cell, ordinal }, at) => {
    const previous = headed[at].cell;
    return ordinal === undefined && squeeze(cell.text) !== squeeze(previous.text)
      ? [joinedColumns(cell, previous)]
      : [];
  });
}

function missingLists(header: Header, lists: readonly ListColumn[], { courses }: Catalogue): Problem[] {
  const isByType = lists.every(({ types }) => types.length === 1);
  return COURSE_TYPES.filter(
    (type) => courses.some((course) => course.type === type) && !lists.some(({ types }) => types.includes(type)),
  ).map((type) => missingList(headerCell(header), type, isByType));
}
