import type { Department, Instructor } from "../../model/department";
import { choiceCounts } from "../../model/scores";
import { halvesTaught, type Solution, type Teaching } from "../../model/solution";
import { hasWishes, type UnmetWish, unmetWishes, unmetWishesOf } from "../../model/wishes";
import { counted } from "../../model/words";

export function asksForTimes({ prefers, avoids, daysAWeek, backToBack }: Instructor): boolean {
  return Boolean(prefers?.length || avoids?.length) || daysAWeek !== undefined || backToBack !== undefined;
}

/** The others are the chair's. */
export function isAboutTimes({ wish }: UnmetWish): boolean {
  return wish === "times" || wish === "days" || wish === "back-to-back";
}

export function unmetTimes(department: Department, instructor: number, teaching: Teaching): UnmetWish[] {
  return hasWishes(department) ? unmetWishesOf(department, instructor, teaching).filter(isAboutTimes) : [];
}

/** What the score of a solution comes to for people. Whatever the department does not ask for is left out. */
export function wishFacts(department: Department, solution: Solution): string[] {
  if (!hasWishes(department)) return [];
  const { instructors } = department;
  const { atPlace, unlisted } = choiceCounts(department, solution);
  const total = atPlace.reduce((sum, halves) => sum + halves, unlisted) / 2;
  const unmet = unmetWishes(department, solution);
  const asking = instructors.filter((person, i) => asksForTimes(person) && solution[i].size > 0).length;
  const content = asking - new Set(unmet.filter(isAboutTimes).map(({ instructor }) => instructor)).size;
  const extra = solution.reduce((sum, own, i) => sum + (instructors[i].onlyIfNeeded ? halvesTaught(own) / 2 : 0), 0);
  const ofChair = unmet.filter((wish) => !isAboutTimes(wish)).length;
  return [
    department.longestList > 0 && `${atPlace[0] / 2} of ${counted(total, "first choice")}`,
    asking > 0 && `${content} of ${counted(asking, "person gets", "people get")} the times they asked for`,
    extra > 0 && `${counted(extra, "section goes", "sections go")} to those who teach only if needed`,
    ofChair > 0 && `${ofChair} of the chair's wishes ${ofChair === 1 ? "is" : "are"} not met`,
  ].filter((fact) => fact !== false);
}

/** "21 of 40 first choices; 19 of 21 people get the times they asked for." Empty where the score is the metric. */
export function factWords(department: Department, solution: Solution): string {
  const facts = wishFacts(department, solution);
  return facts.length > 0 ? `${facts.join("; ")}.` : "";
}
