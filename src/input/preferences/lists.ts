import { COURSE_TYPES, type CourseType } from "../../model/department";
import type { Problem } from "../../model/problem";
import { ownText } from "../cells/problem-at";
import { mostly } from "../cells/sheet-view";
import { squeeze } from "../cells/text";
import type { Catalogue } from "../courses/catalogue";
import { namesTypes, typeNamed, typesNamed } from "../courses/course-type";
import { columnsNamed } from "../tables/fields";
import { cellIn, type Header, headerCell, sampleOf } from "../tables/table";
import type { Layout, LayoutFinder } from "./layout";
import { isSingleRanking, type ListColumn, listColumns } from "./list-columns";
import { termsOf, typeName, typesAllowed } from "./list-kinds";
import { joinedColumns, listsByTerm, missingList } from "./messages";
import { moveWish } from "./move-wish";
import { findOrderColumn, inStatedOrder } from "./row-order";
import type { WishList } from "./wish-list";

interface List extends ListColumn {
  readonly term?: string;
  readonly allowed: readonly CourseType[];
}

/** Courses named best first: down a person's rows, across columns or inside a cell; by type or in one ranking. */
export const findLists: LayoutFinder = (header, catalogue, taken) =>
  listsLayout(header, listColumns(header, catalogue, taken), catalogue);

export function listsLayout(header: Header, columns: readonly ListColumn[], catalogue: Catalogue): Layout | undefined {
  if (columns.length === 0) return undefined;
  const terms = termsOf(
    columns.map(({ label }) => label),
    catalogue,
  );
  const lists = columns.map((list, at) => ({
    ...list,
    term: terms?.[at],
    allowed: typesAllowed(list.types, catalogue),
  }));
  const isSingle = lists.every(isSingleRanking);
  const typeColumn = isSingle ? findTypeColumn(header, catalogue) : undefined;
  const order = findOrderColumn(header, lists);
  const isNumbered = new Set(lists.flatMap(({ ordinal }) => ordinal ?? [])).size > 1;
  const secondRow = isNumbered ? "replaces" : "depends";
  const uses = new Map(lists.map((list) => [list.column, useOf(list, lists, catalogue)]));
  if (order) uses.set(order.column, "Rank");
  if (typeColumn !== undefined) uses.set(typeColumn, "Type");
  const plain = isSingle && typeColumn === undefined ? "one ranking each" : "a list for each course type";
  return {
    columns: lists.map(({ column }) => column),
    uses,
    secondRow: typeColumn !== undefined || order?.isSure ? "continues" : secondRow,
    open(_rows, problems) {
      if (terms) problems.push(listsByTerm(headerCell(header, lists[0].column)));
      else problems.push(...(isSingle ? joins(header, lists) : missingLists(header, lists, catalogue)));
      return {
        description: terms ? "a list for each term" : plain,
        read: (rows, wishes) =>
          readLists(header, lists, inStatedOrder(header, rows, order, wishes), typeColumn, wishes),
      };
    },
  };
}

/** "Choice 2", "Choices (Elective)". */
function useOf(list: List, lists: readonly List[], catalogue: Catalogue): string {
  const series = lists.filter(({ types, term }) => types.join() === list.types.join() && term === list.term);
  const kinds = isSingleRanking({ types: list.allowed }) ? [] : list.allowed.map((type) => typeName(catalogue, type));
  const scope = [...new Set(kinds), ...(list.term ? [list.term] : [])].join(", ");
  return (series.length > 1 ? `Choice ${series.indexOf(list) + 1}` : "Choices") + (scope && ` (${scope})`);
}

function readLists(
  header: Header,
  lists: readonly List[],
  rows: readonly number[],
  typeColumn: number | undefined,
  wishes: WishList,
): void {
  const { catalogue } = wishes;
  if (typeColumn === undefined) {
    wishes.mover = (from, course, type) => {
      const own = lists.filter(({ allowed }) => allowed.includes(type));
      const cells = rows.flatMap((row) => own.map(({ column }) => cellIn(header, row, column)));
      return (
        own[0] &&
        moveWish(
          from,
          course,
          cells,
          own.length > 1 ? typeName(catalogue, type) : ownText(headerCell(header, own[0].column)),
          catalogue,
        )
      );
    };
  }
  let rowTypes: readonly CourseType[] | undefined;
  for (const row of rows) {
    const { text } = cellIn(header, row, typeColumn);
    if (text !== "") rowTypes = typesNamed(text);
    for (const { column, types, allowed, label, term } of lists) {
      const list = {
        key: (rowTypes ?? types).join(),
        term,
        label,
        types: rowTypes ? typesAllowed(rowTypes, catalogue) : allowed,
      };
      wishes.append(cellIn(header, row, column), list);
    }
  }
  wishes.placeLists();
}

/** A column that says which type each row's courses are of. */
function findTypeColumn(header: Header, { degreeLevels }: Catalogue): number | undefined {
  return columnsNamed(header.labels, "type").find((column) =>
    mostly(sampleOf(header, column), ({ text }) => (degreeLevels ? typeNamed(text) : namesTypes(text))),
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

function missingLists(header: Header, lists: readonly List[], catalogue: Catalogue): Problem[] {
  const isByType = catalogue.degreeLevels && lists.every(({ types }) => types.length === 1);
  return COURSE_TYPES.filter(
    (type) =>
      catalogue.courses.some((course) => course.types?.includes(type)) &&
      !lists.some(({ allowed }) => allowed.includes(type)),
  ).map((type) => missingList(headerCell(header), typeName(catalogue, type), isByType));
}
