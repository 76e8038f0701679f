import { clockText, DAY_NAMES, DAYS, isSlot, type Meeting, type Period } from "../../model/meetings";
import { THEME } from "../theme";
import type { Page } from "./page";
import { ALL_YEAR, type Entry, groupBy, type Plan, TO_BE_HIRED } from "./plan";
import { alphabetically, onClock } from "./words";

const WEEKDAYS = 5;
const DAY_WIDTH = 28;
const SHADED = { fill: "#F3F6FA" };

/** A class that runs, as the lines of its cell. */
interface Lesson {
  readonly meets: readonly Meeting[];
  readonly name: string;
  readonly staff: string;
}

/** Rows that share a label in the first column. */
interface Group {
  readonly label: string;
  readonly rows: readonly (readonly string[])[];
}

function lessonsOf(entries: readonly Entry[]): Lesson[] {
  const ofCourse = groupBy(entries, ({ course }) => course);
  return [...groupBy(entries, ({ classIndex }) => classIndex)].map(([classIndex, shares]) => {
    const [{ course, section, meetings, weeks }] = shares;
    const hasOthers = ofCourse.get(course)?.some((other) => other.classIndex !== classIndex);
    return {
      meets: meetings,
      name: (section && hasOthers ? `${course} (${section})` : course) + (weeks && `, ${weeks}`),
      staff: shares.map(({ instructor = TO_BE_HIRED }) => instructor).join("; "),
    };
  });
}

/** One group for each hour in which a class starts, with a column for each day. */
function hours(lessons: readonly Lesson[], days: readonly Period["day"][], twelveHour: boolean): Group[] {
  const meetings = lessons
    .flatMap((lesson) => lesson.meets.flatMap((meeting) => (isSlot(meeting) ? [] : [{ ...meeting, lesson }])))
    .sort((a, b) => a.from - b.from || a.to - b.to);
  return [...groupBy(meetings, ({ from }) => from - (from % 60))].map(([hour, starting]) => {
    const columns = days.map((day) =>
      starting
        .filter((meeting) => meeting.day === day)
        .map(
          ({ from, to, lesson }) =>
            `${onClock(`${clockText(from)}-${clockText(to)}`, twelveHour)} ${lesson.name}\n${lesson.staff}`,
        ),
    );
    const length = Math.max(...columns.map((cells) => cells.length));
    return {
      label: onClock(clockText(hour), twelveHour),
      rows: Array.from({ length }, (_, r) => columns.map((cells) => cells[r] ?? "")),
    };
  });
}

/** One group for each named slot, and one for classes with no time. Their cells run across the columns. */
function others(lessons: readonly Lesson[], width: number): Group[] {
  const slotted = lessons
    .flatMap((lesson) => lesson.meets.filter(isSlot).map(({ slot }) => ({ label: slot, lesson })))
    .sort((a, b) => alphabetically(a.label, b.label));
  const untimed = lessons.filter(({ meets }) => meets.length === 0).map((lesson) => ({ label: "No set time", lesson }));
  return [...groupBy([...slotted, ...untimed], ({ label }) => label)].map(([label, members]) => {
    const cells = members.map(({ lesson }) => `${lesson.name}\n${lesson.staff}`);
    const length = Math.ceil(cells.length / width);
    return { label, rows: Array.from({ length }, (_, r) => cells.slice(r * width, (r + 1) * width)) };
  });
}

function week(lessons: readonly Lesson[], name: string, twelveHour: boolean): Page {
  const used = new Set(lessons.flatMap(({ meets }) => meets.flatMap((at) => (isSlot(at) ? [] : [at.day]))));
  const days = DAYS.filter((day, at) => at < WEEKDAYS || used.has(day));
  const [timed, rest] = [hours(lessons, days, twelveHour), others(lessons, days.length)];
  const rows: string[][] = [];
  const rowStyles: NonNullable<Page["rowStyles"]>[number][] = [];
  [...timed, ...rest].forEach((group, at) => {
    if (at > 0 && at === timed.length) {
      rowStyles.push({ first: rows.length, count: 1, style: { ...THEME.band, wrap: false } });
      rows.push(["Other classes, not placed by day"]);
    }
    if (at % 2 === 1) rowStyles.push({ first: rows.length, count: group.rows.length, style: SHADED });
    rows.push(...group.rows.map((cells, r) => [r === 0 ? group.label : "", ...cells]));
    rowStyles.push({ first: rows.length - 1, count: 1, style: THEME.body });
  });
  const headers =
    timed.length > 0
      ? ["From", ...days.map((day) => DAY_NAMES[day])]
      : ["Slot", ...days.map((_, c) => (c === 0 ? "Classes" : ""))];
  return { part: "timetable", name, headers, rows, rowStyles, widths: [11, ...days.map(() => DAY_WIDTH)] };
}

/** A week for each term that has times. An all-year class is in each. */
export function timetables({ terms, entries, twelveHour }: Plan): Page[] {
  return (terms.length > 1 ? terms : [""]).flatMap((name) => {
    const lessons = lessonsOf(entries.filter(({ term }) => !name || term === name || term === ALL_YEAR));
    const isTimed = lessons.some(({ meets }) => meets.length > 0);
    return isTimed ? [week(lessons, `Timetable ${name}`.trim(), twelveHour)] : [];
  });
}
