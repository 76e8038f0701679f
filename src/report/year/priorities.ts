import { type Department, placeOf } from "../../model/department";
import { DEFAULT_OPTIONS } from "../../model/options";
import { points } from "../../model/scores";
import { halvesTaught, type Solution, type Teaching } from "../../model/solution";
import { unmetWishesOf } from "../../model/wishes";
import { choiceWords, counted, distinct, listed } from "../../model/words";

export interface Proposal {
  readonly instructor: number;
  readonly reason: string;
}

/** At most this share of those who taught is proposed: a priority that many have is none. */
const MOST_PROPOSED = 1 / 5;
/** In places down their list, for each section. */
const LEAST_LOSS = 1;

/** How far somebody's teaching fell short of their wishes, and how. Undefined if it hardly did. */
function hardshipOf(
  department: Department,
  instructor: number,
  teaching: Teaching,
): { loss: number; reason: string } | undefined {
  const { longestList, instructors } = department;
  const { places, narrowedWishes = [], onlyIfNeeded } = instructors[instructor];
  if (teaching.size === 0 || onlyIfNeeded || places.size + narrowedWishes.length === 0) return undefined;
  const held = [...teaching].map(([k, halves]) => ({ place: placeOf(department, instructor, k), halves }));
  const ranks = distinct(held.flatMap(({ place }) => place ?? [])).sort((a, b) => a - b);
  const unlisted = held.reduce((sum, { place, halves }) => sum + (place === undefined ? halves / 2 : 0), 0);
  const isTheirs = ({ wish }: { wish: string }): boolean => ["times", "days", "back-to-back"].includes(wish);
  const unmet = unmetWishesOf(department, instructor, teaching).filter(isTheirs).length;
  const facts = [
    ...ranks.map((place) => `their ${choiceWords(place)}`),
    unlisted > 0 && `${counted(unlisted, "section")} that they did not list`,
    unmet > 0 && `${counted(unmet, "unmet wish", "unmet wishes")} about times`,
  ].flatMap((words) => words || []);
  const lost = held.reduce((sum, { place, halves }) => sum + halves * (longestList - points(place, longestList)), 0);
  const loss = (lost + 2 * DEFAULT_OPTIONS.wishCost * unmet) / halvesTaught(teaching);
  return loss >= LEAST_LOSS ? { loss, reason: `last year they had ${listed(facts)}` } : undefined;
}

/** Those who did worst for each section that they taught, worst first. People who tie are all in or all out. */
export function proposePriorities(department: Department, solution: Solution): Proposal[] {
  const hardships = solution
    .flatMap((teaching, instructor) => {
      const hardship = hardshipOf(department, instructor, teaching);
      return hardship ? { instructor, ...hardship } : [];
    })
    .sort((a, b) => b.loss - a.loss);
  const most = Math.ceil(MOST_PROPOSED * solution.filter(({ size }) => size > 0).length);
  const firstLeftOut = hardships[most]?.loss ?? -Infinity;
  const isProposed = ({ loss }: { loss: number }): boolean => loss > firstLeftOut || loss === hardships[0].loss;
  return hardships.filter(isProposed).map(({ instructor, reason }) => ({ instructor, reason }));
}
