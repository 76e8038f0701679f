import type { Department } from "../../../model/department";
import type { ValidityOptions } from "../../../model/options";
import { taggedProgram } from "./tagged-program";
import type { Deadline } from "../../deadline";
import type { Engine } from "../../engine/engine";
import { Narrowing } from "./narrowing";

/** No program is built over more pairs of a person and a class. */
const MOST_PAIRS = 60_000;

/** The first of these sets of classes that is shown to conflict by itself. Null: the last of them can be staffed. */
export async function firstConflict(
  department: Department,
  options: ValidityOptions,
  sets: Iterable<readonly number[]>,
  engine: Engine,
  deadline: Deadline,
): Promise<Narrowing | null | "unknown"> {
  let isKnown = true;
  for (const classes of sets) {
    if (classes.length * department.instructors.length > MOST_PAIRS) return "unknown";
    deadline.check();
    const narrowing = new Narrowing(department, taggedProgram(department, options, classes), engine, () =>
      deadline.check(),
    );
    const conflicts = await narrowing.conflicts();
    if (conflicts) return narrowing;
    isKnown = conflicts !== null;
  }
  return isKnown ? null : "unknown";
}
