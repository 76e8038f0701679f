import { LIMITS } from "../../model/limits";
import type { Problem } from "../../model/problem";
import { ordinalOf } from "../cells/numbers";
import { type Cell, mostly, SheetView } from "../cells/sheet-view";
import { numberOf } from "../cells/text";
import type { Field } from "../columns/columns";
import type { Catalogue } from "../courses/catalogue";
import { namesTypes, typeNamed } from "../courses/course-type";
import { looksLikeTerm } from "../courses/terms";
import { columnsAboutPeople, peopleColumns } from "../people/find-columns";
import { namesAssumed } from "../people/messages";
import { nameAt, nameColumns, nameUses } from "../people/name-columns";
import type { Directory } from "../people/names";
import type { PeopleTable } from "../people/person";
import { headingCount, namesExactly, sureness } from "../tables/fields";
import { bestTable, fieldCount, type Header, headerCell, headersOf, sampleOf, unusedIn } from "../tables/table";
import { refusalColumns } from "./column-contents";
import { courseHeaderOf } from "./course-header";
import { formUses } from "./form-columns";
import { findGrid, holdsCourse } from "./grid";
import type { Layout } from "./layout";
import { findLists } from "./lists";
import { markOf } from "./marks";
import { findPlainQuestion } from "./plain-question";
import { findTiers } from "./tiers";
import { findWishRows } from "./wish-rows";

export interface PreferencesTable extends PeopleTable {
  readonly layout?: Layout;
  /** Columns that list the courses that a person cannot teach. */
  readonly refusals: readonly number[];
}

const NOT_WISHES: readonly Field[] = [
  "name",
  "email",
  "category",
  "maxLoad",
  "started",
  "submitted",
  "finished",
  "remark",
];

const MOST_WORDS_IN_A_GROUP = 8;

const CHOICE = /^(choice|preference)s? ?\d*$/i;

const HEADER_ROWS = 10;

/** Enough of a row to tell whether it heads a grid. */
const LEADING_COLUMNS = 15;

/** The preferences of a sheet: with people down the side or, failing that, along the top. */
export function findPreferencesTable(view: SheetView, catalogue: Catalogue): PreferencesTable | undefined {
  const upright = bestIn(view, catalogue);
  const isTooLargeToTurn = view.rows.length > 2 * LIMITS.courses || view.filled.length > 2 * LIMITS.instructors;
  // People beside their limits are down the side, even if their ids are the numbers of courses.
  const isRoster = upright !== undefined && upright.names.length > 0 && upright.limits.length > 0;
  if (upright?.fits || isRoster || isTooLargeToTurn) return upright;
  // Ids such as T001 look like codes too, so a sheet is turned only for a course that is known.
  const isConfirmed =
    catalogue.courses.length === 0 ||
    view.topRows().some((row) =>
      view
        .texts(row)
        .slice(0, LEADING_COLUMNS)
        .some((text) => courseHeaderOf(text, catalogue)?.course !== undefined),
    );
  const turned = isConfirmed ? bestIn(new SheetView(view.grid, true), catalogue) : undefined;
  return turned?.fits ? turned : upright;
}

function bestIn(view: SheetView, catalogue: Catalogue): PreferencesTable | undefined {
  const headers = aboveAnswers(headersOf(view));
  const headed = headers.filter(mayBeHeader).map((header) => preferencesTable(stacked(header, catalogue), catalogue));
  const grid = headed.some(({ fits }) => fits) ? undefined : headers.find((header) => headsGrid(header, catalogue));
  return bestTable(grid ? [...headed, preferencesTable(grid, catalogue, namesBeside(grid, catalogue))] : headed);
}

/**
 * The rows above the first answer, which may hold words that look like headers, such as "Professor". An answer has a
 * person, an address or a time under the header for one.
 */
function aboveAnswers(headers: readonly Header[]): readonly Header[] {
  const answers = (label: string, text: string): boolean =>
    namesExactly(label, "name")
      ? text !== "" && headingCount([text]) === 0 && sureness(text, "name") === 0
      : /^\S+@\S+$|^\d{5}|^\d+[-/.]\d+[-/.]\d+/.test(text) && namesExactly(label, "email", "submitted", "started");
  const top = headers.slice(0, HEADER_ROWS);
  const at = top.findIndex(
    ({ labels }, own) =>
      own + 1 < headers.length &&
      headingCount(labels) > 1 &&
      labels.some((label, column) => answers(label, headers[own + 1].labels[column] ?? "")),
  );
  return at < 0 || headingCount(headers[at + 1].labels) >= Math.max(headingCount(headers[at].labels), 3)
    ? headers
    : headers.slice(0, at + 1);
}

/** The same table, with the column that holds the names on Instructors if its own holds none of them. */
export function withNamesOf(table: PreferencesTable, roster: Directory, problems: Problem[]): PreferencesTable {
  const isKnown =
    (columns: readonly number[]) =>
    ({ row }: Cell): boolean =>
      roster.find(nameAt(table, row, columns).text) !== undefined;
  if (table.view.below(table.headerRow, table.names[0] ?? -1).some(isKnown(table.names))) return table;
  const column = unusedIn(table).find((other) => mostly(sampleOf(table, other), isKnown([other])));
  if (column === undefined) return table;
  problems.push(namesAssumed(headerCell(table, column)));
  const others = new Map([...(table.others ?? [])].filter(([other]) => !table.names.includes(other)));
  return { ...table, names: [column], columns: { ...table.columns, name: column }, others };
}

