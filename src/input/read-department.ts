import type { Department } from "../model/department";
import type { Grid } from "../model/grid";
import type { Split } from "../model/options";
import { isOutputSheet } from "../model/output-mark";
import { hasErrors } from "../model/problem";
import { counted, unitWord } from "../model/words";
import { adviceOn } from "./advice";
import { assemble } from "./assemble";
import { refOf } from "./cells/sheet-view";
import { textOf } from "./cells/text";
import { Catalogue } from "./courses/catalogue";
import { readCourses } from "./courses/read-courses";
import { keepGlossary } from "./glossary/glossed";
import { inOrder } from "./group-problems";
import { isTooLong, tooManyRows } from "./limits";
import type { LimitPolicy } from "./people/claims";
import type { StaffMember } from "./people/join-people";
import { nameAt } from "./people/name-columns";
import { Directory } from "./people/names";
import { holdsCategories } from "./people/read-people";
import { type PreferencesTable, withNamesOf } from "./preferences/find-table";
import type { PersonCell, Picks, Reading } from "./reading";
import { type Placed, SheetChooser } from "./sheets/choose-sheets";
import { explainMissingWishes } from "./sheets/lacks";
import { openSheets } from "./sheets/open-sheets";
import { Recogniser } from "./sheets/recogniser";
import { isNamedLastYear } from "./solutions/last-year";
import { bodyRows, cellIn, inputSheetOf, type Table, usesOf } from "./tables/table";
import { review } from "./view/review";
import type { SheetReading } from "./view/sheet-reading";
import { sheetReadings } from "./view/sheet-readings";

export interface ReadOptions {
  readonly picks?: Picks;
  /** For classes whose sheet does not say. Without it, the wording of the sheets decides. */
  readonly split?: Split | null;
  readonly policy?: LimitPolicy;
  /** The Glossary of a cell function. The grids are then ranges, whose names are not those of their sheets. */
  readonly glossary?: Grid;
}

const NOTHING: Reading = {
  department: null,
  cellsOf: () => [],
  problems: [],
  understood: "",
  sheets: {},
  morePreferences: [],
  glossary: { entries: [] },
  candidates: {},
  sheetViews: [],
};

