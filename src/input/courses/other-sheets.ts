import { type Cell, mostly } from "../cells/sheet-view";
import { isPlaceholder, numberOf, squeeze } from "../cells/text";
import { bareHeader, namesExactly } from "../tables/fields";
import { type Header, sampleOf } from "../tables/table";
import type { PatternColumns } from "../times/time-columns";
import type { CodeColumns } from "./code-columns";

const ANSWER = /^(your|course|pref(erence)?)?(rank(ing)?|rating|score|choice|pref(erence)?|priority|rule)s?\d*$/;
const NAME_LIKE = /^\p{Lu}[\p{Ll}.]+,? \p{Lu}|^\p{Lu}\p{Ll}+$/u;

interface Shape {
  readonly code?: CodeColumns;
  readonly times: readonly PatternColumns[];
  readonly isExport: boolean;
}

/** A bare "Name" may be the course's. */
export function namesPeople(label: string): boolean {
  if (/^(primary|assigned|lead)_? ?(instructor|faculty)|^pi[ _]name$|faculty.?info$/i.test(label)) return true;
  return namesExactly(label, "name", "lastName") && squeeze(label) !== "name";
}

function isMark({ text }: Cell): boolean {
  return (numberOf(text) ?? Infinity) < 10 || /^(x|yes|no)$/i.test(text);
}

/**
 * Wishes, rules and solutions name courses too: beside people, or down the side of a grid of them.
 * `rest` are the columns that say nothing of a class.
 */
export function isAboutPeople(header: Header, rest: readonly number[], { code, times, isExport }: Shape): boolean {
  const labels = header.labels.map(bareHeader);
  const isAsked = (column: number): boolean =>
    ANSWER.test(labels[column]) || /^(timestamp|completiontime|responseid|maxload)$/.test(labels[column]);
  if (rest.some(isAsked)) return true;
  if (isExport) return false;
  const isTimetable =
    times.some(({ meets, days, dayColumns }) => (meets ?? days ?? dayColumns) !== undefined) &&
    !labels.includes("load");
  const isNamed =
    labels.includes("name") && (labels.indexOf("name") < (code?.columns[0] ?? 0) || labels.includes("load"));
  // A column for instructors that is still empty awaits the plan.
  const holdsPeople = (column: number): boolean =>
    namesPeople(header.labels[column]) &&
    (sampleOf(header, code?.columns[0] ?? 0).length === 0 ||
      sampleOf(header, column).some(({ text }) => !isPlaceholder(text) && !/^staff$/i.test(text)));
  if ((isNamed || rest.some(holdsPeople)) && !isTimetable) return true;
  return (
    rest.filter((column) => NAME_LIKE.test(header.labels[column]) && mostly(sampleOf(header, column), isMark)).length >
    1
  );
}
