import type { Department, Instructor } from "../../model/department";
import { choiceCounts } from "../../model/scores";
import { halvesTaught, type Solution, type Teaching } from "../../model/solution";
import { hasWishes, type UnmetWish, unmetWishes, unmetWishesOf } from "../../model/wishes";
import { counted } from "../../model/words";
import { capitalised } from "../../solve/explain/phrases";

export function asksForTimes({ prefers, avoids, daysAWeek, backToBack }: Instructor): boolean {
  return Boolean(prefers?.length || avoids?.length) || daysAWeek !== undefined || backToBack !== undefined;
}

/** The others are the chair's. */
function isAboutTimes({ wish }: UnmetWish): boolean {
  return wish === "times" || wish === "days" || wish === "back-to-back";
}

export function unmetTimes(department: Department, instructor: number, teaching: Teaching): UnmetWish[] {
  return hasWishes(department) ? unmetWishesOf(department, instructor, teaching).filter(isAboutTimes) : [];
}

function sentenceOf(facts: readonly (string | false)[]): string {
  const told = facts.filter(Boolean);
  return told.length > 0 ? `${told.join("; ")}.` : "";
}

/** "21 of 40 first choices; 19 of 21 people get the times they asked for." Empty where the score is the metric. */
export function factWords(department: Department, solution: Solution): string {
  if (!hasWishes(department)) return "";
  const { atPlace, unlisted } = choiceCounts(department, solution);
  const sections = atPlace.reduce((sum, halves) => sum + halves, unlisted) / 2;
  const asking = [...solution.keys()].filter((i) => asksForTimes(department.instructors[i]) && solution[i].size > 0);
  const { length: content } = asking.filter((i) => unmetTimes(department, i, solution[i]).length === 0);
  return sentenceOf([
    department.longestList > 0 && `${atPlace[0] / 2} of ${counted(sections, "first choice")}`,
    asking.length > 0 &&
      `${content} of ${counted(asking.length, "person gets", "people get")} the times they asked for`,
  ]);
}

/** What gave way of the chair's own wishes, if anything did. */
export function concessionWords(department: Department, solution: Solution): string {
  if (!hasWishes(department)) return "";
  const extra = solution
    .filter((_, i) => department.instructors[i].onlyIfNeeded)
    .reduce((sum, own) => sum + halvesTaught(own) / 2, 0);
  const { length: unmet } = unmetWishes(department, solution).filter((wish) => !isAboutTimes(wish));
  return sentenceOf([
    extra > 0 && `${counted(extra, "section goes", "sections go")} to those who teach only if needed`,
    unmet > 0 && `${unmet} of the chair's wishes ${unmet === 1 ? "is" : "are"} not met`,
  ]);
}

/** Somebody's unmet wishes, to stand under or after their name. */
export function unmetWords(department: Department, instructor: number, teaching: Teaching): string[] {
  const { name } = department.instructors[instructor];
  return (hasWishes(department) ? unmetWishesOf(department, instructor, teaching) : []).map(({ message }) =>
    message.startsWith(`${name} `) ? capitalised(message.slice(name.length + 1)) : message,
  );
}
