import { type Class, type Department, perDepartment } from "./department";
import { DAYS, isSlot, type Meeting, overlapOf, type TermTime } from "./meetings";

/** The longest break, in minutes, between classes that are back to back. */
const BACK_TO_BACK_MINUTES = 20;

/** An all-year class runs in every term. */
export function runsIn(taught: Class, term: number | undefined): boolean {
  return taught.term === undefined || term === undefined || taught.term === term;
}

/** Each term's index, or one undefined where the sheets name none. */
export function termsOf({ terms }: Department): (number | undefined)[] {
  return terms.length > 0 ? [...terms.keys()] : [undefined];
}

function shareWeeks(a: Class, b: Class): boolean {
  return (
    runsIn(a, b.term) && (!a.weeks || !b.weeks || (a.weeks.first <= b.weeks.last && b.weeks.first <= a.weeks.last))
  );
}

/** When two classes both meet, if they ever do. */
export function clashOf(a: Class, b: Class): Meeting | undefined {
  return shareWeeks(a, b) ? overlapOf(a.meets, b.meets) : undefined;
}

/** Those of somebody's times that hold while a class runs. */
export function timesDuring(taught: Class, times: readonly TermTime[]): TermTime[] {
  return times.filter(({ term }) => runsIn(taught, term));
}

export function areBackToBack(a: Class, b: Class): boolean {
  const follows = (earlier: Meeting, later: Meeting): boolean =>
    !isSlot(earlier) &&
    !isSlot(later) &&
    earlier.day === later.day &&
    later.from >= earlier.to &&
    later.from <= earlier.to + BACK_TO_BACK_MINUTES;
  return shareWeeks(a, b) && a.meets.some((x) => b.meets.some((y) => follows(x, y) || follows(y, x)));
}

/** Classes that all meet at once. Any two that clash are together in some moment. */
export interface Moment {
  readonly term?: number;
  readonly when: Meeting;
  readonly classes: readonly number[];
}

/** The largest sets among some classes that meet together, by one sweep through the week. */
function sweep({ classes }: Department, among: readonly number[], term?: number): Moment[] {
  const slots = new Map<string, Set<number>>();
  const edges: { time: number; k: number; starts?: Meeting }[] = [];
  for (const k of among) {
    for (const meeting of classes[k].meets) {
      if (isSlot(meeting)) slots.set(meeting.slot, (slots.get(meeting.slot) ?? new Set<number>()).add(k));
      else if (meeting.from < meeting.to) {
        const midnight = 10_000 * DAYS.indexOf(meeting.day);
        edges.push({ time: midnight + meeting.from, k, starts: meeting }, { time: midnight + meeting.to - 0.5, k });
      }
    }
  }
  const moments: Moment[] = [...slots.keys()]
    .sort()
    .map((slot) => ({ term, when: { slot }, classes: [...slots.get(slot)!] }));
  const running: number[] = [];
  let latest: Meeting | undefined;
  for (const { k, starts } of edges.sort((a, b) => a.time - b.time)) {
    if (starts) running.push(k);
    else {
      if (latest) moments.push({ term, when: latest, classes: [...new Set(running)].sort((a, b) => a - b) });
      running.splice(running.indexOf(k), 1);
    }
    latest = starts;
  }
  return moments;
}

/** For each class, the moments at which it meets. One whose classes all meet together at another is left out. */
export const momentsOf = perDepartment((department): readonly (readonly Moment[])[] => {
  const { classes } = department;
  const moments = termsOf(department).flatMap((term) => {
    const timed = [...classes.keys()].filter((k) => classes[k].meets.length > 0 && runsIn(classes[k], term));
    const firstWeeks = [...new Set(timed.map((k) => classes[k].weeks?.first ?? -Infinity))].sort((a, b) => a - b);
    const runsInWeek = ({ weeks }: Class, week: number): boolean =>
      !weeks || (weeks.first <= week && week <= weeks.last);
    return firstWeeks.flatMap((week) =>
      sweep(
        department,
        timed.filter((k) => runsInWeek(classes[k], week)),
        term,
      ),
    );
  });
  const byClass = classes.map(() => new Set<Moment>());
  for (const moment of moments.sort((a, b) => b.classes.length - a.classes.length)) {
    const holdsAll = (larger: Moment): boolean => moment.classes.every((k) => byClass[k].has(larger));
    if (![...byClass[moment.classes[0]]].some(holdsAll)) for (const k of moment.classes) byClass[k].add(moment);
  }
  return byClass.map((own) => [...own]);
});
