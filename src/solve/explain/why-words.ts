import { qualified } from "../../model/constraints/catalogue";
import type { Department } from "../../model/department";
import { idleInstructors, totalShortfall } from "../../model/loads";
import type { ValidityOptions } from "../../model/options";
import type { SmallestChange, WhyAnswer } from "../../model/result";
import { halvesTaught, type Solution, vacanciesOf } from "../../model/solution";
import { breaches, breachesOf } from "../../model/validity";
import { amountWords, counted, listed } from "../../model/words";

export interface Wish {
  readonly instructor: number;
  readonly course: number;
  /** The solution being looked at. */
  readonly solution: Solution;
}

type Granted = Omit<WhyAnswer, "verdict"> & { readonly metricAfter: number; readonly solution: Solution };

const MOST_NAMED = 6;

function moversWords({ instructors }: Department, changed: readonly number[]): string {
  const names = listed(
    changed.map((i) => instructors[i].name),
    MOST_NAMED,
  );
  return `It affects ${counted(changed.length, "person", "people")}: ${names}.`;
}

function priceWords(loss: number, proven: boolean): string {
  if (loss > 0) return `costs ${proven ? "" : "at most "}${counted(loss, "point")}`;
  return `costs nothing${loss < 0 ? `; the metric can even rise by ${-loss}` : ""}`;
}

/** What granting a wish does that the metric does not show. */
function sideEffects(department: Department, options: ValidityOptions, wish: Wish, after: Solution): string[] {
  const rise = (measure: (solution: Solution) => number): number => measure(after) - measure(wish.solution);
  const unstaffed = rise((solution) => halvesTaught(vacanciesOf(department, solution)) / 2);
  const shortfall = rise((solution) => totalShortfall(department, solution));
  const idle = rise((solution) => idleInstructors(department, solution).length);
  const teaching = new Map([...after[wish.instructor]].filter(([k]) => department.classes[k].course === wish.course));
  return [
    unstaffed > 0 && `It leaves ${counted(unstaffed, "more section")} to be hired for.`,
    shortfall > 0 && `It leaves people ${amountWords(department, shortfall)} further under their minimums.`,
    idle > 0 && `It leaves ${counted(idle, "more person", "more people")} with nothing to teach.`,
    ...breachesOf(qualified, { department, options, instructor: wish.instructor, teaching })
      .slice(0, 1)
      .map(({ words }) => words()),
  ].filter((words) => words !== false);
}

/** What the wish costs among the best plans, and apart from that, what is gained by starting again. */
function afreshWords({ wishCost, reoptimisingGain = 0, metricAfter, metricBefore }: Granted): string[] {
  if (wishCost === undefined)
    return [`Planned afresh with this wish, the best metric found is ${metricAfter}, against ${metricBefore} now.`];
  const cost =
    wishCost > 0 ? `${counted(wishCost, "point")} (${metricAfter} against ${metricAfter + wishCost})` : "nothing";
  return [
    `In the best plan, the wish itself costs ${cost}.`,
    ...(reoptimisingGain > 0
      ? [`Planning afresh without it would gain ${counted(reoptimisingGain, "point")} on this plan.`]
      : []),
  ];
}

/** The answer when a wish can be granted. `lead` is the smallest change, unless the solution in view is a best one. */
export function grantedWords(
  department: Department,
  options: ValidityOptions,
  wish: Wish,
  answer: Granted,
  lead?: SmallestChange,
): string {
  const [{ name }, { code }] = [department.instructors[wish.instructor], department.courses[wish.course]];
  const { metricBefore, metricAfter, proven, changed, solution } = answer;
  if (answer.alreadyTeaches) return `${name} already teaches ${code}.`;
  if (!lead) {
    const price = `Giving ${code} to ${name} ${priceWords(metricBefore - metricAfter, proven)}.`;
    return [price, moversWords(department, changed), ...sideEffects(department, options, wish, solution)].join(" ");
  }

  const rise = lead.metric - metricBefore;
  const effect =
    rise === 0 ? "leaves the metric as it is" : `${rise > 0 ? "raises" : "lowers"} the metric by ${Math.abs(rise)}`;
  const [faultsBefore, faultsAfter] = [wish.solution, lead.solution].map(
    (one) => breaches(department, one, options).length,
  );
  return [
    `The smallest change ${lead.proven ? "" : "found "}that gives ${code} to ${name} ${effect}.`,
    moversWords(department, lead.changed),
    ...(faultsBefore > faultsAfter ? ["It also mends what this plan breaks."] : []),
    ...sideEffects(department, options, wish, lead.solution),
    ...afreshWords(answer),
  ].join(" ");
}
