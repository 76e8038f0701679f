import type { Options } from "../../model/options";
import type { Aim } from "../../model/result";
import type { Solution } from "../../model/solution";
import { compareBy } from "../criteria/criterion";
import { allCriteria } from "../criteria/objective";
import type { Standings, Task } from "./standings";

/** The search for one aim. */
export interface Pursuit {
  readonly aim: Aim;
  readonly options: Options;
  readonly task: Task;
  readonly standings: Standings;
}

export function leaderOf({ standings }: Pursuit): Solution | undefined {
  return standings.proven[0] ?? standings.unproven()[0];
}

export function isProven({ standings }: Pursuit): boolean {
  return standings.proven.length > 0;
}

/** Whether a solution is as good for an aim as the best that is known for it. */
function serves(solution: Solution, pursuit: Pursuit): boolean {
  return compareBy(allCriteria(pursuit.task.objective))(solution, leaderOf(pursuit)!) === 0;
}

/** The fewest of these pursuits whose solutions serve them all. */
function fewestServing(pursuits: readonly Pursuit[]): Pursuit[] {
  const served = new Map(pursuits.map((one) => [one, pursuits.filter((other) => serves(leaderOf(one)!, other))]));
  return pursuits
    .reduce((sets: Pursuit[][], one) => [...sets, ...sets.map((set) => [...set, one])], [[]])
    .sort((a, b) => a.length - b.length)
    .find((set) => new Set(set.flatMap((one) => served.get(one)!)).size === pursuits.length)!;
}

/** The pursuits whose solutions are to be shown, each with its aims. No aim is named twice. */
export function showcase(pursuits: readonly Pursuit[]): Map<Pursuit, Aim[]> {
  const proven = pursuits.filter(isProven);
  // An aim that is still open earns a place only with something that no proven solution has.
  const open = pursuits.filter((one) => leaderOf(one) && !proven.some((other) => serves(leaderOf(other)!, one)));
  const shown = new Map<Pursuit, Aim[]>();
  for (const group of [proven, open]) {
    const chosen = fewestServing(group);
    for (const one of group) {
      const server = chosen.includes(one) ? one : chosen.find((other) => serves(leaderOf(other)!, one))!;
      shown.set(server, [...(shown.get(server) ?? []), one.aim]);
    }
  }
  return shown;
}
