import { anyOf, classesIn, type Condition, eachOnce, NONE, type Sum, sumAt } from "./constraints/constraint";
import { type Class, coursesListedBy, type Department, perDepartment, placeOf } from "./department";
import type { CellRef } from "./grid";
import { DAYS, isSlot, type Meeting, meetingText, momentWords, overlapOf } from "./meetings";
import { DEFAULT_OPTIONS } from "./options";
import { coveredBy, ruleFor, rulesNaming } from "./rules";
import { points } from "./scores";
import type { Solution, Teaching } from "./solution";
import { areBackToBack, runsIn, termsOf, timesDuring } from "./timetable";
import { classesWords, classWords, counted, narrowedWords, termWords } from "./words";

/* What the score adds to the metric. As with constraints, all that a solver needs is derived from these declarations. */

export interface ScoreOptions {
  readonly wishCost?: number;
  /** In place of `WISHES`. */
  readonly wishes?: readonly Wish[];
}

export interface ScoreContext {
  readonly department: Department;
  readonly options: ScoreOptions;
}

export interface UnmetWish {
  readonly instructor: number;
  /** Stable, for scripts. The last three are the chair's. */
  readonly wish: "times" | "days" | "back-to-back" | "avoid" | "rotate" | "prefer";
  readonly classes: readonly number[];
  readonly message: string;
  readonly source?: CellRef;
}

type Unmet = Omit<UnmetWish, "instructor">;

/** What half a section adds, whatever else the person teaches. */
export interface PairWish {
  readonly scope: "pair";
  perHalf(context: ScoreContext, instructor: number, classIndex: number): number;
  /** A promise that it adds the same for every class of any other course, which lets the pool stand for those. */
  variesOver?(department: Department, instructor: number): readonly number[] | "all";
  unmet?(department: Department, instructor: number, teaching: Teaching): readonly Unmet[];
}

/** Each unit by which a sum is over `most` takes `cost` off the score. */
export interface Penalty {
  readonly sum: Sum;
  readonly most: number;
  readonly cost: number;
  readonly term?: number;
}

export interface TeachingWish {
  readonly scope: "teaching";
  /** They need be right only for teachings that have no class outside `classes`. */
  penalties(context: ScoreContext, instructor: number, classes: readonly number[]): readonly Penalty[];
  /** A promise that it has no penalties for those of whom this is false. */
  concerns?(department: Department, instructor: number): boolean;
  unmet?(department: Department, instructor: number, penalty: Penalty, amount: number): Unmet;
}

export type Wish = PairWish | TeachingWish;

const nameOf = ({ instructors }: Department, instructor: number): string => instructors[instructor].name;

/** What an unmet wish takes off for half a section. */
function lossOf({ department, options }: ScoreContext, instructor: number): number {
  return (department.instructors[instructor].priority ?? 1) * (options.wishCost ?? DEFAULT_OPTIONS.wishCost);
}

/** Losses against a first choice count again, so that priority never earns anybody more teaching. */
const priority: PairWish = {
  scope: "pair",
  perHalf({ department }, instructor, k) {
    const { longestList, instructors } = department;
    const again = (instructors[instructor].priority ?? 1) - 1;
    return again && -again * (longestList - points(placeOf(department, instructor, k), longestList));
  },
  variesOver: () => NONE,
};

/** The first meeting of a class that goes against somebody's wishes about times, and which column says so. */
export function untimelyMeeting(
  { instructors, classes }: Department,
  instructor: number,
  classIndex: number,
): { readonly when: Meeting; readonly column: "prefers" | "avoids" } | undefined {
  const { prefers, avoids } = instructors[instructor];
  if (!prefers && !avoids) return undefined;
  const taught = classes[classIndex];
  const avoided = avoids && overlapOf(taught.meets, timesDuring(taught, avoids));
  if (avoided) return { when: avoided, column: "avoids" };
  const windows = prefers ? timesDuring(taught, prefers) : NONE;
  const startOf = (meeting: Meeting): Meeting => (isSlot(meeting) ? meeting : { ...meeting, to: meeting.from + 1 });
  const when = windows.length > 0 && taught.meets.find((meeting) => !overlapOf([startOf(meeting)], windows));
  return when ? { when, column: "prefers" } : undefined;
}

