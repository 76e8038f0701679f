import type { InputSheet, Reading } from "../../input/reading";
import type { Problem } from "../../model/problem";
import type { FoundPlan } from "../../report/publish/record";
import type { FoundRun } from "../../report/runs";
import type { Sheet } from "../../workbook/workbook";

export type Run = FoundRun<Sheet>;

/** The workbook as it was last read. */
export interface Contents {
  readonly sheets: readonly Sheet[];
  readonly reading: Reading;
  /** Absent while the inputs have errors. */
  readonly fingerprint?: string;
  /** Rules that a leave, a limit or another rule makes impossible to keep. */
  readonly contradictions: readonly Problem[];
  readonly runs: readonly Run[];
  /** What was published, newest first. The first is the plan in force. */
  readonly plans: readonly FoundPlan<Sheet>[];
  /** Lists of assignments that belong to no run, such as last year's. */
  readonly ownSolutions: readonly Sheet[];
}

/** Every sheet that was read as input. */
export function inputsOf({ sheets, morePreferences, glossary }: Reading): InputSheet[] {
  return [...Object.values(sheets), ...morePreferences, ...(glossary.sheet ? [glossary.sheet] : [])];
}
