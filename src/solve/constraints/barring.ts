import type { PersonalConstraint } from "../../model/constraints/constraint";
import type { Department } from "../../model/department";
import type { PersonalRows, Reason } from "./constraint";

/** Rows that keep a person from each class of which any share breaks a constraint. */
export function barring(
  name: Reason["constraint"],
  constraint: PersonalConstraint,
  cellsOf: (department: Department, instructor: number, taught: number) => Reason["cells"],
): PersonalRows {
  return (formulation, { instructor, teaches }) => {
    const { department, options } = formulation;
    for (const [k, x] of teaches) {
      if (constraint({ department, options, instructor, teaching: new Map([[k, 2]]) }).length === 0) continue;
      const cells = cellsOf(department, instructor, k);
      formulation.require([[x, 1]], 0, 0, { constraint: name, instructor, classes: [k], cells });
    }
  };
}
