import { LIMITS } from "../../model/limits";
import type { Problem } from "../../model/problem";
import { fold } from "../cells/text";
import { tooManyInstructors } from "../limits";
import { cellIn } from "../tables/table";
import { oneAddress } from "./messages";
import { idColumns } from "./name-columns";
import { nameKey, nameWords } from "./names";
import { areAlike, emailIn, type PeopleTable, type PersonRows, type Wishes } from "./person";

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

export function emailOf({ table, rows }: Person): string {
  return emailIn(table, rows[0]);
}

/** Everybody in Preferences, then those who are only on the Instructors sheet. */
export function joinStaff(answered: readonly Person[], roster: readonly Person[], problems: Problem[]): StaffMember[] {
  const staff = new Map<string, StaffMember>(
    namedByRoster(answered, roster, problems).map((person) => [nameKey(person.name.text), { person }]),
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
function namedByRoster(answered: readonly Person[], roster: readonly Person[], problems: Problem[]): Person[] {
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
  const listed = new Set(roster.map(({ name }) => nameKey(name.text)));
  const byAddress = new Map(unmatched.map((person) => [fold(emailOf(person)), person.name]));
  return answered.map((person) => {
    const { name } = person;
    const address = fold(emailOf(person));
    const owner = address.includes("@") && !listed.has(nameKey(name.text)) ? byAddress.get(address) : undefined;
    const text = names.get(nameKey(name.text));
    if (text !== undefined || !owner) return { ...person, name: { ...name, text: text ?? name.text } };
    const isOnePerson = areAlike(name.text, owner.text) || nameWords(name.text).at(-1) === nameWords(owner.text).at(-1);
    problems.push(oneAddress(name, owner, address, isOnePerson));
    if (isOnePerson) byAddress.delete(address);
    return isOnePerson ? { ...person, name: { ...name, text: owner.text } } : person;
  });
}
