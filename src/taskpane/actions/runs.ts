import { listed } from "../../model/words";
import { isHiddenSheet } from "../../report/record";
import { solutionSheetName } from "../../report/runs";
import { wasEdited } from "../../report/solution/edited";
import { capitalised } from "../../solve/explain/phrases";
import { formulasReferringTo } from "../../workbook/referred-sheets";
import type { Pane } from "../pane";
import type { Run } from "../state/contents";
import { shownRun } from "../state/selectors";
import type { Notice } from "../state/state";
import { enterFormulasAnew } from "../sync/formulas";
import { reread } from "../sync/reread";
import { inputSheets } from "./add-sheets";
import { READING } from "./inputs";
import { confirm, deletionWords, Refusal, runJob } from "./job";

const MOST_NAMED = 8;

/** Runs as they stand, and what removing them would cost the chair. */
interface Removal {
  readonly runs: readonly Run[];
  readonly warnings: readonly string[];
}

async function lossesOf({ workbook, store }: Pane, run: Run): Promise<string[]> {
  const solutions = await workbook.readSheets(run.solutions.map(({ sheet }) => sheet.name));
  const edited = solutions.filter(wasEdited).map(({ name }) => name);
  const formulas = await formulasReferringTo(workbook, run.sheets, store.get().contents?.sheets ?? []);
  const cells = listed(
    formulas.map(({ sheet, cell }) => `${sheet} ${cell}`),
    MOST_NAMED,
  );
  const plans = store.get().contents?.plans.flatMap(({ runId, name }) => (runId === run.id ? name : [])) ?? [];
  return [
    plans.length > 0 && `${listed(plans)} came from run ${run.run}. What was published stays.`,
    cells !== "" && `Your own formulas in ${cells} point at run ${run.run}, and would show #REF!.`,
    edited.length > 0 && `${listed(edited, MOST_NAMED)} ${edited.length === 1 ? "was" : "were"} edited by hand.`,
  ].filter((loss) => typeof loss === "string");
}

async function inspect(pane: Pane, ids: readonly string[]): Promise<Removal> {
  const runs = (await reread(pane)).runs.filter(({ id }) => ids.includes(id)).reverse();
  if (runs.length === 0) throw new Refusal("That run is no longer in the workbook.");
  const warnings: string[] = [];
  for (const run of runs) warnings.push(...(await lossesOf(pane, run)));
  return { runs, warnings };
}

/** "run 2", or "runs 1, 2 and 4". */
function runWords(runs: readonly Run[]): string {
  return `${runs.length === 1 ? "run" : "runs"} ${listed(
    runs.map(({ run }) => String(run)),
    MOST_NAMED,
  )}`;
}

function ask(pane: Pane, removal: Removal, preamble: string = ""): void {
  const { runs, warnings } = removal;
  confirm(pane, {
    title: `Remove ${runWords(runs)}?`,
    // The hidden sheets go too, but nobody has seen them.
    text: preamble + deletionWords(runs.flatMap(({ sheets }) => sheets).filter((sheet) => !isHiddenSheet(sheet))),
    warnings,
    answers: [{ label: "Remove", act: () => runJob(pane, "Removing the sheets…", () => remove(pane, removal)) }],
  });
}

/** Asks again if a co-author has edited or added one of the sheets while the question was open. */
async function remove(pane: Pane, agreed: Removal): Promise<Notice> {
  const now = await inspect(
    pane,
    agreed.runs.map(({ id }) => id),
  );
  const sheets = now.runs.flatMap((run) => run.sheets);
  const agreedIds = new Set(agreed.runs.flatMap((run) => run.sheets).map(({ id }) => id));
  if (sheets.some(({ id }) => !agreedIds.has(id)) || now.warnings.some((loss) => !agreed.warnings.includes(loss))) {
    ask(pane, now);
    return { intent: "quiet", text: "The run has changed meanwhile." };
  }
  await pane.workbook.removeSheets(sheets);
  await reread(pane);
  return {
    intent: "success",
    text: `${capitalised(runWords(now.runs))} ${now.runs.length === 1 ? "was" : "were"} removed.`,
  };
}

export function askToRemove(pane: Pane, runId: string): Promise<void> {
  return runJob(pane, READING, async () => {
    ask(pane, await inspect(pane, [runId]));
    return null;
  });
}

/** A renamed sheet, a copy or a what-if shows that somebody cares for a run, and an unfinished one may be being written. */
function isAsWritten({ run, solutions, unfinished }: Run): boolean {
  const isOriginal = ({ sheet, record }: Run["solutions"][number]): boolean =>
    sheet.name === solutionSheetName(run, record);
  return !unfinished && solutions.every(isOriginal);
}

/** Offers to remove the runs before the one in view that nobody has edited, published or referred to. */
export function askToRemoveEarlier(pane: Pane): Promise<void> {
  return runJob(pane, READING, async () => {
    const { runs } = await reread(pane);
    const earlier = runs.slice(runs.indexOf(shownRun(pane.store.get())!) + 1).reverse();
    const spare: Run[] = [];
    for (const run of earlier) if (isAsWritten(run) && (await lossesOf(pane, run)).length === 0) spare.push(run);
    if (spare.length === 0)
      return { intent: "success", text: "Every earlier run has been edited or is in use, so all stay." };
    const kept = earlier.filter((run) => !spare.includes(run));
    const preamble = kept.length > 0 ? `Edited or in use, and so kept: ${runWords(kept)}. ` : "";
    ask(pane, { runs: spare, warnings: [] }, preamble);
    return null;
  });
}

export function refreshFormulas(pane: Pane): Promise<void> {
  return runJob(pane, "Refreshing the formulas…", async () => {
    const contents = await reread(pane);
    // Ends the job if the inputs have gone.
    inputSheets(contents);
    return enterFormulasAnew(pane.workbook, contents);
  });
}