/** Finds the input among all the sheets of a workbook, and reads it. Mistakes come back as problems, never thrown. */
export function readDepartment(grids: readonly Grid[], options: ReadOptions = {}): Reading {
  const steps = readingSteps(grids, options);
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** `readDepartment` in steps, between which a page can draw. */
export function* readingSteps(grids: readonly Grid[], options: ReadOptions): Generator<void, Reading> {
  const { picks = {}, policy = "strict", split } = options;
  const inputs = grids.filter(
    (grid) => !isOutputSheet(grid) || grid.name === picks.lastYear || isNamedLastYear(grid.name),
  );
  const problems = inputs.filter(isTooLong).map(({ name }) => tooManyRows(name));
  if (problems.length > 0) return { ...NOTHING, problems };

  const { glossary, views, wanted, told, lastYear } = openSheets(inputs, picks, options.glossary, problems);
  const chooser = new SheetChooser(wanted, told, problems);
  const [courses] = chooser.open("courses", new Recogniser(new Catalogue([]), false, wanted));
  yield;
  const catalogue = courses ? readCourses(courses, problems) : new Catalogue([]);
  const recogniser = new Recogniser(catalogue);
  yield;
  const found = chooser.open("preferences", recogniser, told.preferences?.[0].grid.name === picks.preferences);
  const [rules] = chooser.open("rules", recogniser);
  const [instructors] = chooser.open("instructors", new Recogniser(catalogue, found.some(holdsCategories)));
  chooser.reportUnplaced(recogniser);
  const roster =
    instructors &&
    new Directory(
      bodyRows(instructors, [])
        .map((row) => nameAt(instructors, row, instructors.names).text)
        .filter(Boolean),
    );
  if (found.length === 0) explainMissingWishes(problems, { views: wanted, courses, roster, catalogue });
  const preferences = found.map((table) => (roster ? withNamesOf(table, roster, problems) : table));
  yield;
  const {
    department,
    description,
    staff = [],
    lastYear: history,
  } = preferences.length > 0
    ? assemble({ preferences, instructors, rules, lastYear }, catalogue, { policy, split }, problems)
    : {};
  if (department) keepGlossary(department, glossary);
  yield;

  const { candidates } = chooser;
  const placed = chooser.placed.map((own) => ({
    ...own,
    table: preferences[found.findIndex((table) => table === own.table)] ?? own.table,
  }));
  const reviewed = review(problems, placed, catalogue, glossary);
  const isWhole = department && description && department.instructors.length > 0 && department.courses.length > 0;
  const advice = isWhole && !reviewed.hasUnreadable ? adviceOn(department) : [];
  const all: Placed[] = lastYear ? [...placed, { role: "lastYear", view: lastYear, table: history }] : placed;
  let sheetViews: SheetReading[] | undefined;
  return {
    department: department && !hasErrors(reviewed.problems) ? department : null,
    partial: department,
    cellsOf: (instructor) => cellsAbout(staff[instructor]),
    problems: inOrder(reviewed.problems.concat(advice)),
    understood: isWhole ? summary(department, description, rules?.view.grid.name) : "",
    ...inputSheets(all),
    glossary,
    candidates,
    get sheetViews() {
      return (sheetViews ??= sheetReadings({ views, placed: all, glossary, catalogue, department, ...reviewed }));
    },
  };
}

function inputSheets(placed: readonly Placed[]): Pick<Reading, "sheets" | "morePreferences"> {
  const all = placed.flatMap(({ role, table }) => (table ? [[role, inputSheetOf(table)] as const] : []));
  const isFirst = (at: number): boolean => all[at][0] !== all[at - 1]?.[0];
  return {
    sheets: Object.fromEntries(all.filter((_, at) => isFirst(at))),
    morePreferences: all.filter((_, at) => !isFirst(at)).map(([, sheet]) => sheet),
  };
}

function summary(department: Department, description: string, rulesSheet?: string): string {
  const { instructors, rules } = department;
  // A row about a group is one rule to whoever wrote it. Each course under Cannot teach is one.
  const rows = new Set(rules.map(({ source }, at) => (source?.sheet === rulesSheet ? source?.cell : at))).size;
  const parts = [counted(instructors.length, "instructor"), description, ...offerWords(department)];
  return [...parts, ...(rules.length > 0 ? [counted(rows, "rule")] : [])].join(", ");
}

/** What was understood of the courses: "12 courses", "30 classes in 2 terms", "whole sections". */
function offerWords(department: Department): string[] {
  const { courses, classes, terms, unit } = department;
  const timed = classes.filter(({ meets }) => meets.length > 0).length;
  const split = classes.filter((taught) => taught.split).length;
  const inTerms = terms.length > 1 ? ` in ${terms.length} terms` : "";
  const hasMore = classes.length > courses.length;
  const parts = [
    counted(courses.length, "course") + (hasMore ? "" : inTerms),
    hasMore && counted(classes.length, "class", "classes") + inTerms,
    timed > 0 && `${timed === classes.length ? "all" : timed.toLocaleString("en-US")} with times`,
    unit === "credits" && `loads in ${unitWord(department)}s`,
    split === 0 && "whole sections",
    split > 0 &&
      (split === classes.length ? "sections split in halves" : `${split} split in halves and the rest whole`),
  ];
  return parts.flatMap((part) => part || []);
}

function cellsAbout({ person, onRoster }: StaffMember): PersonCell[] {
  return [...new Set([person, onRoster ?? person])].flatMap((own) => {
    const table: Table & Partial<PreferencesTable> = own.table;
    const [role, uses] = [own === onRoster ? ("instructors" as const) : ("preferences" as const), usesOf(table)];
    const columns = [...table.labels.keys()].filter(
      (column) => table.labels[column] && !table.layout?.columns.includes(column),
    );
    return own.rows.flatMap((row) =>
      columns.map((column) => {
        const cell = cellIn(table, row, column);
        return {
          ...refOf(cell),
          role,
          label: table.labels[column],
          text: textOf(cell.value),
          takenFor: uses.get(column),
        };
      }),
    );
  });
}
