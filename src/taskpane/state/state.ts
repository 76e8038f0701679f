import { DEFAULT_OPTIONS } from "../../model/options";
import type { Problem } from "../../model/problem";
import type { RowSpan } from "../../workbook/workbook";
import type { Contents } from "./contents";
import { INITIAL_RESULTS, type ResultsState } from "./results-state";
import type { Settings } from "./settings";

/** The one thing that the pane is busy with. */
interface Job {
  readonly label: string;
  readonly cancel?: () => void;
}

/** How the last action went. A `quiet` one is only read out, since the pane already shows its result. */
export interface Notice {
  readonly intent: "success" | "warning" | "error" | "quiet";
  readonly text: string;
}

export interface PaneState extends ResultsState {
  readonly settings: Settings;
  readonly contents: Contents | null;
  /** The problems of the inputs stay out of sight until somebody checks or generates. */
  readonly checked: boolean;
  readonly activeSheetId: string | null;
  readonly selectedRows: readonly RowSpan[];
  readonly job: Job | null;
  readonly notice: Notice | null;
  /** In a plain browser: the files that are open, and what was wrong with the last ones chosen. */
  readonly opened: { readonly names: readonly string[]; readonly problems: readonly Problem[] };
}

export const INITIAL_STATE: PaneState = {
  ...INITIAL_RESULTS,
  settings: { options: DEFAULT_OPTIONS, picks: {} },
  contents: null,
  checked: false,
  activeSheetId: null,
  selectedRows: [],
  job: null,
  notice: null,
  opened: { names: [], problems: [] },
};
