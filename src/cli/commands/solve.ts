import { minDifferenceOf, type Options } from "../../model/options";
import type { Problem } from "../../model/problem";
import { AIMS, type SolveResult } from "../../model/result";
import { changesBetween } from "../../report/changes";
import { describeRun } from "../../report/run";
import { secondsToSolve } from "../clock";
import { finishedTerms, optionsOf } from "../flags";
import { solutionFields } from "../json";
import { loadInputs, loadReplan } from "../load";
import { EXIT, type Outcome, refusal } from "../outcome";
import { checkOut, withOut } from "../save";
import { distinctions, resultParagraphs } from "../text/solutions";

interface SolveFlags extends Partial<Options> {
  readonly from?: string;
  readonly out?: string;
  readonly json?: boolean;
}

export async function solve(files: readonly string[], flags: SolveFlags, startedAt: number): Promise<Outcome> {
  checkOut(flags.out, files, flags.from);
  if (flags.from === undefined && (flags.finished || flags.keepAssignments)) {
    const flag = flags.finished ? "--finished" : "--keep-assignments";
    throw refusal("usage", `${flag} is for a re-plan.`, "Give --from the solution to start from.");
  }
  const inputs = loadInputs(files, flags);
  const { department, understood } = inputs;
  const options = { ...optionsOf(flags), finished: finishedTerms(department, flags) };
  const from = flags.from === undefined ? undefined : loadReplan(flags.from, department);
  const solver = await import("../../solve/solve");
  const count = options.tradeoffs ? AIMS.length : options.count;
  const hooks = {
    from: from?.baseline,
    seconds: secondsToSolve(options.timeLimit, startedAt, inputs, count, flags.out),
  };
  const found = await solver.solve(department, options, hooks);
  const result = { ...found, problems: [...found.problems, ...(from?.problems ?? [])] };

  const summaries = distinctions(department, result.solutions, options);
  const solutions = result.solutions.map((ranked, at) => ({
    ...{ rank: ranked.rank, proven: ranked.proven, gap: ranked.gap, aims: ranked.aims },
    summary: summaries[at],
    ...solutionFields(department, ranked.solution, options),
    changes: from && changesBetween(department, from.baseline, ranked.solution),
  }));
  const minDifference = minDifferenceOf(options, department.instructors.length);
  const outcome: Outcome = {
    exit: solutions.length > 0 ? EXIT.done : EXIT.noValidSolution,
    fields: { status: result.status, understood, options: { ...options, minDifference }, solutions },
    opening: { text: [[understood]], problems: inputs.problems },
    text: flags.json ? [] : resultParagraphs(department, options, result, from),
    problems: [...result.problems, ...unstaffedHint(result)],
  };
  return withOut(outcome, flags.out, {
    inputs,
    solutions: result.solutions.map(({ solution }) => solution),
    describe: (identity, copies) => describeRun({ identity, inputs: copies, options, result, from }),
  });
}

function unstaffedHint({ unstaffedWouldHelp }: SolveResult): Problem[] {
  const message = "With --allow-unstaffed there is a solution, which lists the sections to hire for.";
  return unstaffedWouldHelp ? [{ severity: "note", code: "unstaffed-would-help", message }] : [];
}
