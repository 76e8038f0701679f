import type { Options } from "../../model/options";
import { metricOf, weightOf } from "../../model/scores";
import { violations } from "../../model/validity";
import { departmentFields } from "../json";
import { loadInputs, loadSolution } from "../load";
import { EXIT, type Outcome } from "../outcome";

interface CheckFlags extends Partial<Options> {
  readonly solution?: string;
}

export function check(files: readonly string[], flags: CheckFlags): Outcome {
  const { department, understood, problems } = loadInputs(files);
  if (flags.solution === undefined) {
    const fields = { valid: true, metric: null, weight: null, understood, department: departmentFields(department) };
    return { exit: EXIT.done, fields, text: [[understood], ["The input has no errors."]], problems };
  }
  const { solution, ...read } = loadSolution(flags.solution, department);
  const broken = violations(department, solution, flags);
  const valid = broken.length === 0;
  const [metric, weight] = [metricOf(department, solution), weightOf(department, solution)];
  return {
    exit: valid ? EXIT.done : EXIT.noValidSolution,
    fields: { valid, metric, weight, understood, department: departmentFields(department) },
    text: [[understood], [`The solution is ${valid ? "valid" : "not valid"}. Metric ${metric}, weight ${weight}.`]],
    problems: [...broken, ...problems, ...read.problems],
  };
}
