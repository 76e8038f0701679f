import type { Problem } from "../../model/problem";
import { errorValue, warningAt } from "../cells/problem-at";
import type { Cell } from "../cells/sheet-view";
import { isErrorValue, isPlaceholder } from "../cells/text";
import type { Catalogue } from "../courses/catalogue";
import { namesCourse } from "../courses/codes-in-cell";
import { missingName } from "../people/messages";
import { nameAt } from "../people/name-columns";
import { nameKey } from "../people/names";
import { namesExactly } from "../tables/fields";
import { bodyRows, cellIn } from "../tables/table";
import type { PreferencesTable } from "./find-table";
import { formColumns, isTrial, isUnfinished } from "./form-columns";

interface NamedRow {
  readonly name: Cell;
  readonly row: number;
}

/** Says whose each row is. A row without a name goes on from the one above, where the layout allows it. */
export function namedRows(table: PreferencesTable, catalogue: Catalogue, problems: Problem[]): NamedRow[] {
  const { layout, refusals, view } = table;
  const form = formColumns(table);
  const wishColumns = [...(layout?.columns ?? []), ...refusals];
  const isWish = (cell: Cell): boolean =>
    wishColumns.includes(cell.column) && /\p{L}/u.test(cell.text) && namesCourse(cell, catalogue);
  const named: NamedRow[] = [];
  let owner: Cell | undefined;
  for (const row of bodyRows(table, problems, isWish)) {
    const name = nameAt(table, row, table.names);
    if (view.transposed && namesExactly(name.text, "title", "type", "sections")) continue;
    if (isTrial(table, form, row)) {
      problems.push(trialAnswer(name));
      continue;
    }
    if (isErrorValue(name.text)) problems.push(errorValue(name));
    if (name.text !== "") owner = name;
    else if (wishColumns.every((column) => isPlaceholder(view.cell(row, column).text))) continue;
    else if (!owner || layout?.secondRow === "replaces" || startsAnswer(table, form.stamp, row, owner)) {
      problems.push(isUnfinished(table, form, row) ? unfinishedAnswer(name) : missingName(name));
      continue;
    }
    if (owner && !isErrorValue(owner.text)) named.push({ name: owner, row });
  }
  for (const problem of forgottenNames(table, named)) problems.push(problem);
  return named;
}

/** In a form's export, a row with a time of its own is somebody's whole answer. */
function startsAnswer(table: PreferencesTable, stamp: number | undefined, row: number, owner: Cell): boolean {
  const { text } = cellIn(table, row, stamp);
  return text !== "" && text !== cellIn(table, owner.row, stamp).text;
}

/** Where nearly every row has its name, one that has a category but no name may be somebody else's. */
function forgottenNames(table: PreferencesTable, named: readonly NamedRow[]): Problem[] {
  const nameless = named.filter(({ name, row }) => name.row !== row);
  const people = new Set(named.map(({ name }) => nameKey(name.text))).size;
  const repeats = named.length - nameless.length - people;
  if (nameless.length > repeats && 4 * nameless.length > people) return [];
  return nameless
    .filter(({ row }) => cellIn(table, row, table.columns.category ?? table.columns.maxLoad).text !== "")
    .map(({ name, row }) => assumedName(cellIn(table, row, table.names[0]), name.text));
}

function assumedName(cell: Cell, name: string): Problem {
  const message = `This row has no name, so it was taken for ${name}'s, like the row above.`;
  return warningAt(cell, "assumed-name", message, "Type whose it is.");
}

function trialAnswer(name: Cell): Problem {
  const message = "This row is a preview or a test of the form, and is left out.";
  return warningAt(name, "trial-answer", message, "If it is a real answer, clear its Status.");
}

function unfinishedAnswer(cell: Cell): Problem {
  const message = "This answer was not finished and has no name, so it is left out.";
  return warningAt(cell, "unfinished-answer", message, "Type whose it is, or delete the row.");
}
