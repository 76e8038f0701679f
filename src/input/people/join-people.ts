import type { Instructor, Rule } from "../../model/department";
import { LIMITS } from "../../model/limits";
import type { Problem } from "../../model/problem";
import { type Cell, refOf } from "../cells/sheet-view";
import { tooManyInstructors } from "../limits";
import { cellIn, headerCell } from "../tables/table";
import { missingCategory, noCategories, overridden } from "./messages";
import { Directory, nameKey } from "./names";
import type { PeopleTable, Person } from "./person";

/** A person as Preferences and the Instructors sheet give them. One of the two may be silent. */
interface StaffMember {
  readonly person: Person;
  readonly onRoster?: Person;
}

/** Everybody in Preferences, then those who are only on the Instructors sheet. */
export function joinStaff(answered: readonly Person[], roster: readonly Person[], problems: Problem[]): StaffMember[] {
  const staff = new Map<string, StaffMember>(
    namedByRoster(answered, roster).map((person) => [nameKey(person.name.text), { person }]),
  );
  for (const onRoster of roster) {
    const key = nameKey(onRoster.name.text);
    staff.set(key, { person: staff.get(key)?.person ?? onRoster, onRoster });
  }
  const members = [...staff.values()];
  if (members.length <= LIMITS.instructors) return members;
  problems.push(tooManyInstructors(members[LIMITS.instructors].person.name));
  return [];
}

/** A form may know people only by their addresses, which the Instructors sheet can put names to. */
function namedByRoster(answered: readonly Person[], roster: readonly Person[]): Person[] {
  const known = new Set(answered.map(({ name }) => nameKey(name.text)));
  const unmatched = roster.filter(({ name }) => !known.has(nameKey(name.text)));
  const names = new Map(unmatched.map(({ email = "", name }) => [nameKey(email), name.text]));
  return answered.map(({ name, ...rest }) => ({
    ...rest,
    name: { ...name, text: names.get(nameKey(name.text)) ?? name.text },
  }));
}

export function instructorOf({ person, onRoster }: StaffMember): Instructor {
  const stated = onRoster?.claim.stated ?? person.claim.stated;
  return {
    name: person.name.text,
    category: stated?.category ?? 0,
    places: person.places ?? new Map(),
    source: refOf(person.name),
    categorySource: stated && refOf(stated.cell),
  };
}

export function refusalRules(staff: readonly StaffMember[]): Rule[] {
  return staff.flatMap(({ person }, instructor) =>
    (person.refusals ?? []).map(({ course, cell }): Rule => ({
      kind: "never",
      instructor,
      course,
      source: refOf(cell),
    })),
  );
}

function loadColumn(table: PeopleTable | undefined): number | undefined {
  return table?.columns.category ?? table?.columns.maxLoad;
}

/** Categories that are missing, unreadable or at odds. The Instructors sheet overrides Preferences. */
export function categoryProblems(
  staff: readonly StaffMember[],
  preferences: PeopleTable,
  roster?: PeopleTable,
): Problem[] {
  if ((loadColumn(preferences) ?? loadColumn(roster)) === undefined) return [noCategories(headerCell(preferences))];
  const silent = new Directory(
    staff.flatMap(({ person, onRoster }) => (person === onRoster ? [person.name.text] : [])),
  );
  return staff.flatMap(({ person, onRoster }) => {
    const own = person === onRoster ? [] : person.claim.problems;
    const problems = [...(onRoster?.claim.stated ? own.map(overridden) : own), ...(onRoster?.claim.problems ?? [])];
    if (problems.length > 0 || onRoster?.claim.stated || person.claim.stated) return problems;
    if (roster && onRoster) return missingCategory(onRoster.name, categoryCell(roster, onRoster));
    return missingCategory(person.name, categoryCell(preferences, person), silent);
  });
}

/** Where a person's category should have been. */
function categoryCell(table: PeopleTable, { name }: Person): Cell {
  return cellIn(table, name.row, loadColumn(table) ?? name.column);
}
