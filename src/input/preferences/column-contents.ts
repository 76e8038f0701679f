import { isRefusal } from "../cells/refusal";
import { mostly } from "../cells/sheet-view";
import { isErrorValue } from "../cells/text";
import { type Catalogue, looksLikeCode } from "../courses/catalogue";
import { entriesOf, namesCourse } from "../courses/codes-in-cell";
import { type Header, sampleOf, type Table, unusedIn } from "../tables/table";

export function holdsCodes(header: Header, column: number, catalogue: Catalogue): boolean {
  return sampleOf(header, column).some((cell) =>
    entriesOf(cell, catalogue).some(
      ({ course, text }) => course !== undefined || (looksLikeCode(text) && /^\p{L}/u.test(text)),
    ),
  );
}

/** The columns that a table does not read, though they hold courses. */
export function columnsOfCodes(table: Table, catalogue: Catalogue): number[] {
  return unusedIn(table).filter((column) =>
    mostly(
      sampleOf(table, column),
      (cell) =>
        /\p{L}|\d{3}/u.test(cell.text) &&
        (namesCourse(cell, catalogue) || (catalogue.courses.length === 0 && looksLikeCode(cell.text))),
    ),
  );
}

export function isUnanswered(header: Header, column: number, catalogue: Catalogue): boolean {
  return sampleOf(header, column).every((cell) => isErrorValue(cell.text) || entriesOf(cell, catalogue).length === 0);
}

/** The columns headed "Cannot teach" and the like. */
export function refusalColumns(header: Header, catalogue: Catalogue, taken: ReadonlySet<number>): number[] {
  return [...header.labels.keys()].filter(
    (column) =>
      !taken.has(column) &&
      isRefusal(header.labels[column]) &&
      !/\b(rank|prefer)/i.test(header.labels[column]) &&
      holdsCodes(header, column, catalogue),
  );
}