function mayBeHeader(header: Header): boolean {
  const isTelling = (label: string): boolean =>
    CHOICE.test(label) || typeNamed(label) !== undefined || namesExactly(label, "category");
  return nameColumns(header).length > 0 || header.labels.some(isTelling);
}

function preferencesTable(header: Header, catalogue: Catalogue, knownNames?: readonly number[]): PreferencesTable {
  const { labels } = header;
  const others = [...labels.keys()].filter((column) => namesExactly(labels[column], ...NOT_WISHES));
  const taken = new Set([...others, ...columnsAboutPeople(header, catalogue), ...(knownNames ?? [])]);
  const grid = findGrid(header, catalogue, taken);
  const refusals = refusalColumns(header, catalogue, new Set([...taken, ...(grid?.columns ?? [])]));
  for (const column of refusals) taken.add(column);
  const layout = grid?.isSure ? grid : (findLayout(header, catalogue, taken) ?? grid);
  const wishes = new Set([...(layout?.columns ?? []), ...refusals]);
  const names = knownNames ?? nameColumns(header, wishes);
  const people = peopleColumns(header, new Set([...wishes, ...(layout?.uses.keys() ?? []), ...names]), catalogue);
  const columns = { name: names[0], ...people.columns };
  const fits = names.length > 0 && layout !== undefined;
  const uses = new Map([
    ...formUses(header).filter(([column]) => !names.includes(column)),
    ...nameUses(names),
    ...people.others,
    ...refusals.map((column) => [column, "Cannot teach"] as const),
    ...(layout?.uses ?? []),
  ]);
  return {
    ...header,
    ...people,
    names,
    layout,
    refusals,
    columns,
    others: uses,
    fits,
    recognised: fieldCount(columns) + wishes.size,
  };
}

function findLayout(header: Header, catalogue: Catalogue, taken: ReadonlySet<number>): Layout | undefined {
  for (const find of [findTiers, findWishRows, findLists, findPlainQuestion]) {
    const layout = find(header, catalogue, taken);
    if (layout) return layout;
  }
  return undefined;
}

/** Whether a row names courses that have ranks or ratings under them. */
function headsGrid(header: Header, catalogue: Catalogue): boolean {
  const columns = [...header.labels.slice(0, LEADING_COLUMNS).keys()].filter(
    (column) => courseHeaderOf(header.labels[column], catalogue)?.course !== undefined,
  );
  const sample = columns.flatMap((column) => sampleOf(header, column));
  return (
    columns.length > 1 &&
    mostly(sample, (cell) => markOf(cell.text).kind !== "unknown" && !holdsCourse(cell, catalogue))
  );
}

/** In a grid, the names need no header: they are the first column of text. */
function namesBeside(header: Header, catalogue: Catalogue): number[] {
  const column = header.labels.findIndex((_, at) =>
    mostly(sampleOf(header, at), ({ text }) => numberOf(text) === undefined),
  );
  return column < 0 || courseHeaderOf(header.labels[column], catalogue) ? [] : [column];
}

/** Joins a header of two rows, such as "FD CDC" merged over "1st", "2nd" and "3rd". Name may stand in either row. */
function stacked(header: Header, catalogue: Catalogue): Header {
  return withRowBelow(header, catalogue) ?? withRowAbove(header, catalogue) ?? header;
}

function withRowBelow(header: Header, catalogue: Catalogue): Header | undefined {
  const { view, headerRow, labels } = header;
  const below = view.texts(headerRow + 1);
  const subheaders = below.filter(Boolean);
  const isSpanned = below.some((text, column) => text && !labels[column]);
  const isNameless = nameColumns(header).every((column) => !below[column]);
  const isHeader =
    subheaders.length > 1 && subheaders.every((text) => isSubheader(text) || courseHeaderOf(text, catalogue));
  return isSpanned && isNameless && isHeader
    ? { view, headerRow: headerRow + 1, labels: joinRows(labels, below) }
    : undefined;
}

function withRowAbove(header: Header, { offer }: Catalogue): Header | undefined {
  const { view, headerRow, labels } = header;
  const above = view.texts(headerRow - 1);
  const isGroup = (text: string): boolean =>
    text.split(" ").length <= MOST_WORDS_IN_A_GROUP &&
    (namesTypes(text) || (looksLikeTerm(text) && offer.terms.find(text) !== undefined));
  if (above.filter(isGroup).length < 2 || labels.some(typeNamed)) return undefined;
  const joined = joinRows(above, labels).map((label, column) =>
    labels[column] && !isSubheader(labels[column]) ? labels[column] : label,
  );
  return { ...header, labels: joined };
}

function isSubheader(text: string): boolean {
  return ordinalOf(text) !== undefined || namesTypes(text);
}

function joinRows(upper: readonly string[], lower: readonly string[]): string[] {
  let group = "";
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, column) => {
    group = upper[column] || (lower[column] ? group : "");
    return [group, lower[column]].filter(Boolean).join(" - ");
  });
}
