import type { Department } from "../model/department";
import { cellPosition, type Grid } from "../model/grid";
import { isOutputSheet } from "../model/output-mark";
import { hasErrors, type Problem } from "../model/problem";
import { counted } from "../model/words";
import { adviceOn } from "./advice";
import { assemble } from "./assemble";
import { SheetView } from "./cells/sheet-view";
import { Catalogue } from "./courses/catalogue";
import { readCourses } from "./courses/read-courses";
import { SEVERITIES } from "./group-problems";
import { isTooLong, tooManyRows } from "./limits";
import type { CategoryPolicy } from "./people/categories";
import type { Picks, Reading } from "./reading";
import { SheetChooser } from "./sheets/choose-sheets";
import { Recogniser } from "./sheets/recogniser";

/** Finds the input among all the sheets of a workbook, and reads it. Mistakes come back as problems, never thrown. */
export function readDepartment(grids: readonly Grid[], picks: Picks = {}, policy: CategoryPolicy = "strict"): Reading {
  const inputs = grids.filter((grid) => !isOutputSheet(grid));
  const problems = inputs.filter(isTooLong).map(({ name }) => tooManyRows(name));
  if (problems.length > 0) return { department: null, problems, understood: "", sheets: {}, candidates: {} };

  const chooser = new SheetChooser(
    inputs.map((grid) => new SheetView(grid)),
    picks,
    problems,
  );
  const courses = chooser.open("courses", new Recogniser(new Catalogue([])));
  const catalogue = new Catalogue(courses ? readCourses(courses, problems) : []);
  const recogniser = new Recogniser(catalogue);
  const preferences = chooser.open("preferences", recogniser);
  const rules = chooser.open("rules", recogniser);
  const instructors = chooser.open("instructors", recogniser);
  chooser.reportUnreadFiles();
  const { department, description } = preferences
    ? assemble({ preferences, instructors, rules }, catalogue, policy, problems)
    : {};
  const isWhole = department && description && department.instructors.length > 0 && department.courses.length > 0;
  return {
    department: department && !hasErrors(problems) ? department : null,
    problems: inOrder(isWhole ? problems.concat(adviceOn(department)) : problems),
    understood: isWhole ? summary(department, description) : "",
    sheets: chooser.sheets,
    candidates: chooser.candidates,
  };
}

function summary({ instructors, courses, rules }: Department, description: string): string {
  const parts = [counted(instructors.length, "instructor"), description, counted(courses.length, "course")];
  return [...parts, ...(rules.length > 0 ? [counted(rules.length, "rule")] : [])].join(", ");
}

/** By severity, then by sheet in the order met, then down the sheet. */
function inOrder(problems: readonly Problem[]): Problem[] {
  const sheets = [...new Set(problems.map(({ sheet }) => sheet))];
  return problems
    .map((problem) => ({
      problem,
      group: SEVERITIES.indexOf(problem.severity) * sheets.length + sheets.indexOf(problem.sheet),
      ...cellPosition(problem.cell ?? "A1"),
    }))
    .sort((a, b) => a.group - b.group || a.row - b.row || a.column - b.column)
    .map(({ problem }) => problem);
}
