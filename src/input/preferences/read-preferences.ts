import { LIMITS } from "../../model/limits";
import type { Problem } from "../../model/problem";
import { ownText } from "../cells/problem-at";
import type { Cell } from "../cells/sheet-view";
import type { Catalogue } from "../courses/catalogue";
import { entriesOf } from "../courses/codes-in-cell";
import { groupByPerson, type PersonRows, type Wishes } from "../people/person";
import { missingColumn } from "../tables/messages";
import { headerCell, unusedIn } from "../tables/table";
import { standingAnswers } from "./answers";
import { columnsOfCodes } from "./column-contents";
import { courseHeaderOf } from "./course-header";
import type { PreferencesTable } from "./find-table";
import { termOfColumn } from "./list-kinds";
import { noWishColumns, tooManyWishes, unreadColumn } from "./messages";
import { namedRows } from "./named-rows";
import { WishList } from "./wish-list";

/** One person's answer. `rows` are those that stand. */
interface Respondent extends PersonRows, Wishes {
  readonly table: PreferencesTable;
  /** With those of the answers that were replaced. */
  readonly allRows: readonly number[];
}

export interface Preferences {
  readonly people: readonly Respondent[];
  /** How the sheets were understood: "one ranking each". */
  readonly description?: string;
}

/** Reads sheets of different people as one. */
export function readPreferences(
  tables: readonly PreferencesTable[],
  catalogue: Catalogue,
  problems: Problem[],
): Preferences {
  if (wishCount(tables) > LIMITS.wishes) {
    problems.push(tooManyWishes(headerCell(tables[0], tables[0].layout?.columns[0])));
    return { people: [] };
  }
  const sheets = tables.map((table) => readSheet(table, catalogue, problems));
  const descriptions = [...new Set(sheets.flatMap(({ description }) => description ?? []))];
  const where = sheets.length > 1 ? ` in ${sheets.length} sheets` : "";
  return {
    people: sheets.flatMap(({ people }) => people),
    description: descriptions.length > 0 ? descriptions.join(" or ") + where : undefined,
  };
}

function readSheet(table: PreferencesTable, catalogue: Catalogue, problems: Problem[]): Preferences {
  const { layout, view } = table;
  if (!layout) {
    const headers = columnsOfCodes(table, catalogue).map((column) => headerCell(table, column));
    problems.push(noWishColumns(headerCell(table), headers, catalogue.degreeLevels));
  }
  if (table.names.length === 0) {
    problems.push(missingColumn(headerCell(table), "name"));
    return { people: [] };
  }
  const everyone = groupByPerson(table, namedRows(table, catalogue, problems), problems);
  const answers = standingAnswers(table, everyone, catalogue, problems);
  const reader = layout?.open(
    answers.flatMap(({ rows }) => rows),
    problems,
  );
  const people = answers.map(({ name, rows }, at): Respondent => {
    const wishes = new WishList(name.text, catalogue, problems);
    reader?.read(rows, wishes);
    for (const row of rows)
      for (const column of table.refusals)
        wishes.refuseAll(view.cell(row, column), { term: termOfColumn(table.labels[column], catalogue) });
    const { places, narrowedWishes, refusals } = wishes;
    return { table, name, rows, allRows: everyone[at].rows, places, narrowedWishes, refusals };
  });
  if (layout) for (const problem of unreadColumns(table, catalogue)) problems.push(problem);
  return { people, description: reader?.description };
}

/** No wish is lost in silence: a column that was not read is reported if it names a course. */
function unreadColumns(table: PreferencesTable, catalogue: Catalogue): Problem[] {
  const { view, headerRow, layout } = table;
  const isRead = (row: number, course: number): boolean =>
    (layout?.columns ?? []).some((column) =>
      entriesOf(view.cell(row, column), catalogue).some((entry) => entry.course === course),
    );
  const namesNewCourse = ({ text, row }: Cell): boolean => {
    const course = /\p{L}|\d{3}/u.test(text) ? courseHeaderOf(text, catalogue)?.course : undefined;
    return course !== undefined && !isRead(row, course);
  };
  return unusedIn(table).flatMap((column) => {
    const first = view.below(headerRow, column).find(namesNewCourse);
    return first ? [unreadColumn(first, ownText(headerCell(table, column)))] : [];
  });
}

const ITEM = /[^;,|>\s][^;,|>\n]*/g;

/** How many wishes some sheets hold, without reading any: a rank or rating is one, and so is each item of a list. */
function wishCount(tables: readonly PreferencesTable[]): number {
  let count = 0;
  for (const { view, headerRow, layout, refusals } of tables) {
    const marks = new Set(layout?.marks);
    const isGrid = marks.size === layout?.columns.length;
    const columns = [...(layout?.columns ?? []), ...refusals].filter((column) => isGrid || !marks.has(column));
    for (let row = headerRow + 1; row < view.rows.length; row++) {
      const values = view.rows[row];
      for (const column of columns) {
        const value = values[column];
        if (!value) continue;
        count += typeof value === "string" && !marks.has(column) ? (value.match(ITEM)?.length ?? 0) : 1;
      }
    }
  }
  return count;
}