const times: PairWish = {
  scope: "pair",
  perHalf: (context, i, k) => (untimelyMeeting(context.department, i, k) ? -lossOf(context, i) : 0),
  variesOver: ({ instructors }, i) => (instructors[i].prefers?.length || instructors[i].avoids?.length ? "all" : NONE),
  unmet: (department, i, teaching) =>
    [...teaching.keys()].flatMap((k) => {
      const found = untimelyMeeting(department, i, k);
      if (!found) return [];
      const why = found.column === "avoids" ? "a time they asked to avoid" : "outside the times they asked for";
      const message = `${nameOf(department, i)} teaches ${classWords(department, k)} ${momentWords(found.when)}, ${why}.`;
      return { wish: "times", classes: [k], message, source: department.instructors[i].origins?.[found.column] };
    }),
};

function isTheirTurnOver({ instructors, classes }: Department, instructor: number, k: number): boolean {
  return Boolean(instructors[instructor].taughtLastYear?.includes(classes[k].course) && classes[k].rotate);
}

const avoid: PairWish = {
  scope: "pair",
  perHalf: ({ department }, i, k) =>
    department.instructors[i].onlyIfNeeded || isTheirTurnOver(department, i, k) || ruleFor(department, "avoid", i, k)
      ? -(department.longestList + 1)
      : 0,
  variesOver: (department, i) => [
    ...rulesNaming(department, i).flatMap(({ kind, course }) => (kind === "avoid" ? course : [])),
    ...(department.instructors[i].taughtLastYear ?? []).filter((course) =>
      department.classesOf[course].some((k) => department.classes[k].rotate),
    ),
  ],
  unmet: (department, i, teaching) =>
    [...teaching.keys()].flatMap((k): Unmet[] => {
      const has = `${nameOf(department, i)} has ${classWords(department, k)}`;
      const rule = ruleFor(department, "avoid", i, k);
      if (rule)
        return [{ wish: "avoid", classes: [k], message: `${has}, which a rule would avoid.`, source: rule.source }];
      if (!isTheirTurnOver(department, i, k)) return [];
      const source = department.classes[k].origins?.rotate;
      return [{ wish: "rotate", classes: [k], message: `${has} again, though it should rotate.`, source }];
    }),
};

/** By row of the Rules sheet, how many `prefer` rules it stands for. */
const preferRows = perDepartment(({ rules }) => {
  const counts = new Map<string | undefined, number>();
  for (const { kind, source } of rules)
    if (kind === "prefer") counts.set(source?.cell, (counts.get(source?.cell) ?? 0) + 1);
  return counts;
});

const prefer: PairWish = {
  scope: "pair",
  perHalf: ({ department }, i, k) => (ruleFor(department, "prefer", i, k) ? department.longestList + 1 : 0),
  variesOver: (department, i) =>
    rulesNaming(department, i).flatMap(({ kind, course }) => (kind === "prefer" ? course : [])),
  // A row about a group or a range does not ask for every pair.
  unmet: (department, i, teaching) =>
    rulesNaming(department, i).flatMap((rule) => {
      const { kind, source } = rule;
      if (kind !== "prefer" || (source && preferRows(department).get(source.cell)! > 1)) return [];
      const classes = coveredBy(department, rule);
      const message = `${nameOf(department, i)} does not have ${narrowedWords(department, rule)}, which a rule would prefer.`;
      return classes.some((k) => teaching.has(k)) ? [] : { wish: "prefer", classes, message, source };
    }),
};

