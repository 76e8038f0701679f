import { LIMITS } from "../../model/limits";
import type { Meeting } from "../../model/meetings";
import type { Problem } from "../../model/problem";
import type { Cell } from "../cells/sheet-view";
import { tooManyInstructors } from "../limits";
import type { Header, Table } from "../tables/table";
import type { PeopleColumns } from "./find-columns";
import { nameKey } from "./names";

/** A table with a row, or several, for each person. */
export interface PeopleTable extends Table, Pick<PeopleColumns, "limits" | "absences"> {
  readonly names: readonly number[];
}

/** A course that somebody cannot teach, and where they said so. */
export interface Refusal {
  readonly course: number;
  readonly cell: Cell;
}

export interface Wishes {
  readonly places: ReadonlyMap<number, number>;
  readonly refusals: readonly Refusal[];
}

/** What somebody's cells under Unavailable say. */
export interface Absences {
  readonly times: readonly Meeting[];
  /** The terms that they are away for. */
  readonly terms: readonly number[];
  readonly refusals: readonly Refusal[];
  readonly cell: Cell;
  readonly header: Header;
}

export interface PersonRows {
  /** The name as first given. */
  readonly name: Cell;
  readonly rows: number[];
}

/** Gathers each person's rows, wherever they stand. Past the limit of instructors it gives nobody. */
export function groupByPerson(named: readonly { name: Cell; row: number }[], problems: Problem[]): PersonRows[] {
  const people = new Map<string, PersonRows>();
  for (const { name, row } of named) {
    const key = nameKey(name.text);
    const person = people.get(key) ?? { name, rows: [] };
    person.rows.push(row);
    if (people.set(key, person).size > LIMITS.instructors) {
      problems.push(tooManyInstructors(name));
      return [];
    }
  }
  return [...people.values()];
}
