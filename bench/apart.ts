import { execFileSync } from "node:child_process";
import path from "node:path";

export interface Job {
  readonly shape: string;
  readonly size: number;
  readonly seed: number;
  readonly count: number;
  /** Solve with the plain model on highs, in place of Allot. */
  readonly peer?: boolean;
}

export interface Report {
  readonly ms: number;
  readonly firstMs: number;
  readonly nearMs: number;
  readonly allProven: boolean;
  /** The measures of solution 1, if it was proven. */
  readonly optimum?: string;
  readonly gap?: number;
  readonly megabytes: number;
}

/** Runs a job in a new process, with the engines still to load. */
export function solveApart(job: Job): Report {
  const args = [...process.execArgv, path.join(__dirname, "alone.ts"), JSON.stringify(job)];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" }));
}
