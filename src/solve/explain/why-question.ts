import { CONSTRAINTS } from "../../model/constraints/catalogue";
import { BARRED, NONE, type PairConstraint } from "../../model/constraints/constraint";
import { type Class, type ClassFilter, covers, type Department } from "../../model/department";
import { overlapOf, type TermTime } from "../../model/meetings";
import type { Options } from "../../model/options";
import type { Problem } from "../../model/problem";
import type { Solution } from "../../model/solution";
import { timesDuring } from "../../model/timetable";
import { classesWords, narrowedWords } from "../../model/words";

/** Some times at which to teach nothing. */
export interface FreeTime {
  readonly times: readonly TermTime[];
  /** Such as "at 08:00" or "on Fridays". */
  readonly when: string;
}

/** That somebody teaches a course or some of its classes, or is free at some times. */
export type WhyWish = { readonly instructor: number } & (ClassFilter | FreeTime);

export type WhyQuestion = WhyWish & {
  /** The solution being looked at. */
  readonly solution: Solution;
  /** It is known to be the best under these options, which saves a search. */
  readonly isBest?: boolean;
  /** The chair has changed it by hand, and the smallest change should not undo that without need. */
  readonly isEdited?: boolean;
  /** What is left of the time limit, if some has gone already. */
  readonly seconds?: number;
};

/** A solution that grants the wish, beside the one that was asked about. */
export interface Way {
  readonly solution: Solution;
  readonly metric: number;
  readonly score: number;
  readonly proven: boolean;
  /** Instructor indexes. */
  readonly changed: readonly number[];
  /** Who is worse off, and how. */
  readonly payers: readonly { readonly instructor: number; readonly losses: readonly string[] }[];
  /** What it leaves to be hired for, and whom it leaves short or idle. */
  readonly warnings: readonly Problem[];
}

export interface WhyAnswer {
  /** Null when time ran out before it was known. */
  readonly possible: boolean | null;
  /** The answer in a few sentences. */
  readonly verdict: string;
  /** Why it is impossible, or that time ran out. */
  readonly problems: readonly Problem[];
  /** The solution that was asked about grants the wish, so there is nothing to change. */
  readonly isGranted: boolean;
  /** The best score with the wish and, at that score, the fewest people changed. */
  readonly best?: Way;
  /** The fewest people changed, and then the least taken from anybody. Absent unless `best` disturbs more. */
  readonly smallest?: Way;
  /** The solution asked about is a best one, so `best` is offered first. Otherwise `smallest` is. */
  readonly isFromBest?: boolean;
  /** The best score without the wish, less that of `best`. Absent unless both are proven. */
  readonly price?: number;
  /** The best score without the wish, less that of the solution asked about. Absent unless it is proven. */
  readonly reoptimisingGain?: number;
  /** There is no solution even without the wish, but there would be with sections left unstaffed. */
  readonly needsHires?: boolean;
}

function isAbout(wish: WhyWish, taught: Class): boolean {
  return "times" in wish ? Boolean(overlapOf(taught.meets, timesDuring(taught, wish.times))) : covers(wish, taught);
}

/** The classes that a wish asks for, or asks to be spared. */
export function classesOfWish({ classes }: Department, wish: WhyWish): number[] {
  return [...classes.keys()].filter((k) => isAbout(wish, classes[k]));
}

/** The department and the options under which every valid solution grants a wish. */
export function withWish(department: Department, options: Options, wish: WhyWish): [Department, Options] {
  const { instructor } = wish;
  if (!("times" in wish)) {
    const { course, term, section } = wish;
    const rules = [...department.rules, { kind: "must", instructor, course, term, section } as const];
    return [{ ...department, rules }, options];
  }
  const { name } = department.instructors[instructor];
  const spared: PairConstraint = {
    scope: "pair",
    name: "free-time",
    // By names, since the solver puts people and terms in an order of its own.
    bounds({ department: { instructors, classes, terms } }, i, k) {
      if (instructors[i].name !== name) return NONE;
      const term = classes[k].term === undefined ? undefined : department.terms.indexOf(terms[classes[k].term]);
      return isAbout(wish, { ...classes[k], term }) ? BARRED : NONE;
    },
    code: "free-time",
    breach: () => `${name} teaches ${wish.when}.`,
    factKey: () => true,
    fact: (drawn, { classes }) => ({ words: `this wish keeps ${name} from ${classesWords(drawn, classes)}` }),
  };
  return [department, { ...options, constraints: [...CONSTRAINTS, spared] } as Options];
}

/** "Ines teaches GEO 110 (Spring)", or "Ines teaches nothing on Fridays". */
export function wishWords(department: Department, wish: WhyWish, adverb: string = ""): string {
  const what = "times" in wish ? `nothing ${wish.when}` : narrowedWords(department, wish);
  return `${department.instructors[wish.instructor].name} ${adverb}teaches ${what}`;
}
