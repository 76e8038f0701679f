import { unitsOf } from "../../model/amounts";
import type { Department } from "../../model/department";
import { idleInstructors, loadOf, shortfallOf, totalShortfall } from "../../model/loads";
import type { ValidityOptions } from "../../model/options";
import type { Problem } from "../../model/problem";
import { halvesTaught, inCourseOrder, type Solution, vacanciesOf } from "../../model/solution";
import { amountWords, classWords, counted, listed, namesWords, shareWords } from "../../model/words";
import { located } from "./phrases";

/** A longer list would push the results off the screen. The cells still lead to all of it. */
const MOST_NAMED = 20;

function hiringWarning(department: Department, solution: Solution, isFewest: boolean): Problem[] {
  const vacancies = vacanciesOf(department, solution);
  if (vacancies.size === 0) return [];
  const count = counted(halvesTaught(vacancies) / 2, "section is", "sections are");
  const shares = inCourseOrder(vacancies);
  const what = listed(
    shares.map(([k, halves]) => shareWords(department, k, halves)),
    MOST_NAMED,
  );
  return [
    {
      severity: "warning",
      code: "unstaffed",
      message: `${count} to be hired for: ${what}.${isFewest ? " No solution leaves fewer." : ""}`,
      ...located(shares.map(([k]) => department.classes[k].source)),
    },
  ];
}

function shortfallWarning(department: Department, solution: Solution, isLeast: boolean, subject: string): Problem[] {
  const short = [...solution.keys()].filter((i) => shortfallOf(department, i, solution[i]) > 0);
  if (short.length === 0) return [];
  const people = short.map((i) => department.instructors[i]);
  const loads = people.map(
    ({ name, minLoad = 0 }, at) =>
      `${name} (${unitsOf(loadOf(department, solution[short[at]]))} of ${unitsOf(minLoad)})`,
  );
  const lead = isLeast ? "Not everybody can reach their minimum. The best solution" : subject;
  const total = `${amountWords(department, totalShortfall(department, solution))} short${short.length > 1 ? " in all" : ""}`;
  return [
    {
      severity: "warning",
      code: "under-minimum",
      message: `${lead} leaves ${listed(loads, MOST_NAMED)} ${total}${isLeast ? "; none falls short by less" : ""}.`,
      remedy: `Offer more sections, or lower ${people[0].origins?.minLoad?.header ?? "the minimum"}.`,
      ...located(people.map(({ origins, source }) => origins?.minLoad ?? source)),
    },
  ];
}

function idleWarning(department: Department, solution: Solution, isFewest: boolean, subject: string): Problem[] {
  const idle = idleInstructors(department, solution).map((i) => department.instructors[i]);
  if (idle.length === 0) return [];
  const names = listed(
    idle.map(({ name }) => name),
    MOST_NAMED,
  );
  const lead = isFewest ? "Not everybody can be given a course. The best solution" : subject;
  const excuse = department.wording.categories
    ? "give category 0 to those on leave"
    : "give a minimum of 0 to those who may go without";
  return [
    {
      severity: "warning",
      code: "idle",
      message: `${lead} leaves ${names} with nothing to teach${isFewest ? "; none leaves fewer people idle" : ""}.`,
      remedy: `Offer more sections, ${department.rules.length > 0 ? "relax a rule, " : ""}or ${excuse}.`,
      ...located(idle.map(({ source }) => source)),
    },
  ];
}

/** What every solution has as little of as it can, before the score counts. */
export function staffingGaps(
  department: Department,
  options: ValidityOptions,
  solution: Solution,
): [unstaffedSections: number, shortfall: number, idlePeople: number] {
  return [
    halvesTaught(vacanciesOf(department, solution)) / 2,
    totalShortfall(department, solution),
    options.allowIdle ? 0 : idleInstructors(department, solution).length,
  ];
}

/** What is to be hired for, who falls short of their minimum, and who is idle. `subject` names an unproven solution. */
export function staffingWarnings(
  department: Department,
  solution: Solution,
  options: ValidityOptions,
  proven: boolean,
  subject: string = "The best solution found",
): Problem[] {
  return [
    ...hiringWarning(department, solution, proven),
    ...shortfallWarning(department, solution, proven, subject),
    ...(options.allowIdle ? [] : idleWarning(department, solution, proven, subject)),
  ];
}

/** The links that `withFinishedTerms` let go, since whoever had the finished class cannot have the other. */
export function lapsedLinks(given: Department, underWay: Department): Problem[] {
  return given.classes.flatMap(({ samePersonAs: other, origins, source }, k) => {
    if (other === undefined || underWay.classes[k].samePersonAs !== undefined) return [];
    const [past, next] = underWay.classes[k].taughtBy ? [k, other] : [other, k];
    if (underWay.classes[next].taughtBy) return [];
    const [was, is] = [classWords(given, past), classWords(given, next)];
    const holders = [...underWay.classes[past].taughtBy!.keys()];
    const why = holders.length > 0 ? `${namesWords(given, holders)} cannot go on with it` : `${was} did not run`;
    const message = `${is} need not go to the same person as ${was} in this re-plan, since ${why}.`;
    return { severity: "warning", code: "link-lapsed", message, ...located([origins?.samePersonAs ?? source]) };
  });
}
