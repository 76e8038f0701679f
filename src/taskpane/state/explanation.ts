import type { Department, Instructor } from "../../model/department";
import { clockText, DAY_NAMES, DAYS, isSlot, type Meeting, MINUTES_A_DAY } from "../../model/meetings";
import type { Options } from "../../model/options";
import type { Baseline, Teaching } from "../../model/solution";
import { choiceWords, narrowedWords } from "../../model/words";
import type { Inputs } from "../../report/inputs";
import type { FreeTime, WhyAnswer, WhyWish } from "../../solve/explain/why-question";
import type { Contents } from "./contents";
import { type SheetView, standsAs } from "./solution-view";

/** A question as the pane keeps it: by name, since indexes shift whenever the inputs are edited. */
export interface NamedQuestion {
  readonly sheetId: string;
  readonly instructor: string;
  /** The name of one of `wishesToAsk`. */
  readonly wish: string;
}

export interface Explanation {
  readonly question: NamedQuestion;
  readonly inputs: Inputs;
  readonly fingerprint?: string;
  readonly options: Options;
  readonly wish: WhyWish;
  /** The solution that was asked about. */
  readonly start: Baseline;
  readonly answer: WhyAnswer;
}

interface Shown {
  readonly explanation: Explanation | null;
  readonly contents: Contents | null;
  readonly views: ReadonlyMap<string, SheetView>;
}

/** The answer to a question, unless the inputs or the solution have changed since it was given. */
export function explanationOf(
  { explanation, contents, views }: Shown,
  question: NamedQuestion,
): Explanation | undefined {
  if (!explanation || explanation.fingerprint !== contents?.fingerprint) return undefined;
  const { sheetId, instructor, wish } = explanation.question;
  const isSame = sheetId === question.sheetId && instructor === question.instructor && wish === question.wish;
  const now = isSame && views.get(sheetId)?.standing;
  return now && standsAs(now, explanation.inputs.department, explanation.start.solution) ? explanation : undefined;
}

export interface WishToAsk {
  readonly name: string;
  readonly label: string;
  readonly group: "Their choices" | "Other courses" | "Why teach then?";
  readonly wish: WhyWish;
}

/** The hour at which a class starts, on any day. */
function hourOf(meeting: Meeting): FreeTime {
  if (isSlot(meeting)) return { when: `in slot ${meeting.slot}`, times: [meeting] };
  const { from } = meeting;
  return { when: `at ${clockText(from)}`, times: DAYS.map((day) => ({ day, from, to: from - (from % 60) + 60 })) };
}

function timesOf({ classes }: Department, teaching: Teaching): FreeTime[] {
  const meetings = [...teaching.keys()].flatMap((k) => classes[k].meets);
  const startOf = (meeting: Meeting): number => (isSlot(meeting) ? MINUTES_A_DAY : meeting.from);
  const hours = meetings.sort((a, b) => startOf(a) - startOf(b)).map(hourOf);
  const days = DAYS.filter((day) => meetings.some((meeting) => !isSlot(meeting) && meeting.day === day));
  return [
    ...new Map(hours.map((hour) => [hour.when, hour])).values(),
    ...days.map((day) => ({ when: `on ${DAY_NAMES[day]}s`, times: [{ day, from: 0, to: MINUTES_A_DAY }] })),
  ];
}

/** What somebody might ask for: their choices, freedom from the times of their `teaching`, and any other course. */
export function wishesToAsk(department: Department, instructor: number, teaching: Teaching = new Map()): WishToAsk[] {
  const { courses, classes, classesOf, instructors } = department;
  const { places, narrowedWishes = [] }: Partial<Instructor> = instructors[instructor] ?? {};
  const ofCourses = courses.flatMap(({ title }, course) => {
    const terms = [...new Set(classesOf[course].flatMap((k) => classes[k].term ?? []))].sort();
    const filters = [
      { course, place: places?.get(course) },
      ...(terms.length > 1 ? terms.map((term) => ({ course, term, place: places?.get(course) })) : []),
      ...narrowedWishes.filter((wish) => wish.course === course),
    ];
    const byName = new Map(filters.map((filter) => [narrowedWords(department, filter), filter]));
    return Array.from(byName, ([name, { place, ...filter }]) => ({ name, title, place, filter }));
  });
  const asked = ({ name, title, place, filter }: (typeof ofCourses)[number]): WishToAsk => ({
    name,
    label: [name, title, place !== undefined && `(${choiceWords(place)})`].filter(Boolean).join(" "),
    group: place === undefined ? "Other courses" : "Their choices",
    wish: { instructor, ...filter },
  });
  const chosen = ofCourses.filter(({ place }) => place !== undefined).sort((a, b) => a.place! - b.place!);
  return [
    ...chosen.map(asked),
    ...timesOf(department, teaching).map((time): WishToAsk => {
      const name = `Nothing ${time.when}`;
      return { name, label: name, group: "Why teach then?", wish: { instructor, ...time } };
    }),
    ...ofCourses.filter(({ place }) => place === undefined).map(asked),
  ];
}
