import { execFileSync } from "node:child_process";
import path from "node:path";
import type { Options } from "../src/model/options";
import type { Tactics } from "../src/solve/tactics";

export interface Job extends Partial<Options> {
  readonly shape: string;
  readonly size: number;
  /** That of the department. */
  readonly seed: number;
  readonly tactics?: Partial<Tactics>;
  /** Solve with the plain model on highs, in place of Allot. */
  readonly peer?: boolean;
}

/** What solution 1 comes to. The first two are in sections or credits. */
export interface Measures {
  readonly unstaffed: number;
  readonly shortfall: number;
  readonly score: number;
}

export interface Report {
  readonly ms: number;
  /** Until solution 1 was proven, or the whole time if it never was. */
  readonly firstMs: number;
  readonly isProven: boolean;
  readonly allProven: boolean;
  readonly best?: Measures;
  /** The same whenever it changed. */
  readonly progress: readonly (Measures & { readonly ms: number })[];
  readonly gap?: number;
  readonly megabytes: number;
}

/** Runs a job in a new process, with the engines still to load. */
export function solveApart(job: Job): Report {
  const args = [...process.execArgv, path.join(__dirname, "alone.ts"), JSON.stringify(job)];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" }));
}

export function requireAgreement(name: string, own: Report, peer: Report): void {
  if (own.isProven && peer.isProven && JSON.stringify(own.best) !== JSON.stringify(peer.best))
    throw new Error(`Allot and the peer disagree on the optimum of ${name}.`);
}
