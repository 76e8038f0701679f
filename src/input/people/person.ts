import { distance } from "fastest-levenshtein";
import type { ClassFilter, NarrowedWish } from "../../model/department";
import { LIMITS } from "../../model/limits";
import type { Problem } from "../../model/problem";
import type { Cell } from "../cells/sheet-view";
import { fold } from "../cells/text";
import { tooManyInstructors } from "../limits";
import { columnsNamed } from "../tables/fields";
import { cellIn, type Table } from "../tables/table";
import type { PeopleColumns } from "./find-columns";
import { oneAddress, twoAddresses } from "./messages";
import { nameKey, nameWords } from "./names";

/** A table with a row, or several, for each person. */
export interface PeopleTable extends Table, Pick<PeopleColumns, "limits" | "times" | "details"> {
  readonly names: readonly number[];
}

/** A course that somebody cannot teach, and where they said so. */
export interface Refusal extends ClassFilter {
  readonly cell: Cell;
}

export interface Wishes {
  readonly places: ReadonlyMap<number, number>;
  readonly narrowedWishes: readonly NarrowedWish[];
  readonly refusals: readonly Refusal[];
}

export interface PersonRows {
  /** The name as first given. */
  readonly name: Cell;
  readonly rows: number[];
}

const emailColumns = new WeakMap<PeopleTable, number[]>();

/** What a row has under Email, or beside its name. It may be an id. */
export function emailIn(table: PeopleTable, row: number): string {
  const columns = emailColumns.get(table) ?? columnsNamed(table.labels, "email");
  emailColumns.set(table, columns);
  const texts = columns.map((column) => cellIn(table, row, column).text);
  const besideName = /\S ?<(\S+@\S+)>$/.exec(cellIn(table, row, table.names[0]).text)?.[1];
  return texts.find((text) => text.includes("@")) ?? besideName ?? texts[0] ?? "";
}

/** Whether two names with one address are one person's. An office may send the answers of several. */
export function areAlike(a: string, b: string): boolean {
  const [first, second] = [a, b].map(nameWords);
  const isLike = (word: string, other: string): boolean =>
    word[0] === other[0] &&
    (word.startsWith(other.slice(0, 3)) || other.startsWith(word.slice(0, 3)) || distance(word, other) < 2) &&
    !(/\d/.test(word) && word !== other);
  const [fewer, more] = first.length <= second.length ? [first, second] : [second, first];
  return fewer.length > 0 && fewer.every((word) => more.some((other) => isLike(word, other)));
}

/** Gathers each person's rows, wherever they stand. Past the limit of instructors it gives nobody. */
export function groupByPerson(
  table: PeopleTable,
  named: readonly { name: Cell; row: number }[],
  problems: Problem[],
): PersonRows[] {
  const people = new Set<PersonRows>();
  const [byName, byAddress] = [new Map<string, PersonRows>(), new Map<string, PersonRows>()];
  const addresses = new Map<PersonRows, string>();
  for (const { name, row } of named) {
    const address = fold(emailIn(table, row)).match(/[^\s<]+@[^\s>]+/)?.[0];
    const [known, owner] = [byName.get(nameKey(name.text)), byAddress.get(address ?? "")];
    const isRespelt = !known && owner && areAlike(name.text, owner.name.text);
    if (!known && owner && address) problems.push(oneAddress(name, owner.name, address, Boolean(isRespelt)));
    const person = known ?? (isRespelt ? owner : { name, rows: [] });
    const usual = addresses.get(person);
    if (address && usual && address !== usual && owner !== person)
      problems.push(twoAddresses(name, person.name, [usual, address]));
    if (address && !usual) addresses.set(person, address);
    if (address && !owner) byAddress.set(address, person);
    byName.set(nameKey(name.text), person);
    person.rows.push(row);
    if (people.add(person).size > LIMITS.instructors) {
      problems.push(tooManyInstructors(name));
      return [];
    }
  }
  return [...people];
}
