import type { SheetReading } from "../input/view/sheet-reading";
import { unitsOf } from "../model/amounts";
import { type Department, type Instructor, isElective } from "../model/department";
import { largestGap, totalPreps } from "../model/loads";
import { meetingText } from "../model/meetings";
import { choiceCounts, metricOf, weightOf } from "../model/scores";
import { classNameOf, electiveOutcome, type Solution, toAssignments, toShares, vacanciesOf } from "../model/solution";
import { planScore, type ScoreOptions, unmetWishes } from "../model/wishes";

// What `--json` gives. Scripts depend on these names.

export function scoreFields(department: Department, solution: Solution, options: ScoreOptions): object {
  return {
    metric: metricOf(department, solution),
    weight: weightOf(department, solution),
    score: planScore(department, solution, options),
    unmet: unmetWishes(department, solution).map(({ instructor, wish, message }) => ({
      instructor: department.instructors[instructor].name,
      wish,
      message,
    })),
  };
}

export function solutionFields(department: Department, solution: Solution, options: ScoreOptions = {}): object {
  const codes = (classes: readonly number[]): string[] => [
    ...new Set(classes.map((k) => classNameOf(department, k).course)),
  ];
  const { running, wanted } = electiveOutcome(department, solution);
  const runs = new Set(codes(running));
  const { atPlace, unlisted } = choiceCounts(department, solution);
  return {
    ...scoreFields(department, solution, options),
    assignments: toAssignments(department, solution),
    unstaffed: toShares(department, vacanciesOf(department, solution)),
    choices: { listed: atPlace.map((halves) => halves / 2), unlisted: unlisted / 2 },
    electives: { running: [...runs], wantedNotRunning: codes(wanted).filter((code) => !runs.has(code)) },
    preps: totalPreps(department, solution),
    largestGap: unitsOf(largestGap(department, solution)),
  };
}

/** The department as it was read. */
export function departmentFields(department: Department): object {
  const { unit, terms, classes, instructors, courses, rules } = department;
  return {
    unit,
    terms,
    classes: classes.map((taught, k) => ({
      ...classNameOf(department, k),
      title: courses[taught.course].title,
      sections: taught.sections,
      required: !isElective(taught),
      size: unitsOf(taught.size),
      split: taught.split,
      meets: taught.meets.map(meetingText),
    })),
    instructors: instructors.map((person) => instructorFields(department, person)),
    rules: rules.map(({ kind, instructor, course, term, section, halves }) => ({
      rule: kind,
      instructor: instructors[instructor ?? -1]?.name,
      course: courses[course].code,
      term: terms[term ?? -1],
      section,
      load: halves && halves / 2,
    })),
  };
}

function instructorFields({ courses, terms }: Department, person: Instructor): object {
  const { name, minLoad, maxLoad, termMax, maxPreps, places, unavailable = [] } = person;
  const byTerm = [...(termMax ?? [])].map(([term, most]) => [terms[term], unitsOf(most)]);
  return {
    name,
    min: minLoad === undefined ? null : unitsOf(minLoad),
    max: unitsOf(maxLoad),
    maxByTerm: byTerm.length > 0 ? Object.fromEntries(byTerm) : undefined,
    maxPreps,
    choices: Object.fromEntries([...places].map(([course, place]) => [courses[course].code, place + 1])),
    unavailable: unavailable.map(meetingText),
  };
}

/** What each sheet and column was taken for: null when it was not used. */
export function readingFields(sheets: readonly SheetReading[]): object[] {
  return sheets.map(({ name, takenFor = null, columns, rows }) => ({
    ...{ name, takenFor, rows },
    columns: columns.map(({ cell, header, takenFor = null }) => ({ cell, header, takenFor })),
  }));
}