const daysAWeek: TeachingWish = {
  scope: "teaching",
  concerns: ({ instructors }, i) => instructors[i].daysAWeek !== undefined,
  penalties(context, instructor, classes) {
    const { department } = context;
    const most = department.instructors[instructor].daysAWeek!;
    return termsOf(department).map((term) => {
      const meetsOn = (day: string, taught: Class): boolean =>
        runsIn(taught, term) && taught.meets.some((meeting) => !isSlot(meeting) && meeting.day === day);
      const days = DAYS.map((day) => classes.filter((k) => meetsOn(day, department.classes[k])));
      return {
        sum: eachOnce(days.filter(({ length }) => length > 0).map(anyOf)),
        most,
        term,
        cost: 2 * lossOf(context, instructor),
      };
    });
  },
  unmet: (department, i, { sum, most, term }, amount) => ({
    wish: "days",
    classes: classesIn(sum),
    message: `${nameOf(department, i)} teaches on ${counted(amount, "day")} a week${termWords(department, term)}, and asked for ${most}.`,
    source: department.instructors[i].origins?.daysAWeek,
  }),
};

/** For each class that has hours, a number that is the same for all that meet just when it does. */
const timePatterns = perDepartment(({ classes }) => {
  const numbers = new Map<string, number>();
  return classes.map(({ term, weeks, meets }) => {
    const key = [term, weeks?.first, weeks?.last, ...meets.map(meetingText)].join();
    return meets.every(isSlot) ? undefined : (numbers.get(key) ?? numbers.set(key, numbers.size).size - 1);
  });
});

/** The classes that have hours, in groups that meet together. Nobody has two of one group, except in a clash. */
function byTime(department: Department, classes: readonly number[]): number[][] {
  const groups = new Map<number, number[]>();
  for (const k of classes) {
    const pattern = timePatterns(department)[k];
    if (pattern !== undefined && !groups.get(pattern)?.push(k)) groups.set(pattern, [k]);
  }
  return [...groups.values()];
}

/** Each two times that are back to back, as the conditions that somebody teaches then. */
function adjacentTimes({ classes }: Department, groups: readonly number[][]): Condition[][] {
  const held = groups.map(anyOf);
  return groups.flatMap(([k], at) =>
    groups
      .slice(0, at)
      .flatMap(([other], before) => (areBackToBack(classes[k], classes[other]) ? [[held[before], held[at]]] : [])),
  );
}

const notBackToBack: TeachingWish = {
  scope: "teaching",
  concerns: ({ instructors }, i) => instructors[i].backToBack === false,
  penalties: (context, instructor, classes) =>
    adjacentTimes(context.department, byTime(context.department, classes)).map((both) => ({
      sum: eachOnce(both),
      most: 1,
      cost: 2 * lossOf(context, instructor),
    })),
  unmet: (department, i, { sum }) => ({
    wish: "back-to-back",
    classes: classesIn(sum),
    message: `${nameOf(department, i)} has ${classesWords(department, classesIn(sum))} back to back, and asked for a break.`,
    source: department.instructors[i].origins?.backToBack,
  }),
};

const backToBack: TeachingWish = {
  scope: "teaching",
  concerns: ({ instructors }, i) => instructors[i].backToBack === true,
  penalties(context, instructor, classes) {
    const { department } = context;
    return termsOf(department).map((term) => {
      const groups = byTime(
        department,
        classes.filter((k) => runsIn(department.classes[k], term)),
      );
      const hasSeveral = { atLeast: 2, of: groups.flat() };
      const hasAdjacent = { atLeast: 1, of: adjacentTimes(department, groups).map((of) => ({ atLeast: 2, of })) };
      return {
        sum: [
          [hasSeveral, 1],
          [hasAdjacent, -1],
        ],
        most: 0,
        term,
        cost: 2 * lossOf(context, instructor),
      };
    });
  },
  unmet: (department, i, { sum, term }) => ({
    wish: "back-to-back",
    classes: classesIn(sum),
    message: `${nameOf(department, i)} has no classes back to back${termWords(department, term)}, and asked for that.`,
    source: department.instructors[i].origins?.backToBack,
  }),
};

