import type { Department, Instructor } from "../../model/department";
import type { Problem } from "../../model/problem";
import { listed } from "../../model/words";
import { isCaveat, leftOver } from "../cells/left-over";
import { noteAt } from "../cells/problem-at";
import { type Cell, refOf, type SheetView } from "../cells/sheet-view";
import { wordsOf } from "../cells/text";
import { entriesOf } from "../courses/codes-in-cell";
import { findCoursesTable } from "../courses/find-courses";
import { likelyHeaderRow } from "../glossary/glossed";
import { indexesOf } from "../lookup";
import { RegistrarNames } from "../people/names";
import type { Picks } from "../reading";
import { bareName } from "../sheets/file-names";
import { CLAIM, claimOf } from "../sheets/sheet-names";
import { headersOf, type Table } from "../tables/table";
import { mentionsIn } from "./read-solution";

const NAMED = /\b((last|previous|prior|past) (academic )?years?|lastyear)\b|^(teaching |assignment |course )?history$/;

export function isNamedLastYear(name: string): boolean {
  return NAMED.test(wordsOf(bareName(name))) && !/pref|wish|choice|survey|respons|enrol|budget/i.test(name);
}

/**
 * The sheet that says who taught what. By its name alone it may also be the courses of a history department, or the export
 * that this year's courses are taken from, so another sheet must hold those.
 */
export function findLastYear(
  views: readonly SheetView[],
  picks: Picks,
  meaningOf: (view: SheetView) => string,
): SheetView | undefined {
  const told =
    views.find((view) => isNamedLastYear(meaningOf(view))) ?? views.find(({ grid }) => grid.name === picks.lastYear);
  if (told) return told.isEmpty ? undefined : told;
  const isFree = (view: SheetView): boolean => meaningOf(view) === "" && !Object.values(picks).includes(view.grid.name);
  const view = views.find((own) => !own.isEmpty && isFree(own) && isNamedLastYear(own.grid.name));
  const holdsCourses = (other: SheetView): boolean =>
    other !== view &&
    !other.isEmpty &&
    (other.grid.name === picks.courses ||
      claimOf(meaningOf(other) || other.grid.name, "courses") > CLAIM.hint ||
      findCoursesTable(other)?.fits === true);
  const holdsWishes =
    view &&
    headersOf(view).some(({ labels }) =>
      labels.some((label) => /^(choice|preference|rating|rank \W)|\b(choice|rating)$/i.test(label)),
    );
  return view && !holdsWishes && views.some(holdsCourses) ? view : undefined;
}

/** Gives each instructor the courses that they taught. People and courses that are gone are passed over, in one note. */
export function readLastYear(
  view: SheetView,
  department: Department,
  problems: Problem[],
): { instructors: Instructor[]; table: Table } {
  const { catalogue, directory } = indexesOf(department);
  const names = new RegistrarNames(directory);
  const found: Problem[] = [];
  const { mentions, coTeachers = [], list } = mentionsIn(view, department, found);
  // Nothing on this sheet is worth stopping for, nor does it matter how much of a course somebody had.
  for (const problem of found)
    if (problem.code !== "co-teacher-left-out")
      problems.push(problem.severity === "error" ? { ...problem, severity: "warning" } : problem);
  const taught = department.instructors.map(() => new Set<number>());
  const gone = new Map<string, Cell>();
  for (const { name, course } of [...mentions, ...coTeachers]) {
    const entries = entriesOf({ value: course.text, text: course.text }, catalogue);
    const rest = [/\((.*)\)/.exec(name.text)?.[1], ...entries.map(({ remark }) => remark)].find(
      (words) => words && isCaveat(words),
    );
    if (rest)
      problems.push(
        leftOver(
          name.text.includes(rest) ? name : course,
          rest,
          "the course counts as taught",
          "If it was not, delete the row.",
        ),
      );
    for (const text of names.namesIn(name.text)) {
      const instructor = directory.find(text);
      if (instructor === undefined && !gone.has(text)) gone.set(text, name);
      for (const entry of entries) {
        if (entry.course !== undefined) taught[instructor ?? -1]?.add(entry.course);
        else if (!gone.has(entry.text)) gone.set(entry.text, course);
      }
    }
  }
  const [first, ...others] = gone.values();
  if (first) {
    const message = `Not in this year's sheets, and passed over: ${listed([...gone.keys()], 12)}.`;
    problems.push({
      ...noteAt(first, "gone-since", message, "If one is only spelled differently, correct it."),
      related: others.slice(0, 20).map(refOf),
    });
  }
  const origin = { sheet: view.grid.name, cell: refOf(mentions[0]?.name ?? view.cell(0, 0)).cell };
  const instructors = department.instructors.map((person, i) =>
    taught[i].size === 0
      ? person
      : {
          ...person,
          taughtLastYear: [...taught[i]].sort((a, b) => a - b),
          origins: { ...person.origins, taughtLastYear: origin },
        },
  );
  const headerRow = list?.headerRow ?? likelyHeaderRow(view);
  const columns =
    mentions[0] && mentions[0].name.row === mentions[0].course.row
      ? { name: mentions[0].name.column, course: mentions[0].course.column }
      : {};
  return { instructors, table: { view, headerRow, labels: view.texts(headerRow), columns, fits: true, recognised: 2 } };
}

/** Rotate and Max new preps go by last year. */
export function withoutLastYear({ classes, instructors }: Department): Problem[] {
  const uses = [
    [classes.find(({ rotate }) => rotate)?.origins?.rotate, "nothing rotates"],
    [
      instructors.find(({ maxNewPreps }) => maxNewPreps !== undefined)?.origins?.maxNewPreps,
      "every course counts as a new preparation",
    ],
  ] as const;
  return uses.flatMap(([origin, outcome]) =>
    origin
      ? {
          severity: "warning" as const,
          code: "no-last-year",
          message: `There is no Last year sheet, so ${outcome}.`,
          remedy: "Add a sheet named Last year, with the headers Instructor and Course.",
          sheet: origin.sheet,
          cell: origin.cell,
        }
      : [],
  );
}
