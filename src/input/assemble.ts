import { buildDepartment, type Department } from "../model/department";
import { LIMITS } from "../model/limits";
import type { Split } from "../model/options";
import { hasErrors, type Problem } from "../model/problem";
import { wishedPairs } from "../model/wishes";
import type { SheetView } from "./cells/sheet-view";
import type { Catalogue } from "./courses/catalogue";
import { classTooLarge } from "./courses/messages";
import { oversizedClasses, sizedClasses } from "./courses/sizes";
import { tooManyPairs } from "./limits";
import type { LimitPolicy } from "./people/claims";
import { joinStaff, type StaffMember } from "./people/join-people";
import { noInstructors } from "./people/messages";
import { Directory } from "./people/names";
import type { PeopleTable } from "./people/person";
import { readRoster } from "./people/read-instructors";
import { readPeople } from "./people/read-people";
import type { PreferencesTable } from "./preferences/find-table";
import { readPreferences } from "./preferences/read-preferences";
import { readRules } from "./rules/read-rules";
import { readLastYear, withoutLastYear } from "./solutions/last-year";
import { cellIn, headerCell, type Table } from "./tables/table";

interface Tables {
  readonly preferences: readonly PreferencesTable[];
  readonly instructors?: PeopleTable;
  readonly rules?: Table;
  readonly lastYear?: SheetView;
}

interface Settings {
  readonly policy: LimitPolicy;
  /** For classes whose row does not say. Without it: halves beside degree levels or categories, and otherwise whole. */
  readonly split?: Split | null;
}

interface Assembly {
  /** To be solved only if no error was reported: a faulty class or limit has a stand-in value. */
  readonly department: Department;
  readonly description?: string;
  readonly lastYear?: Table;
  /** In the order of the instructors. */
  readonly staff: readonly StaffMember[];
}

/** Reads the people and the rules against the courses, going on past every mistake so as to report them all. */
export function assemble(tables: Tables, catalogue: Catalogue, settings: Settings, problems: Problem[]): Assembly {
  const { preferences, instructors: roster } = tables;
  const reported = problems.length;
  const { people: respondents, description } = readPreferences(preferences, catalogue, problems);
  const listed = roster ? readRoster(roster, problems).map((person) => ({ ...person, table: roster })) : [];
  const staff = joinStaff(respondents, listed, problems);
  if (staff.length === 0 && !hasErrors(problems.slice(reported))) {
    const [first] = preferences;
    problems.push(noInstructors(cellIn(first, first.headerRow + 1, first.names[0])));
  }
  const people = readPeople(staff, [...preferences, ...(roster ? [roster] : [])], catalogue, settings.policy, problems);
  const { instructors, inCredits } = people;
  const wording = { ...catalogue.offer.wording, ...people.wording };
  const split = settings.split ? settings.split === "halves" : Boolean(wording.degreeLevels || wording.categories);
  const unruled = buildDepartment({
    courses: catalogue.courses.map(({ code, title, aliases, source }) => ({
      code,
      title,
      source,
      ...(aliases && { aliases }),
    })),
    classes: sizedClasses(catalogue, { inCredits, split }, problems),
    instructors,
    terms: catalogue.offer.terms.names,
    unit: inCredits ? "credits" : "sections",
    wording,
  });
  for (const { taught, most } of hasErrors(problems) ? [] : oversizedClasses(unruled)) {
    problems.push(classTooLarge(unruled, taught, most));
  }
  const directory = new Directory(instructors.map(({ name }) => name));
  const isWhole = staff.length > 0 && catalogue.courses.length > 0;
  const rules =
    tables.rules && isWhole ? readRules(tables.rules, { catalogue, directory, department: unruled }, problems) : [];
  const history = tables.lastYear && isWhole ? readLastYear(tables.lastYear, unruled, problems) : undefined;
  if (!tables.lastYear) problems.push(...withoutLastYear(unruled));
  const department = {
    ...unruled,
    instructors: history?.instructors ?? instructors,
    rules: [...rules, ...people.refusals],
  };
  if (settings.policy === "strict" && wishedPairs(department) > LIMITS.pairs)
    problems.push(tooManyPairs(headerCell(preferences[0])));
  return { department, description, staff, lastYear: history?.table };
}
