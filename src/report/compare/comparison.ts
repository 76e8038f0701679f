import { type Department, isElective, placeOf } from "../../model/department";
import { points, scoreOf } from "../../model/scores";
import {
  addHalves,
  type Assignment,
  type Baseline,
  changedSince,
  classNameOf,
  inCourseOrder,
  offeringOf,
  type Solution,
  staffing,
  type Teaching,
  vacanciesOf,
} from "../../model/solution";
import { hasWishes, unmetWishesOf } from "../../model/wishes";
import { listed } from "../../model/words";
import { lapsedWords } from "../changes";
import { hasList, titledWords, wishedWords } from "./phrases";
import { unmetTimes } from "./wishes";

export interface PersonalChange {
  readonly instructor: string;
  /** Each such as "GEO 110 (Fall) Physical Geography, second choice". */
  readonly loses: readonly string[];
  readonly gains: readonly string[];
  /** What their part of the metric rises by. More teaching raises it too, so see `outcome`. */
  readonly points: number;
  /** Whether they wanted what they gain more than what they lose; or they only gain, only lose, or have gone. */
  readonly outcome: (typeof OUTCOMES)[number];
}

export interface Comparison {
  /** Cancelled electives, courses given to somebody who did not list them, sections newly unstaffed, wishes newly unmet. */
  readonly alerts: readonly string[];
  /** Those who lose come first. */
  readonly changes: readonly PersonalChange[];
}

const OUTCOMES = ["worse", "untimely", "mixed", "less", "better", "timely", "more", "same", "gone"] as const;

export const OUTCOME_WORDS: Readonly<Record<PersonalChange["outcome"], string>> = {
  worse: "moves down their list",
  untimely: "gets worse times",
  mixed: "gains some and loses some",
  less: "teaches less",
  better: "moves up their list",
  timely: "gets better times",
  more: "teaches more",
  same: "neither gains nor loses",
  gone: "no longer here",
};

const MOST_NAMED = 6;

/** How somebody's teaching moves on their own list. A place of `longestList` is off the list. */
export interface Shift {
  /** The lowest place that they get instead of a better one. */
  readonly fallsTo?: number;
  /** The lowest place that they get on top of what they had. */
  readonly adds?: number;
  /** The best place that they lose, with nothing in its stead. */
  readonly drops?: number;
  readonly rises: boolean;
  /** How many more of their wishes about times are unmet. */
  readonly untimely: number;
}

/** Half-sections by place. */
function byPlace(department: Department, instructor: number, teaching: Teaching): Teaching {
  const halvesAt = new Map<number, number>();
  for (const [k, halves] of teaching) {
    addHalves(halvesAt, placeOf(department, instructor, k) ?? department.longestList, halves);
  }
  return halvesAt;
}

/** What is lost and what is gained are paired best with best, so that no gain hides a loss as it would in a mean. */
export function shiftOf(department: Department, instructor: number, before: Teaching, after: Teaching): Shift {
  const [had, has] = [before, after].map((teaching) => byPlace(department, instructor, teaching));
  const [lost, gained] = [beyond(had, has), beyond(has, had)].map((halvesAt) =>
    inCourseOrder(halvesAt).flatMap(([place, halves]) => Array<number>(halves).fill(place)),
  );
  return {
    fallsTo: gained.filter((place, at) => place > lost[at]).at(-1),
    adds: gained.slice(lost.length).at(-1),
    drops: lost[gained.length],
    rises: gained.some((place, at) => place < lost[at]),
    untimely: unmetTimes(department, instructor, after).length - unmetTimes(department, instructor, before).length,
  };
}

export function outcomeOf({ fallsTo, adds, drops, rises, untimely }: Shift): PersonalChange["outcome"] {
  const falls = fallsTo !== undefined;
  if ((rises || untimely < 0) && (falls || untimely > 0)) return "mixed";
  if (falls || rises) return falls ? "worse" : "better";
  if (untimely > 0) return "untimely";
  return drops !== undefined ? "less" : adds !== undefined ? "more" : untimely < 0 ? "timely" : "same";
}

