import type { Problem } from "../../model/problem";
import { errorValue } from "../cells/problem-at";
import { mostly, type SheetView } from "../cells/sheet-view";
import { isErrorValue } from "../cells/text";
import { columnsNamed } from "../tables/fields";
import { missingColumn } from "../tables/messages";
import { bestTable, bodyRows, cellIn, fieldCount, type Header, headerCell, headersOf, sampleOf } from "../tables/table";
import { categoryColumns, type CategoryPolicy, isCategoryLike, readCategory } from "./categories";
import { missingName, rosterWithoutLoads } from "./messages";
import { nameAt, nameColumns } from "./names";
import { groupByPerson, type PeopleTable, type Person } from "./person";

export function findRosterTable(view: SheetView): PeopleTable | undefined {
  return bestTable(headersOf(view).map(rosterTable));
}

function rosterTable(header: Header): PeopleTable {
  const names = nameColumns(header);
  const { category, maxLoad } = categoryColumns(header, new Set(names));
  const sample = [category, maxLoad].flatMap((column) => (column === undefined ? [] : sampleOf(header, column)));
  // A budget has a Name and a Category too, but its categories are not numbers.
  const hasLoads = (category ?? maxLoad) !== undefined && (sample.length === 0 || mostly(sample, isCategoryLike));
  const columns = { name: names[0], category, maxLoad };
  return { ...header, names, columns, fits: names.length > 0 && hasLoads, recognised: fieldCount(columns) };
}

/** The people of the Instructors sheet. */
export function readRoster(table: PeopleTable, policy: CategoryPolicy, problems: Problem[]): Person[] {
  const { category, maxLoad } = table.columns;
  if (table.names.length === 0) {
    problems.push(missingColumn(headerCell(table), "name"));
    return [];
  }
  if ((category ?? maxLoad) === undefined) problems.push(rosterWithoutLoads(headerCell(table)));
  const named = bodyRows(table, problems).flatMap((row) => {
    const name = nameAt(table, row, table.names);
    if (isErrorValue(name.text)) problems.push(errorValue(name));
    else if (name.text !== "") return [{ name, row }];
    else if ([category, maxLoad].some((column) => isCategoryLike(cellIn(table, row, column)))) {
      problems.push(missingName(name));
    }
    return [];
  });
  const [email] = columnsNamed(table.labels, "email");
  return groupByPerson(named, problems).map(({ name, rows }) => ({
    name,
    email: cellIn(table, rows[0], email).text,
    claim: readCategory(table, rows, name.text, policy),
  }));
}
