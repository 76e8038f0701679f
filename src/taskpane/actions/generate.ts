import { readBaseline } from "../../input/solutions/read-solution";
import type { Department } from "../../model/department";
import type { Options } from "../../model/options";
import type { Problem } from "../../model/problem";
import type { SolveResult } from "../../model/result";
import type { Replan } from "../../report/inputs";
import type { Pane } from "../pane";
import type { Interruption, Outcome } from "../solver/solver";
import type { Contents } from "../state/contents";
import type { Attempt, Draft, ReplanStart } from "../state/results-state";
import { shownRun } from "../state/selectors";
import type { Notice } from "../state/state";
import { askSolver, interruptionWords } from "./ask-solver";
import { changeOptions } from "./change-settings";
import { freshInputs, READING } from "./inputs";
import { Refusal, runJob } from "./job";
import { writeDraft } from "./write-run";

const NOTHING_YET: SolveResult = { status: "none-found", solutions: [], problems: [] };

function cutShort(soFar: SolveResult, interruption: Interruption): SolveResult {
  const isChosen = interruption.kind === "cancelled";
  const note: Problem = {
    severity: isChosen ? "note" : "warning",
    code: interruption.kind,
    message: `${isChosen ? "The search was stopped early." : interruptionWords(interruption)} These are the best solutions found until then.`,
  };
  return { ...soFar, problems: [...soFar.problems, note] };
}

/** What a search leaves, however it ended. Solutions that were on screen are never taken away. */
function resultOf(outcome: Outcome<SolveResult>, soFar: SolveResult): SolveResult {
  if (outcome.kind !== "done") return cutShort(soFar, outcome);
  const { answer } = outcome;
  if (answer.solutions.length > 0 || soFar.solutions.length === 0) return answer;
  return cutShort(soFar, { kind: "crashed", reason: answer.problems[0]?.message ?? answer.status });
}

/** The pane shows the failure itself, with its causes, so the notice is only read out. */
function emptyHanded(pane: Pane, attempt: Attempt, result: SolveResult): Notice {
  const words =
    result.status === "infeasible" ? "No assignment is possible as things stand." : "No assignment was found.";
  pane.store.set({ failure: { words, attempt, result } });
  return { intent: "quiet", text: words };
}

function optionsFor(chosen: Options, { tradeoffs = false, from }: Attempt): Options {
  return {
    ...chosen,
    tradeoffs,
    // Each trade-off claims to be the best at something, which only the exact method can show.
    method: tradeoffs ? "ilp" : chosen.method,
    // The alternatives to a re-plan are the other smallest repairs, however alike they are.
    minDifference: chosen.minDifference ?? (from ? 1 : null),
    finished: from?.finished ?? [],
    keepAssignments: from !== undefined,
  };
}

async function readStart(pane: Pane, department: Department, { sheetId, name }: ReplanStart): Promise<Replan> {
  const known = pane.store.get().contents?.sheets.find(({ id }) => id === sheetId);
  const [sheet] = known ? await pane.workbook.readSheets([known.name]) : [];
  if (!sheet) throw new Refusal(`${name} is no longer in the workbook, so there is nothing to re-plan from.`);
  const { baseline, problems } = readBaseline(sheet, department);
  if (baseline) return { name, baseline };
  throw new Refusal(`${name} cannot be read. ${problems.find(({ severity }) => severity === "error")?.message}`);
}

/** The attempt that made the run in view. A re-plan of an earlier release kept only the name of its start. */
function shownAttempt({ store }: Pane): Attempt {
  const [run, sheets] = [shownRun(store.get()), store.get().contents?.sheets];
  if (run?.from === undefined) return { tradeoffs: run?.options.tradeoffs };
  const { id: sheetId = "" } = run.baseline ?? sheets?.find(({ name }) => name === run.from) ?? {};
  return { tradeoffs: run.options.tradeoffs, from: { sheetId, name: run.from, finished: run.options.finished } };
}

async function solveAndWrite(pane: Pane, attempt: Attempt = {}): Promise<Notice> {
  const inputs = await freshInputs(pane);
  const from = attempt.from && (await readStart(pane, inputs.department, attempt.from));
  const { settings, draft: unwritten } = pane.store.get();
  const options = optionsFor(settings.options, attempt);
  let draft: Draft = { inputs, options, from, result: NOTHING_YET };
  const keep = (result: SolveResult): void => pane.store.set({ draft: (draft = { ...draft, result }) });

  pane.store.set({ failure: null, showsSheets: false, draft });
  const request = { kind: "solve", department: inputs.department, options, from: from?.baseline } as const;
  const label = options.tradeoffs ? "Looking for the best at each aim…" : "Looking for the best assignments…";
  const outcome = await askSolver(pane, label, request, (soFar) => soFar.solutions.length > 0 && keep(soFar));

  const result = resultOf(outcome, draft.result);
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

/** Generates the best solution for each aim, in place of a ranking. Those of a re-plan are re-plans. */
export function showTradeoffs(pane: Pane): Promise<void> {
  return runJob(pane, READING, () => solveAndWrite(pane, { ...shownAttempt(pane), tradeoffs: true }));
}

/** Makes a run like the one in view, with ties drawn anew. */
export function drawAgain(pane: Pane): Promise<void> {
  return runJob(pane, READING, async () => {
    await changeOptions(pane, { seed: pane.store.get().settings.options.seed + 1 });
    return solveAndWrite(pane, shownAttempt(pane));
  });
}

/** A term that the last re-plan took as over is over still. */
function termsOver(contents: Contents | null): readonly string[] {
  return contents?.runs.find(({ from }) => from !== undefined)?.options.finished ?? [];
}

/** Re-plans from a sheet as it now stands. With several terms, it first asks which are over. */
export function askToReplan(pane: Pane, sheetId: string, knownAs?: string): Promise<void> {
  return runJob(pane, READING, async () => {
    const { terms } = (await freshInputs(pane)).department;
    const { contents } = pane.store.get();
    const name = knownAs ?? contents?.sheets.find(({ id }) => id === sheetId)?.name ?? "That sheet";
    if (terms.length < 2) return solveAndWrite(pane, { from: { sheetId, name, finished: [] } });
    pane.store.set({ pendingReplan: { sheetId, name, finished: termsOver(contents) } });
    return null;
  });
}

export function cancelReplan({ store }: Pane): void {
  store.set({ pendingReplan: null });
}

/** Generates the solutions that change the fewest people, and nothing in the terms that are over. */
export function replanFrom(pane: Pane, from: ReplanStart): Promise<void> {
  cancelReplan(pane);
  return runJob(pane, READING, () => solveAndWrite(pane, { from }));
}

/** Repeats an attempt that was impossible. Changed options stay so, since later runs would be impossible too. */
export function tryAgain(pane: Pane, attempt: Attempt, changes: Partial<Options> = {}): Promise<void> {
  return runJob(pane, READING, async () => {
    await changeOptions(pane, changes);
    return solveAndWrite(pane, attempt);
  });
}
