import type { Department } from "../../model/department";
import { cellPosition, type Grid } from "../../model/grid";
import { hasErrors, type Problem } from "../../model/problem";
import { addHalves, type Baseline, emptySolution, type Solution } from "../../model/solution";
import { refOf, SheetView } from "../cells/sheet-view";
import { isTooLong, tooManyRows } from "../limits";
import { findCourse, findInstructor } from "../lookup";
import { UNKNOWN_COURSE, UNKNOWN_INSTRUCTOR } from "../unknown";
import { bareList, headedList } from "./list";
import { loadMatrix } from "./matrix";
import type { Mention } from "./mention";
import { lapsed, noSolution } from "./messages";

interface IndexedAssignment {
  readonly instructor: number;
  readonly course: number;
  readonly halves: number;
}

/** A mention, with the indexes of whichever of its name and code are known. */
interface Resolved extends Partial<IndexedAssignment> {
  readonly halves: number;
  readonly mention: Mention;
}

function mentionsIn(grid: Grid, department: Department, problems: Problem[]): Mention[] {
  const view = new SheetView(grid);
  for (const form of isTooLong(grid) ? [] : [headedList, loadMatrix, bareList]) {
    const mentions = form(view, department, problems);
    if (mentions) return mentions;
  }
  problems.push(isTooLong(grid) ? tooManyRows(grid.name) : noSolution(grid.name));
  return [];
}

function resolve(grid: Grid, department: Department): { rows: Resolved[]; problems: Problem[] } {
  const problems: Problem[] = [];
  // In a matrix, one unknown header stands over many loads.
  const unknown = new Map<string | undefined, Problem>();
  const known = (found: number | Problem): number | undefined => {
    if (typeof found === "number") return found;
    unknown.set(found.cell, found);
    return undefined;
  };
  const rows = mentionsIn(grid, department, problems).map((mention) => ({
    mention,
    halves: mention.halves,
    instructor: known(findInstructor(department, mention.name.text, mention.name)),
    course: known(findCourse(department, mention.course.text, mention.course)),
  }));
  return { rows, problems: [...unknown.values(), ...problems] };
}

function isKnown(row: Resolved): row is Resolved & IndexedAssignment {
  return row.instructor !== undefined && row.course !== undefined;
}

function solutionOf(rows: readonly Resolved[], department: Department): Solution {
  const solution = emptySolution(department);
  for (const { instructor, course, halves } of rows.filter(isKnown)) addHalves(solution[instructor], course, halves);
  return solution;
}

/** Reads a list or a load matrix. The solution is null when a name, code or load is wrong; it need not be valid. */
export function readSolution(grid: Grid, department: Department): { solution: Solution | null; problems: Problem[] } {
  const { rows, problems } = resolve(grid, department);
  return { solution: hasErrors(problems) ? null : solutionOf(rows, department), problems };
}

/** Reads an earlier solution, some of whose instructors and courses may have gone since. */
export function readBaseline(grid: Grid, department: Department): { baseline: Baseline | null; problems: Problem[] } {
  const { rows, problems: found } = resolve(grid, department);
  const problems = found.map((problem) =>
    [UNKNOWN_COURSE, UNKNOWN_INSTRUCTOR].includes(problem.code) ? lapsed(problem) : problem,
  );
  const gone = rows
    .filter((row) => !isKnown(row))
    .map(({ mention, instructor, course, halves }) => ({
      instructor: department.instructors[instructor ?? -1]?.name ?? mention.name.text,
      course: department.courses[course ?? -1]?.code ?? mention.course.text,
      load: halves / 2,
      instructorIndex: instructor,
    }));
  return { baseline: hasErrors(problems) ? null : { solution: solutionOf(rows, department), lapsed: gone }, problems };
}

/** The assignments that stand in some zero-based rows of a sheet, the last included. */
export function assignmentsInRows(
  grid: Grid,
  department: Department,
  firstRow: number,
  lastRow: number,
): IndexedAssignment[] {
  const isSelected = ({ mention }: Resolved): boolean => {
    const { row } = cellPosition(refOf(mention.cell).cell);
    return row >= firstRow && row <= lastRow;
  };
  const selected = resolve(grid, department).rows.filter(isSelected).filter(isKnown);
  return selected.map(({ instructor, course, halves }) => ({ instructor, course, halves }));
}
