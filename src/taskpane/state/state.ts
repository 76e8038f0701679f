import { DEFAULT_OPTIONS } from "../../model/options";
import type { Problem } from "../../model/problem";
import type { SetupStyle } from "../../report/setup/styles";
import type { RowSpan } from "../../workbook/workbook";
import type { Contents } from "./contents";
import type { Leave } from "./leave";
import type { ReadingFocus } from "./reading-focus";
import { INITIAL_RESULTS, type ResultsState } from "./results-state";
import type { Settings } from "./settings";

/** The one thing that the pane is busy with. */
interface Job {
  readonly label: string;
  /** Only read out: it is over too soon to be worth moving the page for. */
  readonly isBrief?: boolean;
  readonly cancel?: () => void;
}

/** How the last action went. A `quiet` one is only read out, since the pane already shows its result. */
export interface Notice {
  readonly intent: "success" | "warning" | "error" | "quiet";
  readonly text: string;
}

/** A question before a step that is hard to take back. Going back is always among the answers, and the risky one is last. */
export interface Confirmation {
  readonly title: string;
  readonly text: string;
  readonly warnings?: readonly string[];
  readonly answers: readonly { readonly label: string; readonly act: () => Promise<void> }[];
}

export interface PaneState extends ResultsState {
  readonly settings: Settings;
  readonly contents: Contents | null;
  /** The problems of the inputs stay out of sight until somebody checks or generates. */
  readonly checked: boolean;
  /** Whether the warnings and notes among them are unfolded. */
  readonly showsWarnings: boolean;
  /** Whether "Your sheets" is unfolded. It folds only once there are runs. */
  readonly showsSheets: boolean;
  /** Null while the view of how the sheets were read is closed. */
  readonly readingFocus: ReadingFocus | null;
  readonly setupStyle: SetupStyle;
  readonly activeSheetId: string | null;
  readonly selectedRows: readonly RowSpan[];
  readonly job: Job | null;
  readonly notice: Notice | null;
  /** What the workbook refused during this job without ending it, such as a look. */
  readonly refusedLooks: readonly string[];
  readonly confirmation: Confirmation | null;
  /** In a plain browser: the files that are open, and what was wrong with the last ones chosen. */
  readonly opened: { readonly names: readonly string[]; readonly problems: readonly Problem[] };
  /** In a plain browser: the leaves that were marked here, and can be taken back. */
  readonly leaves: readonly Leave[];
}

export const INITIAL_STATE: PaneState = {
  ...INITIAL_RESULTS,
  settings: { options: DEFAULT_OPTIONS, picks: {} },
  contents: null,
  checked: false,
  showsWarnings: false,
  showsSheets: false,
  readingFocus: null,
  setupStyle: "plain",
  activeSheetId: null,
  selectedRows: [],
  job: null,
  notice: null,
  refusedLooks: [],
  confirmation: null,
  leaves: [],
  opened: { names: [], problems: [] },
};
