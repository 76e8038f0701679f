import { minDifferenceOf, type Options } from "../../model/options";
import type { Baseline } from "../../model/solution";
import { objectiveOf } from "../criteria/objective";
import type { Draw } from "./draw";
import type { Task } from "./standings";

/** What the options ask of a department, in drawn order. */
export function taskOf(draw: Draw, options: Options, from?: Baseline): Task {
  const { department } = draw;
  return {
    department,
    objective: objectiveOf(department, options, from && draw.apply(from)),
    count: options.count,
    minDifference: minDifferenceOf(options, department.instructors.length),
    options,
    seed: options.seed,
  };
}
