import type { Department } from "../../../model/department";
import { momentWords } from "../../../model/meetings";
import { rulesAbout } from "../../../model/rules";
import {
  amountWords,
  classesWords,
  counted,
  distinct,
  listed,
  maximumName,
  MOST_NAMED,
  namesWords,
  termWords,
} from "../../../model/words";
import type { Reason } from "../../constraints/constraint";

/** A limit in words, and how to loosen it. */
export interface Clause {
  readonly words: string;
  readonly remedy?: string;
  readonly isLeave?: boolean;
}

interface Wording {
  /** Rows with one key are said together. */
  readonly keyOf: (department: Department, reason: Reason, all: readonly Reason[]) => unknown;
  /** `people` and `classes` are those of all the rows; `reason` is the first. */
  readonly say: (
    department: Department,
    reason: Reason,
    people: readonly number[],
    classes: readonly number[],
  ) => Clause;
}

function maximumOf({ instructors }: Department, { instructor, term }: Reason): number {
  return term === undefined ? instructors[instructor!].maxLoad : instructors[instructor!].termMax!.get(term)!;
}

const each = (people: readonly number[]): string => (people.length > 1 ? " each" : "");
const are = (people: readonly number[]): string => (people.length > 1 ? "are" : "is");
const ofWhom = (department: Department, people: readonly number[]): string =>
  people.length > 1 ? "" : ` of ${namesWords(department, people)}`;

const WORDINGS: Readonly<Record<Exclude<Reason["constraint"], "staffing" | "rules">, Wording>> = {
  qualified: {
    keyOf: ({ classes }, reason) => classes[reason.classes[0]].course,
    say(department, _, __, classes) {
      const rules = classes.flatMap((k) => [...rulesAbout(department, k).personal.values()].flat());
      const fit = distinct(rules.filter(({ kind }) => kind !== "never").map(({ instructor }) => instructor!));
      const words = `only ${namesWords(department, fit)} ${are(fit)} qualified for ${classesWords(department, classes)}`;
      return { words, remedy: "qualify more people" };
    },
  },
  "listed-only": {
    keyOf: () => true,
    say: (department, _, __, classes) => ({
      words: `${classesWords(department, classes)} may go only to people who listed ${classes.length > 1 ? "them" : "it"}`,
      remedy: "allow courses that people did not list",
    }),
  },
  availability: {
    // A few rows are grouped by who is away, so that somebody's classes are said together.
    keyOf: (_, { classes }, all) =>
      all.length > 100
        ? classes[0]
        : all.flatMap((other) => (other.classes[0] === classes[0] ? [other.instructor] : [])).join(),
    say: (department, _, people, classes) => ({
      words: `${namesWords(department, people)} ${are(people)} unavailable when ${classesWords(department, classes)} ${classes.length > 1 ? "meet" : "meets"}`,
      remedy: `change ${department.instructors[people[0]].origins?.unavailable?.header ?? "the unavailable times"}${ofWhom(department, people)}`,
    }),
  },
  "no-clashes": {
    keyOf: (_, { when }) => when,
    say(department, { when, term }, _, classes) {
      const what =
        classes.length === 1
          ? `the sections of ${classesWords(department, classes)}`
          : classesWords(department, classes);
      const words = `${what} ${classes.length === 2 ? "both" : "all"} meet ${momentWords(when!)}`;
      return {
        words: classes.every((k) => department.classes[k].term === undefined)
          ? words + termWords(department, term)
          : words,
        remedy: "move a class to another time",
      };
    },
  },
  "max-load": {
    keyOf: (department, reason) => `${reason.term} ${maximumOf(department, reason)}`,
    say(department, reason, people) {
      const most = maximumOf(department, reason);
      const limit =
        most === 0 ? `${are(people)} on leave` : `may${each(people)} teach at most ${amountWords(department, most)}`;
      return {
        words: `${namesWords(department, people)} ${limit}${termWords(department, reason.term)}`,
        remedy: `raise ${maximumName(department, people[0], reason.term)}${ofWhom(department, people)}`,
        isLeave: most === 0,
      };
    },
  },
  "max-preps": {
    keyOf: ({ instructors }, { instructor }) => instructors[instructor!].maxPreps,
    say(department, _, people) {
      const { maxPreps = 0, origins } = department.instructors[people[0]];
      return {
        words: `${namesWords(department, people)} may${each(people)} prepare at most ${counted(maxPreps, "course")}`,
        remedy: `raise ${origins?.maxPreps?.header ?? "the limit on preparations"}${ofWhom(department, people)}`,
      };
    },
  },
};

/** The limits among some reasons. A clash names only the classes that are `atStake`. */
export function limitClauses(
  department: Department,
  reasons: readonly Reason[],
  atStake: ReadonlySet<number>,
): Clause[] {
  return Object.entries(WORDINGS).flatMap(([name, { keyOf, say }]) => {
    const groups = new Map<unknown, Reason[]>();
    const own = reasons.filter(({ constraint }) => constraint === name);
    for (const reason of own) {
      const key = keyOf(department, reason, own);
      if (!groups.get(key)?.push(reason)) groups.set(key, [reason]);
    }
    return Array.from(groups.values(), (group) => {
      const classes = distinct(group.flatMap((reason) => reason.classes));
      const named = classes.some((k) => atStake.has(k)) ? classes.filter((k) => atStake.has(k)) : classes;
      return say(department, group[0], distinct(group.map(({ instructor }) => instructor!)), named);
    });
  });
}

/** "A and B", or "A; B; and C" where the parts hold lists of their own. */
export function joined(parts: readonly string[]): string {
  if (!parts.some((part) => /,| and /.test(part))) return listed(parts, MOST_NAMED);
  const shown =
    parts.length > MOST_NAMED ? [...parts.slice(0, MOST_NAMED), `${parts.length - MOST_NAMED} more limits`] : parts;
  return shown.map((part, at) => (at > 0 && at === shown.length - 1 ? `and ${part}` : part)).join("; ");
}
