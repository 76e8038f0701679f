import type { Problem } from "../../model/problem";
import { noteAt } from "../cells/problem-at";
import { type Cell, refOf } from "../cells/sheet-view";
import { fold, numberOf } from "../cells/text";
import type { Catalogue } from "../courses/catalogue";
import { entriesOf } from "../courses/codes-in-cell";
import type { PersonRows } from "../people/person";
import { columnsNamed } from "../tables/fields";
import { cellIn } from "../tables/table";
import { DATE, dayNumber } from "../times/dates";
import type { PreferencesTable } from "./find-table";
import { formColumns, type FormColumns, isUnfinished } from "./form-columns";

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

/** The moments that a stamp may mean, in days, month first and day first. NaN where it cannot mean one. */
function momentsOf(text: string): number[] {
  const [date] = text.match(DATE) ?? [];
  const [, hour = 0, minute = 0, second = 0, half] =
    /(\d\d?):(\d\d)(?::(\d\d))?(?:\.\d+)? ?(?:([ap])\.?m)?/i.exec(text) ?? [];
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  const time = (hours + Number(minute) / 60 + Number(second) / 3600) / 24;
  return [false, true].map((isDayFirst) => numberOf(text) ?? (date ? dayNumber(date, isDayFirst) + time : NaN));
}

/**
 * A test of whether one stamp of a column is certainly before another. Where 03/04 could be March or April and it
 * matters, neither is.
 */
export function certainlyBefore(column: readonly string[]): (a: string, b: string) => boolean {
  const dated = column.map(momentsOf).filter((moments) => !moments.every(Number.isNaN));
  const readings = [0, 1].filter((reading) => dated.every((moments) => !Number.isNaN(moments[reading])));
  return (a, b) => readings.length > 0 && readings.every((reading) => momentsOf(a)[reading] < momentsOf(b)[reading]);
}

function answeredAgain(earlier: Cell, standing: Cell, name: string): Problem {
  const message = `${name} answered more than once. The answer at ${refOf(standing).cell} stands, and this one is left out.`;
  const remedy = "If this is the one that counts, delete the other.";
  return { ...noteAt(earlier, "answered-again", message, remedy), related: [refOf(standing)] };
}

/** As `answeredAgain`, where it is less sure that the one answer was meant to replace the other. */
function doubtfulAnswer(earlier: Cell, standing: Cell, name: string): Problem {
  const remedy = "Keep one row for them. If these are two people, give each a name of their own.";
  return { ...answeredAgain(earlier, standing, name), severity: "warning", remedy };
}
