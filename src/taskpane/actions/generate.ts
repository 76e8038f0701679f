import type { Options } from "../../model/options";
import type { Problem } from "../../model/problem";
import type { SolveResult } from "../../model/result";
import type { Inputs, Replan } from "../../report/inputs";
import type { Pane } from "../pane";
import type { Interruption } from "../solver/solver";
import type { Draft } from "../state/results-state";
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

function emptyHanded(pane: Pane, { status, problems }: SolveResult): Notice {
  pane.store.set({ draft: null, findings: { problems } });
  const text = status === "infeasible" ? "No assignment is possible as things stand." : "No assignment was found.";
  return { intent: "error", text };
}

/** The alternatives to a re-plan are the other smallest repairs, however alike they are. */
function forReplan(options: Options): Options {
  return { ...options, minDifference: options.minDifference ?? 1 };
}

async function solveAndWrite(pane: Pane, inputs: Inputs, from?: Replan): Promise<Notice> {
  const chosen = pane.store.get().settings.options;
  const options = from ? forReplan(chosen) : chosen;
  let draft: Draft = { inputs, options, from, result: NOTHING_YET };
  const keep = (result: SolveResult): void => pane.store.set({ draft: (draft = { ...draft, result }) });

  pane.store.set({ findings: null, draft });
  const request = { kind: "solve", department: inputs.department, options, from: from?.baseline } as const;
  const outcome = await askSolver(pane, "Looking for the best assignments…", request, keep);

  if (outcome.kind !== "done" && draft.result.solutions.length === 0) {
    pane.store.set({ draft: null });
    const intent = outcome.kind === "cancelled" ? "warning" : "error";
    return { intent, text: `${interruptionWords(outcome)} Nothing was written.` };
  }
  keep(outcome.kind === "done" ? outcome.answer : cutShort(draft.result, outcome));
  return draft.result.solutions.length > 0 ? writeDraft(pane, draft) : emptyHanded(pane, draft.result);
}

export function generate(pane: Pane): Promise<void> {
  return runJob(pane, READING, async () => solveAndWrite(pane, await freshInputs(pane)));
}

/** Generates with ties drawn anew. */
export function drawAgain(pane: Pane): Promise<void> {
  return runJob(pane, READING, async () => {
    await changeOptions(pane, { seed: pane.store.get().settings.options.seed + 1 });
    return solveAndWrite(pane, await freshInputs(pane));
  });
}

/** Generates the solutions that change the fewest people from a sheet as it now stands. */
export function replan(pane: Pane, sheetId: string): Promise<void> {
  return runJob(pane, READING, async () => {
    const { inputs, view, baseline } = await freshSolution(pane, sheetId);
    return solveAndWrite(pane, inputs, { name: view.sheet.name, baseline });
  });
}
