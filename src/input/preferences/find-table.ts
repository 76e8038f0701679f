import { LIMITS } from "../../model/limits";
import { ordinalOf } from "../cells/numbers";
import { mostly, SheetView } from "../cells/sheet-view";
import { numberOf } from "../cells/text";
import type { Field } from "../columns/columns";
import type { Catalogue } from "../courses/catalogue";
import { namesTypes, typeNamed } from "../courses/course-type";
import { isPeopleHeader, peopleColumns } from "../people/find-columns";
import { nameColumns, nameUses } from "../people/name-columns";
import type { PeopleTable } from "../people/person";
import { namesExactly } from "../tables/fields";
import { bestTable, fieldCount, type Header, headersOf, sampleOf } from "../tables/table";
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

const NOT_WISHES: readonly Field[] = ["name", "email", "category", "maxLoad", "started", "submitted", "finished"];

const CHOICE = /^(choice|preference)s? ?\d*$/i;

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
  const headers = headersOf(view);
  const headed = headers.filter(mayBeHeader).map((header) => preferencesTable(stacked(header, catalogue), catalogue));
  const grid = headed.some(({ fits }) => fits) ? undefined : headers.find((header) => headsGrid(header, catalogue));
  return bestTable(grid ? [...headed, preferencesTable(grid, catalogue, namesBeside(grid, catalogue))] : headed);
}

function mayBeHeader(header: Header): boolean {
  const isTelling = (label: string): boolean =>
    CHOICE.test(label) || typeNamed(label) !== undefined || namesExactly(label, "category");
  return nameColumns(header).length > 0 || header.labels.some(isTelling);
}

function preferencesTable(header: Header, catalogue: Catalogue, knownNames?: readonly number[]): PreferencesTable {
  const { labels } = header;
  const { terms } = catalogue.offer;
  const isOther = (label: string): boolean => namesExactly(label, ...NOT_WISHES) || isPeopleHeader(label, terms);
  const taken = new Set([...labels.keys()].filter((column) => isOther(labels[column])));
  for (const column of knownNames ?? []) taken.add(column);
  const grid = findGrid(header, catalogue, taken);
  const refusals = refusalColumns(header, catalogue, new Set([...taken, ...(grid?.columns ?? [])]));
  for (const column of refusals) taken.add(column);
  const layout = grid?.isSure ? grid : (findLayout(header, catalogue, taken) ?? grid);
  const wishes = new Set([...(layout?.columns ?? []), ...refusals]);
  const names = knownNames ?? nameColumns(header, wishes);
  const people = peopleColumns(header, new Set([...wishes, ...names]), terms);
  const columns = { name: names[0], ...people.columns };
  const fits = names.length > 0 && layout !== undefined;
  const others = new Map([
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
    others,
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
  return withRowBelow(header, catalogue) ?? withRowAbove(header) ?? header;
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

function withRowAbove(header: Header): Header | undefined {
  const { view, headerRow, labels } = header;
  const above = view.texts(headerRow - 1);
  if (above.filter(namesTypes).length < 2 || labels.some(typeNamed)) return undefined;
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