function alertsOf(department: Department, before: Solution, after: Solution): string[] {
  const cancelled = electivesOnlyIn(department, before, after).map((k) => titledWords(department, k));
  const unstaffed = [...beyond(vacanciesOf(department, after), vacanciesOf(department, before))].map(([k, halves]) =>
    titledWords(department, k, halves),
  );
  const unlisted = after.flatMap((teaching, i) => {
    const { name } = department.instructors[i];
    const taughtBefore = new Set([...before[i].keys()].map((k) => department.classes[k].course));
    const fresh = [...teaching.keys()].filter(
      (k) => placeOf(department, i, k) === undefined && !taughtBefore.has(department.classes[k].course),
    );
    if (!hasList(department, i) || fresh.length === 0) return [];
    return [`${name} gets ${listed(fresh.map((k) => titledWords(department, k)))}, which they did not list.`];
  });
  const messagesOf = (teaching: Teaching, i: number): string[] =>
    hasWishes(department) ? unmetWishesOf(department, i, teaching).map(({ message }) => message) : [];
  const unmet = after.flatMap((teaching, i) => {
    const known = messagesOf(before[i], i);
    return messagesOf(teaching, i).filter((message) => !known.includes(message));
  });
  const are = (what: readonly string[], words: string): string[] =>
    what.length === 0 ? [] : [`${listed(what, MOST_NAMED)} ${what.length === 1 ? "is" : "are"} ${words}.`];
  return [...are(cancelled, "cancelled"), ...are(unstaffed, "left to be hired for"), ...unlisted, ...unmet];
}

/** What changes from one solution to another, for whom, and what a chair must not overlook. */
export function compareSolutions(department: Department, from: Baseline | Solution, after: Solution): Comparison {
  const baseline = "lapsed" in from ? from : { solution: from, lapsed: [] };
  const { solution: before, lapsed } = baseline;
  const lapsedOf = (rows: readonly Assignment[]): string[] => rows.map((row) => lapsedWords(department, row));

  const present = changedSince(baseline, after).map((i): PersonalChange => {
    const [lost, gained] = [beyond(before[i], after[i]), beyond(after[i], before[i])];
    const words = (teaching: Teaching): string[] =>
      inCourseOrder(teaching).map(([k, halves]) => wishedWords(department, i, k, halves));
    const withdrawn = lapsedOf(lapsed.filter((row) => row.instructorIndex === i));
    const outcome = outcomeOf(shiftOf(department, i, before[i], after[i]));
    return {
      instructor: department.instructors[i].name,
      loses: [...words(lost), ...withdrawn.map((what) => `${what}, no longer offered`)],
      gains: words(gained),
      points: scoreOf(department, i, after[i], points) - scoreOf(department, i, before[i], points),
      // Nothing says how much they wanted a course that has gone.
      outcome: outcome === "more" && withdrawn.length > 0 ? "same" : outcome,
    };
  });
  const orphaned = lapsed.filter((row) => row.instructorIndex === undefined);
  const gone = [...new Set(orphaned.map((row) => row.instructor))].map((instructor): PersonalChange => {
    const loses = lapsedOf(orphaned.filter((row) => row.instructor === instructor));
    return { instructor, loses, gains: [], points: 0, outcome: "gone" };
  });
  const changes = [...present, ...gone].sort(
    (a, b) => OUTCOMES.indexOf(a.outcome) - OUTCOMES.indexOf(b.outcome) || a.points - b.points,
  );
  return { alerts: alertsOf(department, withOrphans(department, before, orphaned), after), changes };
}

/** A solution with one more teaching: that of the people who have gone, whose electives did run. */
function withOrphans(department: Department, solution: Solution, orphaned: readonly Assignment[]): Solution {
  const teaching = new Map<number, number>();
  for (const row of orphaned) {
    const course = department.courses.findIndex(({ code }) => code === row.course);
    const k = department.classesOf[course]?.find((k) => {
      const { term, section } = classNameOf(department, k);
      return term === (row.term ?? term) && section === (row.section ?? section);
    });
    if (k !== undefined) addHalves(teaching, k, 2 * row.load);
  }
  return [...solution, teaching];
}

/** What `teaching` has beyond `other`. */
export function beyond(teaching: Teaching, other: Teaching): Teaching {
  const extra = [...teaching].map(([k, halves]) => [k, halves - (other.get(k) ?? 0)] as const);
  return new Map(extra.filter(([, halves]) => halves > 0));
}

/** As `beyond`, where another section of the same course in the same term is as good. */
export function coursesBeyond(department: Department, teaching: Teaching, other: Teaching): Teaching {
  const spare = new Map<number, number>();
  for (const [k, halves] of beyond(other, teaching)) addHalves(spare, offeringOf(department, k), halves);
  const extra = new Map<number, number>();
  for (const [k, halves] of beyond(teaching, other)) {
    const matched = Math.min(halves, spare.get(offeringOf(department, k)) ?? 0);
    addHalves(spare, offeringOf(department, k), -matched);
    addHalves(extra, k, halves - matched);
  }
  return extra;
}

/** The electives that run in `solution` and not in `other`. */
export function electivesOnlyIn(department: Department, solution: Solution, other: Solution): number[] {
  const [mine, theirs] = [staffing(department, solution), staffing(department, other)];
  return [...mine.keys()].filter((k) => isElective(department.classes[k]) && mine[k] > 0 && theirs[k] === 0);
}
