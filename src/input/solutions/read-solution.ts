import { type Department, shareOf } from "../../model/department";
import { cellPosition, type Grid } from "../../model/grid";
import { hasErrors, type Problem } from "../../model/problem";
import { addHalves, type Baseline, classNameOf, emptySolution, type Solution } from "../../model/solution";
import { refOf, SheetView } from "../cells/sheet-view";
import { soleEntry } from "../courses/codes-in-cell";
import { glossedFor } from "../glossary/glossed";
import { isTooLong, tooManyRows } from "../limits";
import { findClass, findCourse, findInstructor, indexesOf } from "../lookup";
import { UNKNOWN_COURSE, UNKNOWN_INSTRUCTOR, UNKNOWN_SECTION, UNKNOWN_TERM } from "../unknown";
import { bareList, headedList } from "./list";
import { loadMatrix } from "./matrix";
import { lapsed, type ListColumns, type Mention, type Mentions, noSolution } from "./mention";
import { timetable } from "./timetable";

/** An assignment, and the zero-based row of the sheet that it stands in. `taught` is a class. */
interface AssignmentRow {
  readonly row: number;
  readonly instructor: number;
  readonly taught: number;
  readonly halves: number;
}

/** A mention, with the indexes of whichever of its name, course and class are known. */
interface Resolved extends Partial<AssignmentRow> {
  readonly halves: number;
  readonly course?: number;
  readonly mention: Mention;
}

interface Resolution extends Pick<Mentions, "list"> {
  readonly rows: readonly Resolved[];
  readonly problems: readonly Problem[];
}

export function mentionsIn(view: SheetView, department: Department, problems: Problem[]): Mentions {
  const { grid } = view;
  for (const form of isTooLong(grid) ? [] : [timetable, headedList, loadMatrix, bareList]) {
    const found = form(view, department, problems);
    if (found) return found;
  }
  problems.push(isTooLong(grid) ? tooManyRows(grid.name) : noSolution(grid.name));
  return { mentions: [] };
}

/** The pane asks several things of one sheet, and again for each selection. */
const resolutions = new WeakMap<Grid["rows"], { grid: Grid; department: Department; resolution: Resolution }>();

function resolve(grid: Grid, department: Department): Resolution {
  const last = resolutions.get(grid.rows);
  if (last?.grid === grid && last.department === department) return last.resolution;
  const problems: Problem[] = [];
  // In a matrix, one unknown header stands over many loads.
  const unknown = new Map<string, Problem>();
  const known = (found: number | Problem): number | undefined => {
    if (typeof found === "number") return found;
    unknown.set(`${found.cell} ${found.message}`, found);
    return undefined;
  };
  const { mentions, list } = mentionsIn(new SheetView(glossedFor(department, grid)), department, problems);
  const rows = mentions.map((mention): Resolved => {
    const instructor = known(findInstructor(department, mention.name.text, mention.name));
    const named = soleEntry(mention.course.text, indexesOf(department).catalogue);
    const course = named?.course ?? known(findCourse(department, mention.course.text, mention.course));
    const asked = { ...mention, term: mention.term ?? named?.term, section: mention.section ?? named?.section };
    const taught = course === undefined ? undefined : known(findClass(department, { ...asked, course }));
    const like = department.classes[taught ?? department.classesOf[course ?? -1]?.[0] ?? 0];
    const { row } = cellPosition(refOf(mention.cell).cell);
    return { mention: asked, row, instructor, course, taught, halves: mention.halves ?? (like ? shareOf(like) : 1) };
  });
  const resolution = { rows, list, problems: [...unknown.values(), ...problems] };
  resolutions.set(grid.rows, { grid, department, resolution });
  return resolution;
}

function assignmentsOf(rows: readonly Resolved[]): AssignmentRow[] {
  return rows.flatMap(({ row = 0, instructor, taught, halves }) =>
    instructor === undefined || taught === undefined ? [] : [{ row, instructor, taught, halves }],
  );
}

function solutionOf(rows: readonly Resolved[], department: Department): Solution {
  const solution = emptySolution(department);
  for (const { instructor, taught, halves } of assignmentsOf(rows)) addHalves(solution[instructor], taught, halves);
  return solution;
}

/** Reads a list, a load matrix or a timetable. The solution is null when a cell is wrong; it need not be valid. */
export function readSolution(grid: Grid, department: Department): { solution: Solution | null; problems: Problem[] } {
  const { rows, problems } = resolve(grid, department);
  return { solution: hasErrors(problems) ? null : solutionOf(rows, department), problems: [...problems] };
}

const GONE = [UNKNOWN_COURSE, UNKNOWN_INSTRUCTOR, UNKNOWN_TERM, UNKNOWN_SECTION];

/** Reads an earlier solution, some of whose instructors and classes may have gone since. */
export function readBaseline(grid: Grid, department: Department): { baseline: Baseline | null; problems: Problem[] } {
  const { rows, problems: found } = resolve(grid, department);
  const problems = found.map((problem) => (GONE.includes(problem.code) ? lapsed(problem) : problem));
  const gone = rows
    .filter(({ instructor, taught }) => instructor === undefined || taught === undefined)
    .map(({ mention: { name, course: code, term, section }, instructor, course, taught, halves }) => ({
      instructor: department.instructors[instructor ?? -1]?.name ?? name.text,
      ...(taught === undefined
        ? {
            course: department.courses[course ?? -1]?.code ?? code.text,
            ...(term && { term }),
            ...(section && { section }),
          }
        : classNameOf(department, taught)),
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
): AssignmentRow[] {
  return assignmentsOf(resolve(grid, department).rows.filter(({ row = -1 }) => row >= firstRow && row <= lastRow));
}

/** A plain list as it was read, in the sheet's own rows and columns. Undefined for any other form. */
export function listRows(
  grid: Grid,
  department: Department,
): { columns: ListColumns; headerRow: number; rows: AssignmentRow[] } | undefined {
  const { list, rows } = resolve(grid, department);
  if (!list) return undefined;
  const present = Object.entries(list.columns).filter(([, column]) => column !== undefined);
  const columns = {
    ...list.columns,
    ...Object.fromEntries(present.map(([field, column]) => [field, grid.left + column])),
  };
  return { columns, headerRow: grid.top + list.headerRow, rows: assignmentsOf(rows) };
}
