import { unitsOf } from "../src/model/amounts";
import { type Department, isElective } from "../src/model/department";
import type { CellValue } from "../src/model/grid";
import { meetingText, meetsText, type TermTime } from "../src/model/meetings";
import { narrowedWords } from "../src/model/words";

type Row = Record<string, CellValue | undefined>;

/** Leaves out the columns that nobody fills. */
function table(rows: readonly Row[]): CellValue[][] {
  const headers = Object.keys(rows[0] ?? {}).filter((header) => rows.some((row) => row[header] !== undefined));
  return [headers, ...rows.map((row) => headers.map((header) => row[header] ?? ""))];
}

/** A generated year as the sheets that a chair would hand in, by name. */
export function sheetsOf(department: Department): Record<string, CellValue[][]> {
  const { classes, courses, instructors, terms, rules, unit } = department;
  const load = unit === "credits" ? "credits" : "load";
  const amount = (value?: number): number | undefined => (value === undefined ? undefined : unitsOf(value));
  const yesOrNo = (value?: boolean): string | undefined => (value === undefined ? undefined : value ? "yes" : "no");
  const timesText = (times?: readonly TermTime[]): string | undefined =>
    times
      ?.map(
        (time) =>
          (time.term === undefined ? "" : `${terms[time.term]}: `) + meetingText(time).replace("24:00", "23:59"),
      )
      .join("; ");
  const sheets = {
    courses: classes.map((taught) => ({
      ...{
        Course: courses[taught.course].code,
        Type: isElective(taught) ? "Elective" : "Required",
        Term: terms[taught.term!],
      },
      ...{ Section: taught.section, Meets: meetsText(taught.meets), Rotate: yesOrNo(taught.rotate) },
      Credits: unit === "credits" ? unitsOf(taught.size) : undefined,
      Weeks: taught.weeks && `${taught.weeks.first}-${taught.weeks.last}`,
      "Same person as":
        taught.samePersonAs === undefined ? undefined : narrowedWords(department, classes[taught.samePersonAs]),
    })),
    instructors: instructors.map((person) => ({
      Name: person.name,
      [`Min ${load}`]: amount(person.minLoad),
      [`Max ${load}`]: amount(person.maxLoad),
      ...Object.fromEntries(terms.map((term, at) => [`Max ${term}`, amount(person.termMax?.get(at))])),
      ...{ "Max preps": person.maxPreps, "Max new preps": person.maxNewPreps, "Days a week": person.daysAWeek },
      ...{
        Unavailable: timesText(person.unavailable),
        Prefers: timesText(person.prefers),
        Avoids: timesText(person.avoids),
      },
      ...{ "Back to back": yesOrNo(person.backToBack), "Only if needed": yesOrNo(person.onlyIfNeeded) },
      Priority: person.priority && ["normal", "high", "highest"][person.priority - 1],
      "Not at the same time as": person.notAtSameTimeAs?.map((i) => instructors[i].name).join("; "),
    })),
    preferences: instructors.flatMap(({ name, places, narrowedWishes = [] }) =>
      [...Array.from(places, ([course, place]) => ({ course, place })), ...narrowedWishes].map((wish) => ({
        ...{ Instructor: name, Course: narrowedWords(department, wish), Rank: wish.place + 1 },
      })),
    ),
    rules: rules.map(({ instructor, course, kind }) => ({
      Instructor: instructors[instructor!].name,
      Course: courses[course].code,
      Rule: kind,
    })),
    "last-year": instructors.flatMap(({ name, taughtLastYear = [] }) =>
      taughtLastYear.map((course) => ({ Instructor: name, Course: courses[course].code })),
    ),
  };
  return Object.fromEntries(
    Object.entries(sheets).flatMap(([name, rows]) => (rows.length > 0 ? [[name, table(rows)]] : [])),
  );
}
