import { findCourse, findInstructor } from "../../input/lookup";
import type { Department } from "../../model/department";
import type { Options } from "../../model/options";
import type { Problem } from "../../model/problem";
import type { SolveResult, WhyAnswer } from "../../model/result";
import { metricOf } from "../../model/scores";
import type { Solution } from "../../model/solution";
import { violations } from "../../model/validity";
import { changesBetween } from "../../report/changes";
import { describeWhatIfSheets } from "../../report/run";
import { secondsToSolve } from "../clock";
import { optionsOf } from "../flags";
import { solutionFields } from "../json";
import { type LoadedInputs, loadInputs, loadSolution } from "../load";
import { EXIT, type Outcome, Refusal } from "../outcome";
import { checkOut, withOut } from "../save";
import { changeLines } from "../text/changes";

interface WhyFlags extends Partial<Options> {
  readonly instructor: string;
  readonly course: string;
  readonly solution?: string;
  readonly out?: string;
}

/** The solution that the question is asked of, if there is one. */
interface Start {
  readonly solution?: Solution;
  readonly status?: SolveResult["status"];
  readonly problems: readonly Problem[];
}

export const NO_ANSWER = { possible: null, metricBefore: null, metricAfter: null, changed: [], solution: null };

export async function why(files: readonly string[], flags: WhyFlags, startedAt: number): Promise<Outcome> {
  checkOut(flags.out, files, flags.solution);
  const options = optionsOf(flags);
  const inputs = loadInputs(files, options);
  const { department, understood } = inputs;
  const pair = findPair(department, flags);
  const secondsLeft = (): number => secondsToSolve(options.timeLimit, startedAt, inputs, 1, flags.out);
  const start = await startOf(department, options, flags.solution, secondsLeft() / 2);
  const opening = { text: [[understood]], problems: [...inputs.problems, ...start.problems] };
  if (!start.solution) {
    const verdict = "There is no valid solution to start from.";
    const fields = { ...NO_ANSWER, possible: start.status === "infeasible" ? false : null, verdict, understood };
    return { exit: EXIT.noValidSolution, fields, text: [[understood], [verdict]], problems: opening.problems };
  }
  const { whyNot } = await import("../../solve/why");
  const question = { ...pair, solution: start.solution, isBest: start.status === "optimal", seconds: secondsLeft() };
  const answer = await whyNot(department, options, question);
  return withOut({ ...answered(inputs, start.solution, answer), opening }, flags.out, {
    inputs,
    solutions: answer.solution ? [answer.solution] : [],
    describe: (identity, copies) => describeWhatIfSheets({ identity, inputs: copies, options, answer, ...pair }, []),
  });
}

function findPair(department: Department, flags: WhyFlags): { instructor: number; course: number } {
  const [instructor, course] = [findInstructor(department, flags.instructor), findCourse(department, flags.course)];
  if (typeof instructor === "number" && typeof course === "number") return { instructor, course };
  throw new Refusal([instructor, course].filter((found) => typeof found !== "number"));
}

async function startOf(
  department: Department,
  options: Options,
  source: string | undefined,
  seconds: number,
): Promise<Start> {
  if (source !== undefined) {
    const { solution, problems } = loadSolution(source, department, options);
    // A solution in mid-edit may still be asked about.
    const broken = violations(department, solution, options).map((p): Problem => ({ ...p, severity: "warning" }));
    return { solution, problems: [...broken, ...problems] };
  }
  const { solve } = await import("../../solve/solve");
  const { status, solutions, problems } = await solve(department, { ...options, count: 1 }, { seconds });
  return { solution: solutions.at(0)?.solution, status, problems };
}

function answered({ department, understood }: LoadedInputs, before: Solution, answer: WhyAnswer): Outcome {
  const { possible, metricBefore, metricAfter, verdict, solution, smallestChange, problems } = answer;
  const { alreadyTeaches = false, wishCost = null, reoptimisingGain = null } = answer;
  const fieldsOf = (after: Solution | null, { changed, proven }: Pick<WhyAnswer, "changed" | "proven">): object => ({
    changed: changed.map((i) => department.instructors[i].name),
    changes: after ? changesBetween(department, before, after) : [],
    solution: after && { proven, ...solutionFields(department, after) },
  });
  const way = (title: string, after: Solution | null | undefined): string[] =>
    after && !alreadyTeaches
      ? [`${title}: metric ${metricOf(department, after)}`, ...changeLines(department, "the plan", before, after)]
      : [];
  return {
    exit: solution ? EXIT.done : EXIT.noValidSolution,
    fields: {
      ...{ possible, metricBefore, metricAfter, verdict, understood, alreadyTeaches, wishCost, reoptimisingGain },
      ...fieldsOf(solution, answer),
      smallestChange: smallestChange && fieldsOf(smallestChange.solution, smallestChange),
    },
    text: [[verdict], way("The smallest change", smallestChange?.solution), way("The best plan with it", solution)],
    problems,
  };
}
