import { LIMITS } from "../../model/limits";
import type { Problem } from "../../model/problem";
import { tooManyInstructors } from "../limits";
import { columnsNamed } from "../tables/fields";
import { cellIn } from "../tables/table";
import { idColumns } from "./name-columns";
import { nameKey } from "./names";
import type { PeopleTable, PersonRows, Wishes } from "./person";

/** One person's rows on one sheet. */
export interface Person extends PersonRows, Partial<Wishes> {
  readonly table: PeopleTable;
  /** With the rows of the answers that a later one replaced. */
  readonly allRows?: readonly number[];
}

/** A person as Preferences and the Instructors sheet give them. One of the two may be silent. */
export interface StaffMember {
  readonly person: Person;
  readonly onRoster?: Person;
}

const emailColumns = new WeakMap<PeopleTable, number[]>();

export function emailOf({ table, rows }: Person): string {
  const columns = emailColumns.get(table) ?? columnsNamed(table.labels, "email");
  emailColumns.set(table, columns);
  const texts = columns.map((column) => cellIn(table, rows[0], column).text);
  return texts.find((text) => text.includes("@")) ?? texts[0] ?? "";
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

/** A form may know people only by their addresses or ids, which the Instructors sheet can put names to. */
function namedByRoster(answered: readonly Person[], roster: readonly Person[]): Person[] {
  const known = new Set(answered.map(({ name }) => nameKey(name.text)));
  const unmatched = roster.filter(({ name }) => !known.has(nameKey(name.text)));
  const ids = roster.length > 0 ? idColumns(roster[0].table).flat() : [];
  const keysOf = (person: Person): string[] => [
    emailOf(person),
    ...ids.map((column) => cellIn(person.table, person.rows[0], column).text),
  ];
  const names = new Map(
    unmatched.flatMap((person) => keysOf(person).map((key) => [nameKey(key), person.name.text] as const)),
  );
  return answered.map(({ name, ...rest }) => ({
    ...rest,
    name: { ...name, text: names.get(nameKey(name.text)) ?? name.text },
  }));
}
