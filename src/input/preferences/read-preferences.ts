import type { Problem } from "../../model/problem";
import type { Cell } from "../cells/sheet-view";
import type { Catalogue } from "../courses/catalogue";
import { entriesOf } from "../courses/codes-in-cell";
import { type CategoryClaim, type CategoryPolicy, readCategory } from "../people/categories";
import { groupByPerson, type Person, type PersonRows } from "../people/person";
import { missingColumn } from "../tables/messages";
import { headerCell } from "../tables/table";
import { formColumns, standingAnswers } from "./answers";
import { courseHeaderOf } from "./course-header";
import type { PreferencesTable } from "./find-table";
import { noWishColumns, unreadColumn } from "./messages";
import { namedRows } from "./named-rows";
import { WishList } from "./wish-list";

export interface Preferences {
  readonly people: readonly Person[];
  /** How the sheet was understood: "one ranking each". */
  readonly description?: string;
}

export function readPreferences(
  table: PreferencesTable,
  catalogue: Catalogue,
  policy: CategoryPolicy,
  problems: Problem[],
): Preferences {
  const { layout, view } = table;
  if (!layout) problems.push(noWishColumns(headerCell(table)));
  if (table.names.length === 0) {
    problems.push(missingColumn(headerCell(table), "name"));
    return { people: [] };
  }
  const everyone = groupByPerson(namedRows(table, catalogue, problems), problems);
  const answers = standingAnswers(table, everyone, catalogue, problems);
  const reader = layout?.open(
    answers.flatMap(({ rows }) => rows),
    problems,
  );
  const people = answers.map((answer, at): Person => {
    const wishes = new WishList(answer.name.text, catalogue, problems);
    reader?.read(answer.rows, wishes);
    for (const row of answer.rows) for (const column of table.refusals) wishes.refuseAll(view.cell(row, column));
    const { places, refusals } = wishes;
    return { name: answer.name, places, refusals, claim: claimOf(table, answer, everyone[at].rows, policy) };
  });
  if (layout) for (const problem of unreadColumns(table, catalogue)) problems.push(problem);
  return { people, description: reader?.description };
}

/** A later answer that leaves the category out keeps the last one given. */
function claimOf(
  table: PreferencesTable,
  { name, rows }: PersonRows,
  allRows: readonly number[],
  policy: CategoryPolicy,
): CategoryClaim {
  const claim = readCategory(table, rows, name.text, policy);
  if (claim.stated || claim.problems.length > 0) return claim;
  return (
    allRows
      .map((row) => readCategory(table, [row], name.text, policy))
      .filter(({ stated }) => stated)
      .at(-1) ?? claim
  );
}

/** No wish is lost in silence: a column that was not read is reported if it names a course. */
function unreadColumns(table: PreferencesTable, catalogue: Catalogue): Problem[] {
  const { view, headerRow, labels, layout, refusals, names, columns } = table;
  const read = new Set([
    ...(layout?.columns ?? []),
    ...refusals,
    ...names,
    ...Object.values(columns),
    ...Object.values(formColumns(table)),
  ]);
  const isRead = (row: number, course: number): boolean =>
    (layout?.columns ?? []).some((column) =>
      entriesOf(view.cell(row, column), catalogue).some((entry) => entry.course === course),
    );
  const namesNewCourse = ({ text, row }: Cell): boolean => {
    const course = /\p{L}|\d{3}/u.test(text) ? courseHeaderOf(text, catalogue)?.course : undefined;
    return course !== undefined && !isRead(row, course);
  };
  return [...view.filled.keys()].flatMap((column) => {
    const first = read.has(column) ? undefined : view.below(headerRow, column).find(namesNewCourse);
    return first ? [unreadColumn(first, labels[column] ?? "")] : [];
  });
}
