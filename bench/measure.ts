import type { Department } from "../src/model/department";
import { DEFAULT_OPTIONS, type Options } from "../src/model/options";
import type { RankedSolution, SolveResult } from "../src/model/result";
import type { Baseline } from "../src/model/solution";
import { compareBy } from "../src/solve/criteria/criterion";
import { objectiveOf } from "../src/solve/criteria/objective";
import { solve } from "../src/solve/solve";

/** A line of the table of targets. */
export interface Verdict {
  readonly measure: string;
  readonly target: string;
  readonly result: string;
  readonly met: boolean;
}

export interface Timing {
  readonly result: SolveResult;
  readonly ms: number;
  /** Until solution 1 was proven, or the whole time if it never was. */
  readonly firstMs: number;
  /** Until there was a solution as valid as the best one, and within 2% of its metric. */
  readonly nearMs: number;
  readonly allProven: boolean;
}

export async function timed<T>(work: () => T | Promise<T>): Promise<{ value: T; ms: number }> {
  const start = performance.now();
  const value = await work();
  return { value, ms: performance.now() - start };
}

export async function timeSolve(department: Department, options: Partial<Options>, from?: Baseline): Promise<Timing> {
  const start = performance.now();
  const progress: { ms: number; best: RankedSolution }[] = [];
  const onProgress = ({ solutions: [best] }: SolveResult): void => {
    if (best) progress.push({ ms: performance.now() - start, best });
  };
  const all = { ...DEFAULT_OPTIONS, ...options };
  const { value: result, ms } = await timed(() => solve(department, all, { from, onProgress }));
  const [last] = result.solutions;
  const byBinding = compareBy(objectiveOf(department, all).binding);
  const isNear = ({ solution, metric }: RankedSolution): boolean =>
    last.proven && byBinding(solution, last.solution) <= 0 && metric >= last.metric - 0.02 * Math.abs(last.metric);
  const timeOf = (holds: (best: RankedSolution) => boolean): number =>
    progress.find(({ best }) => holds(best))?.ms ?? ms;
  const allProven = !result.problems.some(({ code }) => code === "time-limit");
  return { result, ms, firstMs: timeOf(({ proven }) => proven), nearMs: timeOf(isNear), allProven };
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export function printTable(
  title: string,
  header: readonly string[],
  rows: readonly (readonly (string | number)[])[],
): void {
  const words = (cell: string | number): string =>
    typeof cell === "number" ? Math.round(cell).toLocaleString("en-US") : cell;
  const lines = [header, header.map(() => "---"), ...rows].map((row) => `| ${row.map(words).join(" | ")} |`);
  console.log(`\n## ${title}\n\n${lines.join("\n")}`);
}
