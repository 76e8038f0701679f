import { findClasses, findInstructor, findTimes } from "../../input/lookup";
import type { Department } from "../../model/department";
import type { Options } from "../../model/options";
import type { Problem } from "../../model/problem";
import type { SolveResult } from "../../model/result";
import { metricOf } from "../../model/scores";
import type { Solution } from "../../model/solution";
import { violations, withFinishedTerms } from "../../model/validity";
import { planScore } from "../../model/wishes";
import { changesBetween } from "../../report/changes";
import { describeWhatIfSheets } from "../../report/run";
import { scoreName } from "../../solve/explain/phrases";
import { type Way, type WhyAnswer, type WhyWish, wishWords } from "../../solve/explain/why-question";
import { secondsToSolve } from "../clock";
import { finishedTerms, optionsOf } from "../flags";
import { solutionFields } from "../json";
import { type LoadedInputs, loadInputs, loadSolution } from "../load";
import { EXIT, type Outcome, Refusal, refusal } from "../outcome";
import { checkOut, withOut } from "../save";
import { changeLines } from "../text/changes";

interface WhyFlags extends Partial<Options> {
  readonly instructor: string;
  readonly course?: string;
  readonly time?: string;
  readonly solution?: string;
  readonly out?: string;
}

/** The solution that the question is asked of, if there is one. */
interface Start {
  readonly solution?: Solution;
  readonly status?: SolveResult["status"];
  readonly problems: readonly Problem[];
}

export const NO_ANSWER = {
  ...{ possible: null, metricBefore: null, metricAfter: null, scoreBefore: null, scoreAfter: null },
  ...{ changed: [], solution: null },
};

export async function why(files: readonly string[], flags: WhyFlags, startedAt: number): Promise<Outcome> {
  checkOut(flags.out, files, flags.solution);
  if (flags.finished?.length && flags.solution === undefined)
    throw refusal("usage", "--finished needs --solution, which says who taught what.");
  const inputs = loadInputs(files, optionsOf(flags));
  const { department, understood } = inputs;
  const options = { ...optionsOf(flags), finished: finishedTerms(department, flags) };
  const wish = findWish(department, flags);
  const secondsLeft = (): number => secondsToSolve(options.timeLimit, startedAt, inputs, 1, flags.out);
  const start = await startOf(department, options, flags.solution, secondsLeft() / 2);
  const opening = { text: [[understood]], problems: [...inputs.problems, ...start.problems] };
  const { solution: before } = start;
  if (!before) {
    const verdict = "There is no valid solution to start from.";
    const fields = { ...NO_ANSWER, possible: start.status === "infeasible" ? false : null, verdict, understood };
    return { exit: EXIT.noValidSolution, fields, text: [[understood], [verdict]], problems: opening.problems };
  }
  const { whyNot } = await import("../../solve/why");
  const question = { ...wish, solution: before, isBest: start.status === "optimal", seconds: secondsLeft() };
  const answer = await whyNot(department, options, question);
  const { best } = answer;
  return withOut({ ...answered(inputs, options, before, answer), opening }, flags.out, {
    inputs,
    solutions: best ? [best.solution] : [],
    describe: (identity, copies) =>
      describeWhatIfSheets(
        { identity, inputs: copies, options, wish: wishWords(department, wish), before, ...best! },
        [],
      ),
  });
}

/** "at 8am", "on Fridays" or "before 10", as it reads after "teaches nothing". */
function whenWords(typed: string): string {
  const [, term, time] = /^(?:([^\d:]+(?: \d{4})?):)?\s*(.*)$/s.exec(typed.trim())!;
  const prepositions: [RegExp, string][] = [
    [/^(before|after|at|on|in|from|until|between)\b/i, ""],
    [/^(\d|noon)/i, "at "],
    [/^(morning|afternoon|evening)/i, "in the "],
  ];
  return `${prepositions.find(([start]) => start.test(time))?.[1] ?? "on "}${time}${term ? ` in ${term}` : ""}`;
}

function findWish(department: Department, { instructor: name, course: code, time }: WhyFlags): WhyWish {
  if (code === undefined && time === undefined) throw refusal("usage", "Give --course, or else --time.");
  const instructor = findInstructor(department, name);
  const found = time === undefined ? findClasses(department, code!) : findTimes(department, time);
  if (typeof instructor !== "number" || "code" in found)
    throw new Refusal([instructor, found].flatMap((one) => (typeof one === "object" && "code" in one ? one : [])));
  if (Array.isArray(found)) return { instructor, times: found, when: whenWords(time!) };
  return { instructor, course: found.course, term: found.term, section: found.section };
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
    const broken = violations(
      withFinishedTerms(department, { solution }, options.finished, options),
      solution,
      options,
    );
    return { solution, problems: [...broken.map((one): Problem => ({ ...one, severity: "warning" })), ...problems] };
  }
  const { solve } = await import("../../solve/solve");
  const { status, solutions, problems } = await solve(department, { ...options, count: 1 }, { seconds });
  // Its hires are not those of the solution that answers the question.
  const solution = solutions.at(0)?.solution;
  return { solution, status, problems: solution ? problems.filter(({ code }) => code === "time-limit") : problems };
}

function answered(inputs: LoadedInputs, options: Options, before: Solution, answer: WhyAnswer): Outcome {
  const { department, understood } = inputs;
  const { possible, verdict, best, smallest, isGranted, price = null, reoptimisingGain = null } = answer;
  const nameOf = (instructor: number): string => department.instructors[instructor].name;
  const fieldsOf = ({ solution, proven, changed, payers }: Way): object => ({
    changed: changed.map(nameOf),
    changes: changesBetween(department, before, solution),
    worseOff: payers.map(({ instructor, losses }) => ({ instructor: nameOf(instructor), losses })),
    solution: { proven, ...solutionFields(department, solution, options) },
  });
  const linesOf = (title: string, way?: Way): string[] =>
    way && !isGranted
      ? [
          `${title}: ${scoreName(department)} ${way.score}`,
          ...changeLines(department, "the solution", before, way.solution),
        ]
      : [];
  const warnings = best?.warnings ?? [];
  return {
    exit: best ? EXIT.done : EXIT.noValidSolution,
    fields: {
      ...{ ...NO_ANSWER, possible, verdict, understood, alreadyTeaches: isGranted, wishCost: price, reoptimisingGain },
      ...{ metricBefore: metricOf(department, before), scoreBefore: planScore(department, before, options) },
      ...(best ? { metricAfter: best.metric, scoreAfter: best.score, ...fieldsOf(best) } : { changes: [] }),
      smallestChange: smallest && { ...fieldsOf(smallest), problems: smallest.warnings },
    },
    text: [
      [verdict],
      [...linesOf("The smallest change", smallest), ...(smallest?.warnings ?? []).map(({ message }) => message)],
      linesOf("The best solution with it", best),
    ],
    problems: [
      ...warnings.map((one) => (smallest ? { ...one, message: `In the best solution with it: ${one.message}` } : one)),
      ...answer.problems,
    ],
  };
}
