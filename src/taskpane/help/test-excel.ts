import manifest from "../../../package.json";
import { aboutExcel, hasCellFunctions } from "../../excel/about";
import { counted } from "../../model/words";
import type { Workbook } from "../../workbook/workbook";
import { interruptionWords } from "../actions/ask-solver";
import type { Pane } from "../pane";
import { reasonOf } from "../reason";
import * as checks from "./checks";
import { describeTrial, isScratch } from "./scratch";
import { describeScratchRun } from "./scratch-run";

export interface TestReport {
  readonly passed: boolean;
  readonly verdict: string;
  /** To be copied. It holds nothing of the user's workbook. */
  readonly text?: string;
}

interface Result {
  readonly name: string;
  readonly outcome: "pass" | "FAIL" | "not run";
  readonly detail?: string;
}

const TRIAL = "Allot test";
const PATIENCE_MS = 15_000;
const FUNCTIONS_ANSWER = "The cell functions answer";
const NO_FUNCTIONS: Result = {
  name: FUNCTIONS_ANSWER,
  outcome: "not run",
  detail: "This Excel has none, so a solution's sheet uses Excel's own formulas.",
};

async function check(name: string, canRun: boolean, run: () => Promise<checks.WhatIsWrong>): Promise<Result> {
  if (!canRun) return { name, outcome: "not run" };
  const detail = await run().catch(reasonOf);
  return { name, outcome: detail === undefined ? "pass" : "FAIL", detail };
}

async function removeScratch(workbook: Workbook): Promise<checks.WhatIsWrong> {
  await workbook.removeSheets((await workbook.previewSheets()).filter(isScratch));
  const left = (await workbook.previewSheets()).filter(isScratch);
  return left.length > 0 ? `Please delete ${counted(left.length, "scratch sheet")}.` : undefined;
}

async function testSheets(setup: checks.TestSetup): Promise<Result[]> {
  const { workbook } = setup;
  const run = describeScratchRun();
  let notes: string[] = [];
  const added = await check("Sheets can be added", true, async () => {
    // An earlier test may have been cut short.
    await removeScratch(workbook);
    notes = await workbook.addSheets([describeTrial(TRIAL), ...run]);
    return undefined;
  });
  const hasSheets = added.outcome === "pass";
  const answer = hasCellFunctions()
    ? await check(FUNCTIONS_ANSWER, hasSheets, () => checks.functionsAnswer(setup, run))
    : NO_FUNCTIONS;
  const hasFunctions = answer.outcome === "pass";
  const spill = await check("Their results spill", hasFunctions, () => checks.functionsSpill(setup));
  const cap = await check("They take 9,998 cells", hasFunctions, () => checks.functionsTakeEnough(setup));
  return [
    added,
    await check("Formats are accepted", hasSheets, async () => notes[0]),
    await check("Text stays text", hasSheets, () => checks.textStaysText(setup)),
    await check("A run's formulas calculate", hasSheets, () => checks.formulasAgree(setup, run)),
    answer,
    spill,
    cap.outcome === "pass" ? { ...cap, detail: await checks.beyondTheCap(setup).catch(reasonOf) } : cap,
    await check("They follow an edit", hasFunctions, () => checks.functionsFollowEdits(setup)),
    await check("The scratch sheets are removed", hasSheets, () => removeScratch(workbook)),
  ];
}

async function testSolver({ solver }: Pick<Pane, "solver">): Promise<Result[]> {
  const probe = await solver({ kind: "probe" }, { signal: new AbortController().signal });
  const engines = probe.kind === "done" ? probe.answer.engines : [];
  const engine = (name: string): Promise<Result> =>
    check(`The engine ${name} solves`, probe.kind === "done", async () => {
      const found = engines.find((tried) => tried.name === name);
      return found ? found.error : "It was not tried.";
    });
  return [
    await check("The worker runs", true, async () => (probe.kind === "done" ? undefined : interruptionWords(probe))),
    await engine("glpk"),
    await engine("highs"),
  ];
}

/** Tries what the simulated Excel of the tests can only assume. */
export async function testExcel(
  pane: Pick<Pane, "workbook" | "solver">,
  patienceMs: number = PATIENCE_MS,
): Promise<TestReport> {
  const setup = { workbook: pane.workbook, trial: TRIAL, patienceMs };
  const results = [...(await testSheets(setup)), ...(await testSolver(pane))];
  const failed = results.filter(({ outcome }) => outcome === "FAIL").length;
  const tried = results.filter(({ outcome }) => outcome !== "not run").length;
  const verdict =
    failed === 0
      ? `All ${tried} checks passed.${results.includes(NO_FUNCTIONS) ? " This Excel has no cell functions, and Allot works without them." : ""}`
      : `${failed} of ${tried} checks failed. The report says which.`;
  const lines = results.map(({ name, outcome, detail }) => `${outcome}: ${name}.${detail ? ` ${detail}` : ""}`);
  const about = [`Allot ${manifest.version}`, aboutExcel(), globalThis.navigator?.userAgent ?? ""];
  return { passed: failed === 0, verdict, text: [...lines, "", ...about].join("\n") };
}