export const WISHES: readonly Wish[] = [priority, times, daysAWeek, notBackToBack, backToBack, avoid, prefer];

/** What half a section adds to the score. */
export function scorePerHalf(context: ScoreContext, instructor: number, classIndex: number): number {
  const { department, options } = context;
  let total = points(placeOf(department, instructor, classIndex), department.longestList);
  for (const wish of options.wishes ?? WISHES)
    if (wish.scope === "pair") total += wish.perHalf(context, instructor, classIndex);
  return total;
}

/** The wishes about somebody's whole teaching. */
export function teachingWishesOf({ department, options }: ScoreContext, instructor: number): TeachingWish[] {
  return (options.wishes ?? WISHES).filter(
    (wish): wish is TeachingWish => wish.scope === "teaching" && (wish.concerns?.(department, instructor) ?? true),
  );
}

export function penaltyAt({ sum, most, cost }: Penalty, teaching: Teaching): number {
  return cost * Math.max(0, sumAt(sum, teaching) - most);
}

/** One instructor's part of the score. */
export function personalScore(
  department: Department,
  instructor: number,
  teaching: Teaching,
  options: ScoreOptions,
): number {
  const context = { department, options };
  let total = 0;
  for (const [k, halves] of teaching) total += halves * scorePerHalf(context, instructor, k);
  for (const wish of teachingWishesOf(context, instructor))
    for (const penalty of wish.penalties(context, instructor, [...teaching.keys()]))
      total -= penaltyAt(penalty, teaching);
  return total;
}

/** What a run maximises. */
export function planScore(department: Department, solution: Solution, options: ScoreOptions): number {
  return solution.reduce((total, teaching, i) => total + personalScore(department, i, teaching, options), 0);
}

/** What one person's teaching leaves unmet, of their wishes and the chair's. It does not depend on what they cost. */
export function unmetWishesOf(department: Department, instructor: number, teaching: Teaching): UnmetWish[] {
  const context = { department, options: {} };
  const own = teachingWishesOf(context, instructor);
  const unmetOf = (wish: Wish): readonly Unmet[] => {
    if (wish.scope === "pair") return wish.unmet?.(department, instructor, teaching) ?? [];
    return (own.includes(wish) ? wish.penalties(context, instructor, [...teaching.keys()]) : []).flatMap((penalty) => {
      const amount = sumAt(penalty.sum, teaching);
      return (amount > penalty.most && wish.unmet?.(department, instructor, penalty, amount)) || [];
    });
  };
  return WISHES.flatMap(unmetOf).map((unmet) => ({ ...unmet, instructor }));
}

export function unmetWishes(department: Department, solution: Solution): UnmetWish[] {
  return solution.flatMap((teaching, instructor) => unmetWishesOf(department, instructor, teaching));
}

/** The pairs of a person and a class that the solver must score one by one. */
export function wishedPairs(department: Department): number {
  const { instructors, classes, classesOf } = department;
  return instructors.reduce((pairs, person, i) => {
    const concernsAll =
      teachingWishesOf({ department, options: {} }, i).length > 0 || times.variesOver!(department, i) === "all";
    return (
      pairs +
      (concernsAll
        ? classes.length
        : coursesListedBy(person).reduce((sum, course) => sum + classesOf[course].length, 0))
    );
  }, 0);
}

/** Whether the score of some solution might differ from its metric. */
export const hasWishes = perDepartment((department): boolean =>
  department.instructors.some(
    ({ priority: weight = 1, onlyIfNeeded }, i) =>
      weight > 1 ||
      onlyIfNeeded ||
      WISHES.some((wish) =>
        wish.scope === "pair"
          ? wish.variesOver?.(department, i).length !== 0
          : (wish.concerns?.(department, i) ?? true),
      ),
  ),
);
