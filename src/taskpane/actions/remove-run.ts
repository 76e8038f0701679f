import type { Grid } from "../../model/grid";
import { listed } from "../../model/words";
import { markingOf } from "../../report/record";
import { wasEdited } from "../../report/solution/edited";
import type { Pane } from "../pane";
import type { Run } from "../state/contents";
import { reread } from "../sync/reread";
import { confirm, deletionWords } from "./confirm";
import { READING } from "./inputs";
import { Refusal, runJob } from "./job";

const MOST_NAMED = 8;

/** A run as it stood when the user was asked about it. */
interface Removal {
  readonly run: Run;
  readonly edited: readonly string[];
}

async function inspect(pane: Pane, runId: string): Promise<Removal> {
  const run = (await reread(pane)).runs.find(({ id }) => id === runId);
  if (!run) throw new Refusal("That run is no longer in the workbook.");
  const solutions = await pane.workbook.readSheets(run.solutions.map(({ sheet }) => sheet.name));
  return { run, edited: solutions.filter((sheet) => wasEdited(sheet)).map(({ name }) => name) };
}

function isTablesSheet(sheet: Grid): boolean {
  const marking = markingOf(sheet);
  return marking !== undefined && marking.state !== "other" && marking.record.role === "tables";
}

function ask(pane: Pane, removal: Removal): void {
  const { run, edited } = removal;
  const were = edited.length === 1 ? "was" : "were";
  confirm(pane, {
    title: `Remove run ${run.run}?`,
    // The hidden tables behind the formulas go too, but nobody has seen them.
    text: deletionWords(run.sheets.filter((sheet) => !isTablesSheet(sheet))),
    warnings: edited.length > 0 ? [`${listed(edited, MOST_NAMED)} ${were} edited by hand.`] : [],
    answers: [{ label: "Remove", act: () => removeRun(pane, removal) }],
  });
}

export function askToRemove(pane: Pane, runId: string): Promise<void> {
  return runJob(pane, READING, async () => {
    ask(pane, await inspect(pane, runId));
    return null;
  });
}

function goesFurther(now: Removal, agreed: Removal): boolean {
  const agreedIds = new Set(agreed.run.sheets.map(({ id }) => id));
  return (
    now.run.sheets.some(({ id }) => !agreedIds.has(id)) || now.edited.some((name) => !agreed.edited.includes(name))
  );
}

/** Asks again if a co-author has edited or added one of the run's sheets while the question was open. */
function removeRun(pane: Pane, agreed: Removal): Promise<void> {
  return runJob(pane, "Removing the sheets…", async () => {
    const now = await inspect(pane, agreed.run.id);
    if (goesFurther(now, agreed)) {
      ask(pane, now);
      return { intent: "quiet", text: "The run has changed meanwhile." };
    }
    await pane.workbook.removeSheets(now.run.sheets);
    await reread(pane);
    return { intent: "success", text: `Run ${now.run.run} was removed.` };
  });
}
