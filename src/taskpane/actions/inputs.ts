import type { Problem, Severity } from "../../model/problem";
import type { Baseline } from "../../model/solution";
import { counted, listed } from "../../model/words";
import type { Inputs } from "../../report/inputs";
import type { Pane } from "../pane";
import type { Contents } from "../state/contents";
import type { SheetView } from "../state/solution-view";
import type { Notice } from "../state/state";
import { type Reread, reread } from "../sync/reread";
import { Refusal, runJob } from "./job";

export const READING = "Reading the sheets…";

/** "2 errors and 1 warning". */
export function tally(problems: readonly Problem[], ...severities: Severity[]): string {
  const counts = severities.map((severity) => [severity, problems.filter((p) => p.severity === severity)] as const);
  return listed(counts.filter(([, some]) => some.length > 0).map(([severity, some]) => counted(some.length, severity)));
}

/** The inputs as they stand this moment. With errors in them, the job ends and the pane lists the errors. */
export async function freshInputs(pane: Pane, request?: Reread): Promise<Inputs> {
  const { reading } = await reread(pane, request);
  pane.store.set({ checked: true, showsWarnings: false, readingFocus: null });
  const { department, problems } = reading;
  if (!department) throw new Refusal(`Mend ${tally(problems, "error")} in the sheets first.`);
  return { ...reading, department };
}

/** The news of a change to the inputs. It is a warning if a rule could be kept `before` and no longer can. */
export function changeNotice({ store }: Pane, text: string, before: Contents | null): Notice {
  const known = before?.contradictions.map(({ message }) => message);
  const broken = store.get().contents?.contradictions.find(({ message }) => !known?.includes(message));
  return broken ? { intent: "warning", text: `${text} ${broken.message}` } : { intent: "success", text };
}

export function showWarnings({ store }: Pane, showsWarnings: boolean): void {
  store.set({ showsWarnings });
}

export function showSheets({ store }: Pane, showsSheets: boolean): void {
  store.set({ showsSheets, showsWarnings: showsSheets, checked: true });
}

export function checkSheets(pane: Pane): Promise<void> {
  return runJob(pane, READING, async (): Promise<Notice> => {
    const { reading, contradictions } = await reread(pane);
    pane.store.set({ checked: true, showsWarnings: true, showsSheets: true, readingFocus: null });
    const found = tally([...reading.problems, ...contradictions], "error", "warning");
    return found ? { intent: "quiet", text: `Found ${found}.` } : { intent: "success", text: "No problems found." };
  });
}

/** A solution sheet and the inputs as they stand this moment. The job ends if either cannot be read. */
export async function freshSolution(
  pane: Pane,
  sheetId: string,
): Promise<{ inputs: Inputs; view: SheetView; baseline: Baseline }> {
  const inputs = await freshInputs(pane, { staleIds: [sheetId] });
  const view = pane.store.get().views.get(sheetId);
  if (!view) throw new Refusal("That solution's sheet is no longer in the workbook.");
  if (!view.standing) throw new Refusal(`${view.sheet.name} cannot be read. ${view.broken[0]?.message ?? ""}`);
  return { inputs, view, baseline: view.standing.baseline };
}
