import type { Estimate, Lagrangian } from "./lagrangian";
import type { Branch, Master, Problem, Schedule } from "./master";
const ROUNDS = 70;
/** The schedules of this many last rounds start the master. */
const KEPT_ROUNDS = 18;
/** How much of the running mean of the rows is the latest round's. */
const BLEND = 0.2;
const STRIDE = { ifBetter: 1.1, ifWorse: 0.83 };

/**
 * Finds good prices with no engine, by the volume algorithm: a row that recent schedules overfill gets dearer. Column
 * generation from nothing spends most of its pivots on prices that are far off.
 */
export function warmUp(master: Master, lagrangian: Lagrangian, problem: Problem, branch: Branch): Estimate {
  const { limits, firstCondition } = master;
  const filled = new Float64Array(limits.length);
  const found: (readonly Schedule[])[] = [];
  let duals = new Float64Array(limits.length);
  let best: Estimate = { duals, bound: Infinity };
  for (let round = 0, stride = 1; round < ROUNDS && best.bound > -Infinity; round++) {
    const pricing = lagrangian.at(problem, branch, duals, "quick");
    found.push(pricing.schedules);
    stride *= pricing.bound < best.bound ? STRIDE.ifBetter : STRIDE.ifWorse;
    if (pricing.bound < best.bound) best = pricing;

    const blend = Math.max(BLEND, 1 / (round + 1));
    filled.forEach((mean, row) => (filled[row] = mean * (1 - blend)));
    for (const { variables, coefficients } of pricing.schedules.map((schedule) => master.entriesOf(schedule))) {
      variables.forEach((row, at) => (filled[row] += blend * coefficients[at]));
    }
    duals = filled.map((mean, row) => {
      const [{ least, most }, dual] = [limits[row], best.duals[row]];
      const excess = dual > 0 || mean > most ? mean - most : dual < 0 || mean < least ? mean - least : 0;
      // A condition sums over everybody, so its price must move more gently than a class's.
      const pace = row < firstCondition ? 1 : 1 / Math.sqrt(branch.people.length);
      const next = dual + pace * stride * Math.max(-1, Math.min(2, pace * excess));
      return least < most && dual * next < 0 ? 0 : next;
    });
  }
  master.add(found.slice(-KEPT_ROUNDS).flat());
  return best;
}
