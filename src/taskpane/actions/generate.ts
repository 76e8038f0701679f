import type { Options } from "../../model/options";
import type { Problem } from "../../model/problem";
import type { SolveResult } from "../../model/result";
import type { Pane } from "../pane";
import type { Interruption } from "../solver/solver";
import type { Attempt, Draft } from "../state/results-state";
import type { Notice } from "../state/state";
import { askSolver, interruptionWords } from "./ask-solver";
import { changeOptions } from "./change-settings";
import { freshInputs, READING } from "./inputs";
import { runJob } from "./job";
import { freshSolution } from "./solution";
import { writeDraft } from "./write-run";

const NOTHING_YET: SolveResult = { status: "none-found", solutions: [], problems: [] };

function cutShort(soFar: SolveResult, interruption: Interruption): SolveResult {
  const message = `${interruptionWords(interruption)} These are the best solutions found until then.`;
  const note: Problem = {
    severity: "warning",
    code: interruption.kind,
    message,
    remedy: "Generate again for the rest.",
  };
  return { ...soFar, problems: [...soFar.problems, note] };
}

/** The pane shows the failure itself, with its causes, so the notice is only read out. */
function emptyHanded(pane: Pane, attempt: Attempt, { status, problems, unstaffedWouldHelp }: SolveResult): Notice {
  const words = status === "infeasible" ? "No assignment is possible as things stand." : "No assignment was found.";
  pane.store.set({ findings: { problems, failure: { words, withHires: unstaffedWouldHelp ? attempt : undefined } } });
  return { intent: "quiet", text: words };
}

function optionsFor(chosen: Options, { tradeoffs = false, fromSheetId }: Attempt): Options {
  // Each trade-off claims to be the best at something, which only the exact method can show.
  if (tradeoffs) return { ...chosen, tradeoffs, method: "ilp" };
  // The alternatives to a re-plan are the other smallest repairs, however alike they are.
  return { ...chosen, tradeoffs, minDifference: chosen.minDifference ?? (fromSheetId ? 1 : null) };
}

async function startOf(pane: Pane, { fromSheetId }: Attempt): Promise<Pick<Draft, "inputs" | "from">> {
  if (!fromSheetId) return { inputs: await freshInputs(pane) };
  const { inputs, view, baseline } = await freshSolution(pane, fromSheetId);
  return { inputs, from: { name: view.sheet.name, baseline } };
}

async function solveAndWrite(pane: Pane, attempt: Attempt = {}): Promise<Notice> {
  const { inputs, from } = await startOf(pane, attempt);
  const { settings, draft: unwritten } = pane.store.get();
  const options = optionsFor(settings.options, attempt);
  let draft: Draft = { inputs, options, from, result: NOTHING_YET };
  const keep = (result: SolveResult): void => pane.store.set({ draft: (draft = { ...draft, result }) });

  pane.store.set({ findings: null, draft });
  const request = { kind: "solve", department: inputs.department, options, from: from?.baseline } as const;
  const label = options.tradeoffs ? "Looking for the best at each aim…" : "Looking for the best assignments…";
  const outcome = await askSolver(pane, label, request, keep);

  const result = outcome.kind === "done" ? outcome.answer : cutShort(draft.result, outcome);
  if (result.solutions.length > 0) {
    keep(result);
    return writeDraft(pane, draft);
  }
  // Solutions that could not be written make way only for other solutions.
  pane.store.set({ draft: unwritten });
  if (outcome.kind === "done") return emptyHanded(pane, attempt, result);
  const intent = outcome.kind === "cancelled" ? "warning" : "error";
  return { intent, text: `${interruptionWords(outcome)} Nothing was written.` };
}

export function generate(pane: Pane): Promise<void> {
  return runJob(pane, READING, () => solveAndWrite(pane));
}

/** Generates the best solution for each aim, in place of a ranking. */
export function showTradeoffs(pane: Pane): Promise<void> {
  return runJob(pane, READING, () => solveAndWrite(pane, { tradeoffs: true }));
}

/** Generates the solutions that change the fewest people from a sheet as it now stands. */
export function replan(pane: Pane, fromSheetId: string): Promise<void> {
  return runJob(pane, READING, () => solveAndWrite(pane, { fromSheetId }));
}

/** Generates with ties drawn anew. */
export function drawAgain(pane: Pane): Promise<void> {
  return runJob(pane, READING, async () => {
    await changeOptions(pane, { seed: pane.store.get().settings.options.seed + 1 });
    return solveAndWrite(pane);
  });
}

/** Repeats an attempt that was impossible. The option stays on, since later runs would be impossible too. */
export function leaveUnstaffed(pane: Pane, attempt: Attempt): Promise<void> {
  return runJob(pane, READING, async () => {
    await changeOptions(pane, { allowUnstaffed: true });
    return solveAndWrite(pane, attempt);
  });
}
