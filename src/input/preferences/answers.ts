import type { Problem } from "../../model/problem";
import { fold } from "../cells/text";
import type { Catalogue } from "../courses/catalogue";
import { entriesOf } from "../courses/codes-in-cell";
import type { PersonRows } from "../people/person";
import { columnsNamed } from "../tables/fields";
import { cellIn } from "../tables/table";
import { answeredAgain, doubtfulAnswer } from "./answer-messages";
import type { PreferencesTable } from "./find-table";
import { type FormColumns, formColumns, isUnfinished } from "./form-columns";
import { certainlyBefore } from "./timestamps";

/** Keeps one answer of each person who gave several, and says which. */
export function standingAnswers(
  table: PreferencesTable,
  people: readonly PersonRows[],
  catalogue: Catalogue,
  problems: Problem[],
): readonly PersonRows[] {
  const form = formColumns(table);
  if (!rowsAreAnswers(table, form, people, catalogue)) return people;
  const text = (row: number, column: number | undefined): string => cellIn(table, row, column).text;
  const isBefore = certainlyBefore(people.flatMap(({ rows }) => rows.map((row) => text(row, form.stamp))));
  const later = (standing: number, row: number): number => {
    const [wasUnfinished, isNow] = [standing, row].map((at) => isUnfinished(table, form, at));
    if (wasUnfinished !== isNow) return isNow ? standing : row;
    const [was, now] = [standing, row].map((at) => text(at, form.stamp));
    if (isBefore(was, now)) return row;
    return isBefore(now, was) || Number(text(row, form.serial)) < Number(text(standing, form.serial)) ? standing : row;
  };
  return people.map(({ name, rows }) => {
    const standing = rows.reduce(later);
    for (const row of rows.filter((other) => other !== standing)) {
      const isSure = form.stamp !== undefined && fold(text(row, form.email)) === fold(text(standing, form.email));
      const [earlier, kept] = [row, standing].map((at) => cellIn(table, at, table.names[0]));
      problems.push((isSure ? answeredAgain : doubtfulAnswer)(earlier, kept, name.text));
    }
    return { name, rows: [standing] };
  });
}

/** A column of dates does not make a form of a sheet in which people have a row for each choice. */
function rowsAreAnswers(
  table: PreferencesTable,
  { stamp }: FormColumns,
  people: readonly PersonRows[],
  catalogue: Catalogue,
): boolean {
  const { layout } = table;
  if (layout?.secondRow !== "depends") return layout?.secondRow === "replaces";
  if (stamp === undefined) return false;
  if (columnsNamed(table.labels, "started").length > 0) return true;
  const holdsList = (row: number): boolean =>
    layout.columns.some((column) => entriesOf(table.view.cell(row, column), catalogue).length > 1);
  const spansColumns = layout.columns.some((column) => !table.labels[column]);
  return (
    spansColumns || 2 * people.filter(({ rows }) => rows.length === 1 || rows.some(holdsList)).length > people.length
  );
}
