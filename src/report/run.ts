import { fingerprintOf } from "../input/fingerprint";
import type { Grid } from "../model/grid";
import type { RankedSolution } from "../model/result";
import { metricOf, weightOf } from "../model/scores";
import { type Baseline, type Solution, toAssignments } from "../model/solution";
import { planScore } from "../model/wishes";
import { capitalised, scoreName } from "../solve/explain/phrases";
import { markOf, type RunFacts, storableNotes } from "./record";
import { solutionSheetName } from "./runs";
import { gridOf, isFormula, type SheetDescription } from "./sheet";
import { listEntries } from "./solution/entries";
import { LABELS } from "./solution/layout";
import { type Page, sharedPage } from "./solution/page";
import { describeSolution } from "./solution/solution-sheet";
import { priceOf, type Run, type Setting } from "./solved-run";
import { atOnce, type Steps } from "./steps";
import { describeSummary } from "./summary/summary-sheet";
import { proofWords, solutionLabel } from "./wording";

export type { Run };

interface WhatIf extends Setting {
  /** Such as "Ines teaches GEO 110". */
  readonly wish: string;
  readonly before: Solution;
  readonly solution: Solution;
  readonly proven: boolean;
  /** In a re-plan: the run's Baseline sheet, whole. */
  readonly baseline?: Grid;
}

/** What the sheets that are written together share. */
interface Batch {
  readonly record: RunFacts;
  pageOf(solution: Solution): Page;
  tablesSheet(): SheetDescription;
}

/** Once a run has this many formulas, its further sheets get only their lists. More would make the workbook crawl. */
const MOST_FORMULAS = 200_000;

function* batchOf(setting: Setting, tablesName: string, solutions: readonly Solution[]): Steps<Batch> {
  const { identity, inputs, options, from } = setting;
  const record = {
    run: identity.run,
    id: identity.id,
    options,
    inputs: fingerprintOf(inputs.department),
    from: from?.name,
  };
  const shared = yield* sharedPage(tablesName, setting, solutions);
  return {
    record,
    pageOf: (solution) => ({ ...shared, solution, entries: listEntries(inputs.department, solution) }),
    tablesSheet: () => ({ ...shared.tables.sheet.describe(), mark: markOf({ ...record, role: "tables" }, 0) }),
  };
}

/** What a re-plan started from, as a plain list. Its own sheet may be edited or deleted later. */
function describeBaseline({ inputs }: Run, { solution, lapsed }: Baseline, record: RunFacts): SheetDescription {
  const rows = [...toAssignments(inputs.department, solution), ...lapsed].map(
    ({ instructor, course, term = null, section = null, load }) => [instructor, course, term, section, load],
  );
  return {
    name: `Run ${record.run} Baseline`,
    rows: [[], [LABELS.name, LABELS.course, LABELS.term, LABELS.section, LABELS.load], ...rows],
    mark: markOf({ ...record, role: "baseline" }, 0),
    hidden: true,
  };
}

/** A sheet for each solution, the summary, and the hidden sheets. */
export function* runSteps(run: Run): Steps<SheetDescription[]> {
  const { solutions } = run.result;
  const batch = yield* batchOf(
    run,
    `Run ${run.identity.run} Tables`,
    solutions.map(({ solution }) => solution),
  );
  yield;
  const sheets: SheetDescription[] = [];
  const baseline = run.from && describeBaseline(run, run.from.baseline, batch.record);
  let formulas = 0;
  for (const ranked of solutions) {
    const { solution, rank, metric, score, weight, proven, gap, aims } = ranked;
    const [label, price] = [solutionLabel(ranked), priceOf(run, ranked)];
    const sheet = yield* describeSolution(batch.pageOf(solution), {
      name: solutionSheetName(run.identity.run, ranked),
      record: { ...batch.record, role: "solution", rank, label, metric, score, weight, proven, gap, aims, price },
      standing: standingOf(run, ranked),
      inputs: run.inputs.sheets,
      baseline: baseline && gridOf(baseline),
      sheetCount: solutions.length,
      live: formulas < MOST_FORMULAS,
    });
    formulas += sheet.rows.reduce((sum, row) => sum + row.filter(isFormula).length, 0);
    sheets.push(sheet);
    yield;
  }
  if (baseline) sheets.push(baseline);
  sheets.push(
    yield* describeSummary(run, { ...batch.record, role: "summary", notes: storableNotes(run.result.problems) }),
  );
  yield;
  return solutions.length > 0 ? [...sheets, batch.tablesSheet()] : sheets;
}

export function describeRun(run: Run): SheetDescription[] {
  return atOnce(runSteps(run));
}

function standingOf(run: Run, ranked: RankedSolution): [string, string] {
  const proof = proofWords(ranked, run.options, run.from !== undefined);
  if (!ranked.aims?.length) return ["Rank", `${ranked.rank} of ${run.result.solutions.length}, ${proof}`];
  return ["Aim", `${[solutionLabel(ranked), priceOf(run, ranked)].filter(Boolean).join(": ")}. ${capitalised(proof)}.`];
}

/**
 * The solution that answers a "why not?", as one more sheet of the run that was asked. It brings hidden tables of its
 * own, since the inputs may have changed since that run.
 */
export function describeWhatIfSheets(whatIf: WhatIf, takenNames: readonly string[]): SheetDescription[] {
  const { department, sheets } = whatIf.inputs;
  const { wish, before, solution, proven, options } = whatIf;
  const was = `Before, the ${scoreName(department)} was ${planScore(department, before, options)}.`;
  const scores = {
    metric: metricOf(department, solution),
    score: planScore(department, solution, options),
    weight: weightOf(department, solution),
    proven,
  };
  const [name, tablesName] = whatIfNames(whatIf.identity.run, takenNames);
  const batch = atOnce(batchOf(whatIf, tablesName, [solution]));
  const steps = describeSolution(batch.pageOf(solution), {
    name,
    record: { ...batch.record, role: "what-if", rank: 0, label: `If ${wish}`, ...scores },
    standing: ["What if", `${wish}${proven ? "" : " (not proven best)"}. ${was}`],
    inputs: sheets,
    baseline: whatIf.baseline,
    sheetCount: 1,
    live: true,
  });
  return [atOnce(steps), batch.tablesSheet()];
}

function whatIfNames(run: number, takenNames: readonly string[]): string[] {
  const taken = new Set(takenNames.map((name) => name.toLowerCase()));
  for (let number = 1; ; number++) {
    const names = ["", " Tables"].map((suffix) => `Run ${run} What if ${number}${suffix}`);
    if (!names.some((name) => taken.has(name.toLowerCase()))) return names;
  }
}
