import type { Department } from "../../model/department";
import type { Options } from "../../model/options";
import type { Problem } from "../../model/problem";
import type { SolveResult, WhyAnswer } from "../../model/result";
import type { Baseline } from "../../model/solution";
import type { Inputs, Replan } from "../../report/inputs";
import type { Publication } from "../../report/publish/publication";
import type { CellEdit } from "../../workbook/cell-edit";
import type { NamedHolding } from "./holdings";
import type { SheetView } from "./solution-view";

/** A run that is being solved, or that could not be written yet. */
export interface Draft {
  readonly inputs: Inputs;
  readonly options: Options;
  readonly from?: Replan;
  readonly result: SolveResult;
}

/** What kind of run was asked for. With neither, it is a ranking. */
export interface Attempt {
  readonly tradeoffs?: boolean;
  /** The sheet to re-plan from. */
  readonly fromSheetId?: string;
}

/** A re-plan's start and its solutions, in the department as it then was. */
export interface Replanned {
  readonly department: Department;
  readonly from: Replan;
  readonly result: SolveResult;
}

/** What the solver said of the latest run. There is no `runId` when it found nothing. */
export interface Findings {
  readonly runId?: string;
  readonly problems: readonly Problem[];
  readonly replan?: Replanned;
  /** Why there is no run, and the attempt to repeat if leaving sections unstaffed would give one. */
  readonly failure?: { readonly words: string; readonly withHires?: Attempt };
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
  /** The solution that was asked about. */
  readonly start: Baseline;
  readonly answer: WhyAnswer;
}

/** What was last published, and from which sheet. */
export interface Published {
  readonly publication: Publication;
  readonly source: string;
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
  readonly findings: Findings | null;
  readonly explanation: Explanation | null;
  readonly published: Published | null;
  readonly offer: Offer | null;
  /** Oldest first. */
  readonly steps: readonly Step[];
}

export const INITIAL_RESULTS: ResultsState = {
  shownRunId: null,
  comparedIds: [],
  views: new Map(),
  draft: null,
  findings: null,
  explanation: null,
  published: null,
  offer: null,
  steps: [],
};
