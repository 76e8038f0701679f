import type { Options } from "../../model/options";
import type { SolveResult } from "../../model/result";
import type { Inputs, Replan } from "../../report/inputs";
import type { CellEdit } from "../../workbook/cell-edit";
import type { Explanation } from "./explanation";
import type { NamedHolding } from "./holdings";
import type { SheetView } from "./solution-view";

/** A run that is being solved, or that could not be written yet. */
export interface Draft {
  readonly inputs: Inputs;
  readonly options: Options;
  readonly from?: Replan;
  readonly result: SolveResult;
}

/** What a re-plan starts from. */
export interface ReplanStart {
  readonly sheetId: string;
  /** What the chair knows it as. */
  readonly name: string;
  /** The terms that are over. */
  readonly finished: readonly string[];
}

/** What kind of run was asked for. With neither, it is a ranking from scratch. */
export interface Attempt {
  readonly tradeoffs?: boolean;
  readonly from?: ReplanStart;
}

/** Why the last attempt gave no run. */
export interface Failure {
  readonly words: string;
  readonly attempt: Attempt;
  readonly result: SolveResult;
}

/** An edit that the pane made, and can take back. */
export interface Step {
  readonly of: "solution" | "rules";
  readonly sheetId: string;
  readonly edits: readonly CellEdit[];
  /** What was done, as a sentence. */
  readonly words: string;
}

/** What the chair is looking for a taker for. */
export interface Offer {
  readonly sheetId: string;
  readonly holding: NamedHolding;
}

/** The part of the pane's state that is about runs and their solutions. */
export interface ResultsState {
  readonly shownRunId: string | null;
  readonly comparedIds: readonly string[];
  /** The solution sheets that are in sight, by id. */
  readonly views: ReadonlyMap<string, SheetView>;
  readonly draft: Draft | null;
  readonly failure: Failure | null;
  /** A re-plan that waits to be told which terms are over. */
  readonly pendingReplan: ReplanStart | null;
  readonly explanation: Explanation | null;
  readonly offer: Offer | null;
  /** Oldest first. */
  readonly steps: readonly Step[];
}

export const INITIAL_RESULTS: ResultsState = {
  shownRunId: null,
  comparedIds: [],
  views: new Map(),
  draft: null,
  failure: null,
  pendingReplan: null,
  explanation: null,
  offer: null,
  steps: [],
};
