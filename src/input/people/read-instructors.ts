import type { Problem } from "../../model/problem";
import { errorValue } from "../cells/problem-at";
import { mostly, type SheetView } from "../cells/sheet-view";
import { isErrorValue } from "../cells/text";
import type { Catalogue } from "../courses/catalogue";
import { CLAIM, claimOf } from "../sheets/sheet-names";
import { columnsNamed } from "../tables/fields";
import { missingColumn } from "../tables/messages";
import { bestTable, bodyRows, cellIn, type Header, headerCell, headersOf, sampleOf } from "../tables/table";
import { isBareAmount, type LimitColumn, peopleColumns } from "./find-columns";
import { isLimitLike } from "./limit-values";
import { missingName, rosterWithoutLoads } from "./messages";
import { idColumns, nameAt, nameColumns, nameUses } from "./name-columns";
import { groupByPerson, type PeopleTable, type PersonRows } from "./person";

export function findRosterTable(
  view: SheetView,
  catalogue: Catalogue,
  hasCategories: boolean,
): PeopleTable | undefined {
  return bestTable(headersOf(view).map((header) => rosterTable(header, catalogue, hasCategories)));
}

function rosterTable(header: Header, catalogue: Catalogue, hasCategories: boolean): PeopleTable {
  const names = nameColumns(header);
  const people = peopleColumns(header, new Set(names), catalogue, hasCategories);
  const { limits } = people;
  const others =
    people.times.length +
    [...people.details.values()].filter((field) => field !== "group" && field !== "priority").length;
  const isNamed = claimOf(header.view.grid.name, "instructors") > CLAIM.none;
  const sample = limits.flatMap(({ column }) => sampleOf(header, column));
  // A budget has a Name and a Category too, but its categories are not numbers.
  const isTelling = ({ column }: LimitColumn): boolean => !isBareAmount(header.labels[column]) || isNamed;
  const hasLimits = limits.some(isTelling) && (sample.length === 0 || mostly(sample, isLimitLike));
  const emails = columnsNamed(header.labels, "email").filter((column) => !names.includes(column));
  const ids = idColumns(header, new Set(names)).flat();
  return {
    ...header,
    ...people,
    names,
    columns: { name: names[0], ...people.columns },
    others: new Map([
      ...people.others,
      ...nameUses(names),
      ...ids.slice(0, 1).map((column) => [column, "Id"] as const),
      ...emails.slice(0, 1).map((column) => [column, "Email"] as const),
    ]),
    fits: names.length > 0 && (hasLimits || others > 0 || (isNamed && people.details.size > 0)),
    recognised: Math.min(names.length, 1) + limits.length + others,
  };
}

/** The people of the Instructors sheet. */
export function readRoster(table: PeopleTable, problems: Problem[]): PersonRows[] {
  if (table.names.length === 0) {
    problems.push(missingColumn(headerCell(table), "name"));
    return [];
  }
  if (table.limits.length + table.times.length + table.details.size === 0)
    problems.push(rosterWithoutLoads(headerCell(table)));
  const named = bodyRows(table, problems).flatMap((row) => {
    const name = nameAt(table, row, table.names);
    if (isErrorValue(name.text)) problems.push(errorValue(name));
    else if (name.text !== "") return [{ name, row }];
    else if (table.limits.some(({ column }) => isLimitLike(cellIn(table, row, column))))
      problems.push(missingName(name));
    return [];
  });
  return groupByPerson(table, named, problems);
}
