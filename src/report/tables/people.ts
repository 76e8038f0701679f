import type { Department } from "../../model/department";
import { isExpectedToTeach, isOnLeave } from "../../model/loads";
import type { ValidityOptions } from "../../model/options";
import { FAULT } from "../wording";
import { type FieldSheet, shownAmount, type TableField } from "./fields";
import { numberList } from "./number-list";
import { NAME_SPELLING } from "./spelling";
import type { Timetable } from "./timetable";

type Name =
  "name" | "key" | "number" | "least" | "most" | "mostPreps" | "idleWords" | "listed" | "places" | "unavailable";

export type PersonFields = Readonly<Record<Name, TableField>> & { readonly mostIn: readonly TableField[] };

export function personFields(
  sheet: FieldSheet,
  department: Department,
  options: ValidityOptions,
  timetable: Timetable,
): PersonFields {
  const { instructors: people, terms } = department;
  const limit = (amount: number | undefined): number | undefined => amount && shownAmount(amount);
  const idleWords = (i: number): string | undefined => {
    if (isOnLeave(department, i)) return "On leave";
    return isExpectedToTeach(department, i) ? `${options.allowIdle ? "" : FAULT}Teaches nothing` : undefined;
  };
  const names = people.map((person) => person.name);
  const [name, key] = sheet.addKeyed("Name", names, NAME_SPELLING);
  return {
    name,
    key,
    number: sheet.add("Person", people, (_, i) => i + 1),
    least: sheet.add("Minimum", people, ({ minLoad }) => limit(minLoad)),
    most: sheet.add("Maximum", people, ({ maxLoad }) => limit(maxLoad)),
    mostIn: terms.map((term, t) => sheet.add(`Maximum in ${term}`, people, ({ termMax }) => limit(termMax?.get(t)))),
    mostPreps: sheet.add("Most courses", people, ({ maxPreps }) => maxPreps),
    idleWords: sheet.add("With no teaching", people, (_, i) => idleWords(i)),
    listed: sheet.add("Courses listed", people, ({ places }) => numberList([...places.keys()].map((c) => c + 1))),
    places: sheet.add("Their places", people, ({ places }) => numberList(places.values())),
    unavailable: sheet.add("Unavailable times", people, (person) => numberList(timetable.unavailable(person))),
  };
}
