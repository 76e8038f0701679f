import { unitsOf } from "../../model/amounts";
import type { Department } from "../../model/department";
import { isOnLeave, loadOf } from "../../model/loads";
import { meetsText } from "../../model/meetings";
import { metricOf, weightOf } from "../../model/scores";
import {
  addHalves,
  electiveOutcome,
  inCourseOrder,
  type Solution,
  type Teaching,
  vacanciesOf,
} from "../../model/solution";
import { hasWishes, planScore, type ScoreOptions, unmetWishes } from "../../model/wishes";
import { choiceWords, classWords, listed, shareWords, unitWord } from "../../model/words";
import { farUnderLoad, type Remark, worstOff } from "../../report/compare/people";
import { whenWords } from "../../report/compare/phrases";
import { factWords } from "../../report/compare/wishes";
import { listEntries } from "../../report/solution/entries";
import { table } from "./table";

const MOST_NAMED = { classes: 30, people: 5 };

/** A row for each assignment. Columns that the department does not use are left out. */
export function assignmentTable(department: Department, solution: Solution): string[] {
  const { classes } = department;
  const rows = listEntries(department, solution).map(({ name, code, term = "", section = "", ...entry }) => {
    const taught = classes[entry.classIndex];
    return [
      name,
      code,
      term,
      section === meetsText(taught.meets) ? "" : section,
      entry.load,
      choiceWords(entry.place),
      whenWords(taught),
      entry.title,
    ];
  });
  const header = ["Instructor", "Course", "Term", "Section", "Load", "Choice", "Meets", "Title"];
  const isLoadAlwaysOne = classes.every(({ split, sections }) => !split && sections === 1);
  const used = [...header.keys()].filter(
    (c) => rows.some((row) => row[c] !== "") && !(header[c] === "Load" && isLoadAlwaysOne),
  );
  const picked = <T>(row: readonly T[]): T[] => used.map((c) => row[c]);
  return rows.length > 0 ? table(picked(header), rows.map(picked)) : [];
}

/** A row for each person, with a column for each term. */
export function personTable(department: Department, solution: Solution): string[] {
  const { instructors, classes, courses, terms } = department;
  const spans = [...terms.keys(), ...(classes.some(({ term }) => term === undefined) ? [undefined] : [])];
  const taughtIn = (teaching: Teaching, term: number | undefined): string => {
    const byCourse = new Map<number, number>();
    for (const [k, halves] of inCourseOrder(teaching))
      if (classes[k].term === term) addHalves(byCourse, classes[k].course, halves);
    return [...byCourse].map(([c, halves]) => `${halves === 2 ? "" : `${halves / 2} × `}${courses[c].code}`).join(", ");
  };
  const rows = solution.map((teaching, i) => [
    instructors[i].name,
    ...spans.map((term) => taughtIn(teaching, term)),
    isOnLeave(department, i)
      ? "on leave"
      : `${unitsOf(loadOf(department, teaching))} of ${unitsOf(instructors[i].maxLoad)}`,
  ]);
  const titles = spans.map((term) => terms[term ?? -1] ?? (terms.length > 0 ? "All year" : "Teaches"));
  return table(
    ["Instructor", ...titles, department.unit === "sections" ? "Load" : `Load in ${unitWord(department)}s`],
    rows,
  );
}

function line(label: string, items: readonly string[], most: number = MOST_NAMED.classes): string[] {
  return items.length > 0 ? [`${label}: ${listed(items, most)}`] : [];
}

export function hiringLines(department: Department, solution: Solution): string[] {
  const vacancies = inCourseOrder(vacanciesOf(department, solution));
  return line(
    "To be hired for",
    vacancies.map(([k, halves]) => shareWords(department, k, halves)),
    Infinity,
  );
}

/** Which electives run, and who does worst. */
export function outcomeLines(department: Department, solution: Solution): string[] {
  const { running, wanted } = electiveOutcome(department, solution);
  const names = (electives: readonly number[]): string[] => electives.map((k) => classWords(department, k));
  const remarks = (label: string, people: readonly Remark[]): string[] => {
    const lines = people.slice(0, MOST_NAMED.people).map(({ name, words }) => `  ${name}: ${words}`);
    const rest = people.length > lines.length ? [`  and ${people.length - lines.length} more`] : [];
    return people.length > 0 ? [`${label}:`, ...lines, ...rest] : [];
  };
  return [
    ...line("Electives that run", names(running)),
    ...line("Wanted, but not run", names(wanted)),
    ...remarks("Furthest from their wishes", worstOff(department, solution)),
    ...remarks("Far under their load", farUnderLoad(department, solution)),
  ];
}

export function unmetLines(department: Department, solution: Solution): string[] {
  const lines = unmetWishes(department, solution).map(({ message }) => `  ${message}`);
  return lines.length > 0 ? ["Wishes that are not met:", ...lines] : [];
}

/** How a solution that was given does. */
export function scoreLines(department: Department, solution: Solution, options: ScoreOptions): string[] {
  if (!hasWishes(department))
    return [`Metric ${metricOf(department, solution)}, weight ${weightOf(department, solution)}.`];
  return [
    `Score ${planScore(department, solution, options)}: ${factWords(department, solution)}`,
    ...unmetLines(department, solution),
  ];
}
