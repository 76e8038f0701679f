import { type Course, createDepartment, type Department } from "../model/department";
import type { Problem } from "../model/problem";
import type { Catalogue, CourseDraft } from "./courses/catalogue";
import type { CategoryPolicy } from "./people/categories";
import { categoryProblems, instructorOf, joinStaff, refusalRules } from "./people/join-people";
import { noInstructors } from "./people/messages";
import { Directory } from "./people/names";
import type { PeopleTable } from "./people/person";
import { readRoster } from "./people/read-instructors";
import type { PreferencesTable } from "./preferences/find-table";
import { readPreferences } from "./preferences/read-preferences";
import { readRules } from "./rules/read-rules";
import { cellIn, type Table } from "./tables/table";

interface Tables {
  readonly preferences: PreferencesTable;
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

/** Reads the people and the rules against the courses, going on past every mistake so as to report them all. */
export function assemble(tables: Tables, catalogue: Catalogue, policy: CategoryPolicy, problems: Problem[]): Assembly {
  const { preferences, instructors: roster } = tables;
  const reported = problems.length;
  const { people, description } = readPreferences(preferences, catalogue, policy, problems);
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
