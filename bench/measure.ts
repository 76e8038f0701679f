import { execFileSync } from "node:child_process";
import path from "node:path";
import type { Department } from "../src/model/department";
import { DEFAULT_OPTIONS, type Options } from "../src/model/options";
import type { SolveResult } from "../src/model/result";
import { solve, type SolveHooks } from "../src/solve/solve";

const ROOT = path.join(__dirname, "..");
export const COMMAND_LINE = path.join(ROOT, "dist/cli/allot.js");

export function buildCommandLine(): void {
  const webpack = require.resolve("webpack/bin/webpack.js");
  execFileSync(process.execPath, [webpack, "--mode=production", "--config=webpack.cli.config.js"], { cwd: ROOT });
}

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
  /** Each answer so far that had a solution. */
  readonly progress: readonly (SolveResult & { readonly ms: number })[];
  readonly allProven: boolean;
}

export async function timed<T>(work: () => T | Promise<T>): Promise<{ value: T; ms: number }> {
  const start = performance.now();
  const value = await work();
  return { value, ms: performance.now() - start };
}

export async function timeSolve(
  department: Department,
  options: Partial<Options>,
  hooks: SolveHooks = {},
): Promise<Timing> {
  const start = performance.now();
  const progress: Timing["progress"][number][] = [];
  const onProgress = (soFar: SolveResult): void => {
    if (soFar.solutions.length > 0) progress.push({ ...soFar, ms: performance.now() - start });
  };
  const { value: result, ms } = await timed(() =>
    solve(department, { ...DEFAULT_OPTIONS, ...options }, { ...hooks, onProgress }),
  );
  const failure = result.problems.find(({ code }) => code === "solver-fault" || code === "engine-failed");
  if (failure) throw new Error(failure.message);
  const allProven = !result.problems.some(({ code }) => code === "time-limit");
  return { result, ms, firstMs: progress.find(({ status }) => status === "optimal")?.ms ?? ms, progress, allProven };
}

export function seconds(ms: number): string {
  return (ms / 1000).toFixed(ms < 950 ? 2 : 1);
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
