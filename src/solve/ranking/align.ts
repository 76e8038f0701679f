import { type Department, linkedClasses, shareOf } from "../../model/department";
import type { ValidityOptions } from "../../model/options";
import { addHalves, sameOfferings, type Solution, type Teaching } from "../../model/solution";
import { hardBreaches, mayHold } from "../../model/validity";
import type { Criterion } from "../criteria/criterion";

/** The half-sections by which two teachings differ. */
function distance(a: Teaching, b: Teaching): number {
  return [...new Set([...a.keys(), ...b.keys()])].reduce(
    (sum, k) => sum + Math.abs((a.get(k) ?? 0) - (b.get(k) ?? 0)),
    0,
  );
}

/**
 * Gives people back the sections that they have in `anchor`, by trades within one course and term that no criterion
 * tells apart. A search deals those at random, and a reader would hunt for a reason.
 */
export function alignedWith(
  anchor: Solution,
  department: Department,
  options: ValidityOptions,
  start: Solution,
  criteria: readonly Pick<Criterion, "personalValue">[],
): Solution {
  const { classes, classesOf } = department;
  const solution = [...start];
  const surplus = (i: number, k: number): number => (solution[i].get(k) ?? 0) - (anchor[i].get(k) ?? 0);
  const trading = (i: number, given: number, taken: number, halves: number): Teaching => {
    const traded = new Map(solution[i]);
    for (const k of linkedClasses(department, given)) addHalves(traded, k, -halves);
    for (const k of linkedClasses(department, taken)) addHalves(traded, k, halves);
    return traded;
  };
  const areAlike = (k: number, other: number): boolean =>
    (["term", "size", "split"] as const).every((field) => classes[k][field] === classes[other][field]);

  const regains = (i: number, wanted: number, given: number): boolean => {
    const share = shareOf(classes[wanted]);
    if (surplus(i, wanted) > -share || surplus(i, given) < share || !areAlike(wanted, given)) return false;
    return solution.some((other, j) => {
      if (surplus(j, wanted) < share) return false;
      const [mine, theirs] = [trading(i, given, wanted, share), trading(j, wanted, given, share)];
      const holds =
        sameOfferings(department, mine, solution[i]) &&
        distance(mine, anchor[i]) + distance(theirs, anchor[j]) <
          distance(solution[i], anchor[i]) + distance(other, anchor[j]) &&
        mayHold({ department, options, instructor: i, teaching: mine }) &&
        mayHold({ department, options, instructor: j, teaching: theirs }) &&
        criteria.every(({ personalValue: of }) => of(i, mine) + of(j, theirs) === of(i, solution[i]) + of(j, other));
      if (holds) [solution[i], solution[j]] = [mine, theirs];
      return holds;
    });
  };
  const regainsAny = (own: Teaching, i: number): boolean =>
    [...own.keys()].some((wanted) => classesOf[classes[wanted].course].some((given) => regains(i, wanted, given)));

  // Each trade brings the solution nearer to the anchor, so this ends.
  let rounds = 0;
  while (anchor.filter(regainsAny).length > 0) rounds++;
  return rounds > 0 && hardBreaches(department, solution, options).length === 0 ? solution : start;
}
