import { COURSE_TYPES, type CourseType } from "../../model/department";
import type { Fix, Problem } from "../../model/problem";
import { ordinalOf } from "../cells/numbers";
import { ownText } from "../cells/problem-at";
import { type Cell, mostly, refOf } from "../cells/sheet-view";
import { squeeze, wordsOf } from "../cells/text";
import type { Catalogue } from "../courses/catalogue";
import { entriesOf } from "../courses/codes-in-cell";
import { namesTypes, typeNamed, typesNamed } from "../courses/course-type";
import { columnsNamed } from "../tables/fields";
import { cellIn, type Header, headerCell, sampleOf } from "../tables/table";
import type { Layout, LayoutFinder } from "./layout";
import { isSingleRanking, type ListColumn, listColumns } from "./list-columns";
import { RowScope, termOfColumn, termsOf, typeName, typesAllowed } from "./list-kinds";
import {
  joinedColumns,
  listsByTerm,
  missingList,
  qualificationsRanked,
  rowsRanked,
  unclearRowNumbers,
} from "./messages";
import { ascends, looksRanked } from "./typed-ranks";
import type { WishList } from "./wish-list";

const QUALIFICATION =
  /^(?!.*\b(rank|order|prefer|choice|like|want))(.*\b(qualifi|eligib|certifi|competen|credential|approved|expertise)|.*\b(can|able to|may) teach\b)/;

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
    term: terms?.[at] ?? termOfColumn(list.label, catalogue),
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
  const scope = new RowScope(header, catalogue, new Set(uses.keys()));
  for (const [column, use] of scope.uses) uses.set(column, use);
  const isByTerm = lists.some(({ term }) => term) || scope.uses.size > 0;
  const plain = isSingle && typeColumn === undefined ? "one ranking each" : "a list for each course type";
  return {
    columns: lists.map(({ column }) => column),
    uses,
    secondRow: typeColumn !== undefined || order?.isSure || scope.uses.size > 0 ? "continues" : secondRow,
    open(_rows, problems) {
      if (terms) problems.push(listsByTerm(headerCell(header, lists[0].column)));
      else problems.push(...(isSingle ? joins(header, lists) : missingLists(header, lists, catalogue)));
      const qualifying = lists.find(({ label }) => QUALIFICATION.test(wordsOf(label)));
      if (qualifying) problems.push(qualificationsRanked(headerCell(header, qualifying.column)));
      return {
        description: isByTerm ? "a list for each term" : plain,
        read: (rows, wishes) =>
          readLists(header, lists, inStatedOrder(header, rows, order, wishes), { typeColumn, scope }, wishes),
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
  { typeColumn, scope }: { typeColumn?: number; scope: RowScope },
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
        ...scope.of(row),
        ...(term && { term }),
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
function joins(header: Header, lists: readonly List[]): Problem[] {
  const headed = lists
    .filter(({ column }) => header.labels[column])
    .map((list) => ({ ...list, cell: headerCell(header, list.column) }));
  return headed.slice(1).flatMap(({ cell, ordinal, term }, at) => {
    const previous = headed[at].cell;
    return ordinal === undefined && term === headed[at].term && squeeze(cell.text) !== squeeze(previous.text)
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

/** A column that numbers each person's rows, so that sorting the sheet does not reorder their wishes. */
interface OrderColumn {
  readonly column: number;
  /** Under "#" or "No.", the numbers may as well count the rows or the people. */
  readonly isSure: boolean;
}

const RANK_HEADER = /^(rank|choice|pref(erence)?)(no|number|order)?$/;
const NUMBER_HEADER = /^(#|№|n[or°º]?|num(ber)?|pos(ition)?|seq(uence)?|order|priority)[.:]?$/i;

function findOrderColumn(header: Header, lists: readonly ListColumn[]): OrderColumn | undefined {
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
function inStatedOrder(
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

/** What a cell is to hold once a course has left it. Undefined when the course cannot be told from the rest. */
function without(cell: Cell, course: number, catalogue: Catalogue): string | undefined {
  const entries = entriesOf(cell, catalogue);
  if (entries.length === 1) return "";
  if (cell.typed !== cell.value) return undefined;
  // Each item comes with the separator that follows it.
  const items = String(cell.value).split(/(?<=[;,|>\n]\s*)(?![;,|>\s])/);
  const rest = items.filter(
    (text) => !entriesOf({ value: text, text }, catalogue).some((entry) => entry.course === course),
  );
  const text = rest.join("").replace(/[;,|>\s]+$/, "");
  const left = entriesOf({ value: text, text }, catalogue);
  const expected = entries.filter((entry) => entry.course !== course);
  return left.length === expected.length && left.every((entry, at) => entry.course === expected[at].course)
    ? text
    : undefined;
}

/** Moves a course from a cell to the end of a list, whose cells are given in order. */
function moveWish(
  from: Cell,
  course: number,
  list: readonly Cell[],
  name: string,
  catalogue: Catalogue,
): Fix | undefined {
  const replacement = without(from, course, catalogue);
  if (replacement === undefined || list.length === 0) return undefined;
  const removal = { expected: from.typed, replacement };
  const filled = list.filter((cell) => entriesOf(cell, catalogue).length > 0);
  if (filled.some((cell) => entriesOf(cell, catalogue).some((entry) => entry.course === course))) {
    return { label: "Remove it here", ...removal };
  }
  const last = filled.at(-1);
  const free = list.at(last ? list.indexOf(last) + 1 : 0);
  const target = free ?? last;
  if (!target || (!free && target.typed !== target.value)) return undefined;
  const { code } = catalogue.courses[course];
  const text = free ? code : `${String(target.value).replace(/[;,\s]+$/, "")}; ${code}`;
  return {
    label: `Move to ${name}`,
    ...removal,
    also: [{ cell: refOf(target).cell, expected: target.typed, replacement: text }],
  };
}
