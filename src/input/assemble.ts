import { type Course, createDepartment, type Department } from "../model/department";
import type { Problem } from "../model/problem";
import type { Catalogue, CourseDraft } from "./courses/catalogue";
import { type CategoryClaim, type CategoryPolicy, readCategory } from "./people/categories";
import { categoryProblems, instructorOf, joinStaff, refusalRules } from "./people/join-people";
import { noInstructors } from "./people/messages";
import { Directory } from "./people/names";
import type { PeopleTable } from "./people/person";
import { readRoster } from "./people/read-instructors";
import type { PreferencesTable } from "./preferences/find-table";
import { readPreferences, type Respondent } from "./preferences/read-preferences";
import { readRules } from "./rules/read-rules";
import { cellIn, type Table } from "./tables/table";

interface Tables {
  readonly preferences: readonly PreferencesTable[];
  readonly instructors?: PeopleTable;
  readonly rules?: Table;
}

interface Assembly {
  /** To be solved only if no error was reported: a faulty course or category has a stand-in value. */
  readonly department: Department;
  readonly description?: string;
}

function courseOf(draft: CourseDraft): Course {
  return { ...draft, type: draft.type ?? "FD_Elec", sections: draft.sections ?? 1 };
}

/** A later answer that leaves the category out keeps the last one given. */
function claimOf({ table, name, rows, allRows }: Respondent, policy: CategoryPolicy): CategoryClaim {
  const claim = readCategory(table, rows, name.text, policy);
  if (claim.stated || claim.problems.length > 0) return claim;
  return (
    allRows
      .map((row) => readCategory(table, [row], name.text, policy))
      .filter(({ stated }) => stated)
      .at(-1) ?? claim
  );
}

/** Reads the people and the rules against the courses, going on past every mistake so as to report them all. */
export function assemble(tables: Tables, catalogue: Catalogue, policy: CategoryPolicy, problems: Problem[]): Assembly {
  const {
    preferences: [preferences],
    instructors: roster,
  } = tables;
  const reported = problems.length;
  const { people: respondents, description } = readPreferences(tables.preferences, catalogue, problems);
  const people = respondents.map((person) => ({ ...person, claim: claimOf(person, policy) }));
  const staff = joinStaff(people, roster ? readRoster(roster, policy, problems) : [], problems);
  if (staff.length === 0 && !problems.slice(reported).some(({ severity }) => severity === "error")) {
    problems.push(noInstructors(cellIn(preferences, preferences.headerRow + 1, preferences.names[0])));
  }
  if (staff.length > 0 && policy !== "unneeded") {
    for (const problem of categoryProblems(staff, preferences, roster)) problems.push(problem);
  }
  const instructors = staff.map(instructorOf);
  const directory = new Directory(instructors.map(({ name }) => name));
  const canReadRules = tables.rules && staff.length > 0 && catalogue.courses.length > 0;
  const rules = canReadRules ? readRules(tables.rules, { catalogue, directory }, problems) : [];
  const department = createDepartment(catalogue.courses.map(courseOf), instructors, [...rules, ...refusalRules(staff)]);
  return { department, description };
}
