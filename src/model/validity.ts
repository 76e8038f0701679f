import { availability } from "./constraints/availability";
import type { Breach, Constraint, PersonalConstraint, Workload } from "./constraints/constraint";
import { listedOnly } from "./constraints/listed-only";
import { maxLoad } from "./constraints/max-load";
import { maxPreps } from "./constraints/max-preps";
import { minLoad } from "./constraints/min-load";
import { noClashes } from "./constraints/no-clashes";
import { nobodyIdle } from "./constraints/nobody-idle";
import { qualified } from "./constraints/qualified";
import { rules, withinRules } from "./constraints/rules";
import { staffing } from "./constraints/staffing";
import { wholeShares } from "./constraints/whole-shares";
import type { Department } from "./department";
import type { ValidityOptions } from "./options";
import type { Problem } from "./problem";
import { type Solution, staffing as staffedHalves } from "./solution";

function forEverybody(constraint: PersonalConstraint): Constraint {
  return ({ department, options, solution }) =>
    solution.flatMap((teaching, instructor) => constraint({ department, options, instructor, teaching }));
}

const LIMITS_OF_A_PERSON = [wholeShares, maxLoad, maxPreps, noClashes, availability, qualified, listedOnly];
const HARD = [staffing, ...LIMITS_OF_A_PERSON.map(forEverybody), rules];
/** These give way when no solution can keep them. */
const YIELDING = [minLoad, nobodyIdle].map(forEverybody);

const PERSONAL = [...LIMITS_OF_A_PERSON, withinRules];

/** Why an instructor may not have a teaching, whatever the others do and whatever is added to it. */
export function personalBreaches(workload: Workload): Breach[] {
  return PERSONAL.flatMap((constraint) => constraint(workload));
}

/** Whether there are no `personalBreaches`. */
export function mayHold(workload: Workload): boolean {
  return PERSONAL.every((constraint) => constraint(workload).length === 0);
}

type Check = (department: Department, solution: Solution, options?: ValidityOptions) => Breach[];

function checkOf(constraints: readonly Constraint[]): Check {
  return (department, solution, options = {}) => {
    const plan = { department, options, solution, staffed: staffedHalves(department, solution) };
    return constraints.flatMap((constraint) => constraint(plan));
  };
}

/** What no method may ever break: all but minimums and idleness. */
export const hardBreaches = checkOf(HARD);

/** Every constraint and rule that a solution breaks. None means that it is valid. */
export const breaches = checkOf([...HARD, ...YIELDING]);

export function problemOf({ code, words, source }: Breach): Problem {
  return { severity: "error", code, message: words(), ...source };
}

/** The `breaches` of a solution, in words. */
export function violations(department: Department, solution: Solution, options: ValidityOptions = {}): Problem[] {
  return breaches(department, solution, options).map(problemOf);
}
