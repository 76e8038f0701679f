import type { Options } from "../../model/options";
import type { Problem } from "../../model/problem";
import type { SolveResult, WhyAnswer } from "../../model/result";
import type { Change } from "../../report/changes";
import type { Inputs, Replan } from "../../report/inputs";
import type { Run } from "./contents";
import type { SheetView } from "./solution-view";

/** A run that is being solved, or that could not be written yet. */
export interface Draft {
  readonly inputs: Inputs;
  readonly options: Options;
  readonly from?: Replan;
  readonly result: SolveResult;
}

/** What the solver said of the latest run. There is no `runId` when it found nothing. */
export interface Findings {
  readonly runId?: string;
  readonly problems: readonly Problem[];
  /** Who changes in each solution, by rank. */
  readonly replan?: { readonly from: string; readonly changes: ReadonlyMap<number, readonly Change[]> };
}

export interface WhyQuestion {
  readonly sheetId: string;
  readonly instructor: string;
  readonly course: string;
}

export interface Explanation {
  readonly question: WhyQuestion;
  readonly inputs: Inputs;
  readonly fingerprint?: string;
  readonly options: Options;
  readonly pair: { readonly instructor: number; readonly course: number };
  readonly answer: WhyAnswer;
  readonly changes: readonly Change[];
}

/** A run that waits for the user's word before it is removed. */
export interface Removal {
  readonly run: Run;
  readonly edited: readonly string[];
}

/** The part of the pane's state that is about runs and their solutions. */
export interface ResultsState {
  readonly shownRunId: string | null;
  readonly comparedIds: readonly string[];
  /** The solution sheets that are in sight, by id. */
  readonly views: ReadonlyMap<string, SheetView>;
  readonly draft: Draft | null;
  readonly findings: Findings | null;
  readonly explanation: Explanation | null;
  readonly removal: Removal | null;
}

export const INITIAL_RESULTS: ResultsState = {
  shownRunId: null,
  comparedIds: [],
  views: new Map(),
  draft: null,
  findings: null,
  explanation: null,
  removal: null,
};
