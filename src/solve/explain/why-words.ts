import { qualified } from "../../model/constraints/catalogue";
import type { Department } from "../../model/department";
import type { Options } from "../../model/options";
import type { Solution } from "../../model/solution";
import { breachesOf } from "../../model/validity";
import { planScore } from "../../model/wishes";
import { amountWords, counted, distinct, listed, namesWords, narrowedWords } from "../../model/words";
import { capitalised, scoreName } from "./phrases";
import { staffingGaps } from "./warnings";
import { classesOfWish, type Way, type WhyAnswer, type WhyQuestion, type WhyWish, wishWords } from "./why-question";

interface Asked {
  readonly department: Department;
  readonly options: Options;
  readonly question: WhyQuestion;
  /** The solution in view breaks no limit. */
  readonly isValid: boolean;
  /** A valid solution without the wish, to hold its hires and shortfall against. */
  readonly unavoidable?: Solution;
}

type Granted = Pick<WhyAnswer, "price" | "reoptimisingGain" | "smallest"> & { readonly best: Way };

/** The losses of further people are left to the list of changes. */
const MOST_PAYERS = 3;

/** "giving GEO 110 to Ines" and "gives GEO 110 to Ines", or the like for a time. */
function actWords(department: Department, wish: WhyWish): [doing: string, does: string] {
  const { name } = department.instructors[wish.instructor];
  if ("times" in wish) return [`freeing ${name} ${wish.when}`, `frees ${name} ${wish.when}`];
  const what = `${narrowedWords(department, wish)} to ${name}`;
  return [`giving ${what}`, `gives ${what}`];
}

function cannotWords(department: Department, wish: WhyWish): string {
  const what = "times" in wish ? `freed ${wish.when}` : `given ${narrowedWords(department, wish)}`;
  return `${department.instructors[wish.instructor].name} cannot be ${what}`;
}

export function alreadyWords(department: Department, wish: WhyWish): string {
  return `${wishWords(department, wish, "already ")}.`;
}

/** The wish is about `classes`, and only those of finished terms could grant it. */
export function overWords(department: Department, wish: WhyWish, classes: readonly number[]): string {
  const over = distinct(
    classes
      .map((k) => department.classes[k])
      .flatMap(({ term, taughtBy }) => (taughtBy ? department.terms[term!] : [])),
  );
  return `${cannotWords(department, wish)}: ${listed(over)} ${over.length > 1 ? "are" : "is"} over.`;
}

export function refusedWords(
  department: Department,
  wish: WhyWish,
  { isGranted, isImpossibleAnyway }: { readonly isGranted: boolean; readonly isImpossibleAnyway: boolean },
): string {
  if (isImpossibleAnyway) return "No solution is possible as things stand, even without this wish.";
  return isGranted
    ? `${wishWords(department, wish, "already ")}, but no valid solution allows it.`
    : `${cannotWords(department, wish)}.`;
}

function peopleWords(department: Department, { changed, payers }: Way): string[] {
  const others = payers.slice(MOST_PAYERS).map(({ instructor }) => instructor);
  return [
    `It affects ${counted(changed.length, "person", "people")}: ${namesWords(department, changed)}.`,
    ...payers.slice(0, MOST_PAYERS).flatMap(({ losses }) => losses),
    ...(others.length > 0
      ? [`${namesWords(department, others)} ${others.length > 1 ? "are" : "is"} worse off too.`]
      : []),
  ];
}

/** What granting a wish does that the score does not show. */
function sideEffects(
  { department, options, question, unavoidable }: Asked,
  { solution: after, payers }: Way,
): string[] {
  const anyway = staffingGaps(department, options, unavoidable ?? after);
  const [unstaffed, shortfall, idle] = staffingGaps(department, options, after).map((gap, at) => gap - anyway[at]);
  // The first few payers' own sentences say who falls short or idle.
  const isUnsaid = payers.length > MOST_PAYERS;
  const { instructor } = question;
  const wanted = classesOfWish(department, question);
  const teaching = new Map([...after[instructor]].filter(([k]) => wanted.includes(k)));
  return [
    unstaffed > 0 && `It leaves ${counted(unstaffed, "more section")} to be hired for.`,
    isUnsaid && shortfall > 0 && `It leaves people ${amountWords(department, shortfall)} further under their minimums.`,
    isUnsaid && idle > 0 && `It leaves ${counted(idle, "more person", "more people")} with nothing to teach.`,
    breachesOf(qualified, { department, options, instructor, teaching })[0]?.words() ?? false,
  ].filter((words) => words !== false);
}

function effectWords(department: Department, rise: number): string {
  const name = scoreName(department);
  return rise === 0
    ? `leaves the ${name} as it is`
    : `${rise > 0 ? "raises" : "lowers"} the ${name} by ${Math.abs(rise)}`;
}

/** What the wish costs among the best solutions, and apart from that, what is gained by starting again. */
function afreshWords(department: Department, { price, reoptimisingGain = 0, best }: Granted, before: number): string[] {
  const name = scoreName(department);
  if (price === undefined)
    return [`Planned afresh with this wish, the best ${name} found is ${best.score}, against ${before} now.`];
  const cost =
    price > 0
      ? `costs ${counted(price, "point")} (${best.score} against ${best.score + price})`
      : effectWords(department, -price);
  return [
    `Planned afresh, the wish itself ${cost}.`,
    ...(reoptimisingGain > 0
      ? [`Planning afresh without it would gain ${counted(reoptimisingGain, "point")} on this solution.`]
      : []),
  ];
}

/** The answer when a wish can be granted. `lead` is the smallest change, unless the solution in view is a best one. */
export function grantedWords(asked: Asked, answer: Granted, lead?: Way): string {
  const { department, options, question, isValid } = asked;
  const way = lead ?? answer.best;
  const before = planScore(department, question.solution, options);
  const [doing, does] = actWords(department, question);
  const [people, effects] = [peopleWords(department, way), sideEffects(asked, way)];
  if (lead) {
    return [
      `The smallest change ${lead.proven ? "" : "found "}that ${does} ${effectWords(department, lead.score - before)}.`,
      ...(isValid ? [] : ["It also mends what this solution breaks."]),
      ...people,
      ...effects,
      ...afreshWords(department, answer, before),
    ].join(" ");
  }
  const isFree = way.score === before && way.payers.length === 0 && effects.length === 0;
  const price =
    way.score < before
      ? `costs ${way.proven ? "" : "at most "}${counted(before - way.score, "point")}`
      : isFree
        ? "costs nothing"
        : effectWords(department, way.score - before);
  const { smallest } = answer;
  const smaller =
    smallest &&
    `A smaller change affects ${counted(smallest.changed.length, "person", "people")}, and ${effectWords(department, smallest.score - before)}.`;
  return [`${capitalised(doing)} ${price}.`, ...people, ...effects, smaller ?? []].flat().join(" ");
}
