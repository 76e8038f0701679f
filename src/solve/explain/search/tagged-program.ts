import type { Department } from "../../../model/department";
import type { ValidityOptions } from "../../../model/options";
import { type Program, ProgramBuilder, reducedRow, type Row } from "../../integer-search/program";
import { availability, listedOnly, qualified } from "../../../model/constraints/catalogue";
import type { PairConstraint } from "../../../model/constraints/constraint";
import type { Formulation, PersonalRows, Reason } from "../../constraints/constraint";
import { grainOf, sharesOf } from "../../shares";
import { maxLoad } from "../../constraints/max-load";
import { maxPreps } from "../../constraints/max-preps";
import { noClashes } from "../../constraints/no-clashes";
import { withTotals } from "../../constraints/person-variables";
import { rules } from "../../constraints/rules";
import { classVariables, staffing } from "../../constraints/staffing";

function barring(constraint: PairConstraint): PersonalRows {
  return (formulation, { instructor, teaches }) => {
    for (const [k, x] of teaches) {
      for (const bound of constraint.bounds(formulation, instructor, k)) {
        const cells =
          constraint.cells?.(formulation.department, { ...bound, constraint, people: [instructor], classes: [k] }) ??
          [];
        formulation.require([[x, 1]], 0, 0, {
          constraint: constraint.name as Reason["constraint"],
          instructor,
          classes: [k],
          cells,
        });
      }
    }
  };
}

export interface TaggedRow extends Row {
  /** Absent on a row that only defines a variable. */
  readonly reason?: Reason;
}

export interface TaggedProgram extends Program {
  readonly rows: readonly TaggedRow[];
}

/**
 * Constraints 1 to 5 over all pairs, with nothing folded into bounds, so that any tagged row can be left out. It may be
 * confined to some classes: if it has no point then, the department has no solution.
 */
export function taggedProgram(
  department: Department,
  options: ValidityOptions,
  confinedTo: readonly number[] = [...department.classes.keys()],
): TaggedProgram {
  const builder = new ProgramBuilder();
  const tagged: TaggedRow[] = [];
  const formulation: Formulation = {
    ...{ department, options, builder, grain: grainOf(department) },
    require(terms, least, most, reason) {
      const row = reducedRow(terms, least, most);
      if (!builder.implies(row)) tagged.push({ ...row, reason });
    },
  };
  const classes = new Map(confinedTo.map((k) => [k, classVariables(formulation, k)]));
  const people = department.instructors.map((_, instructor) => {
    const teaches = new Map(confinedTo.map((k) => [k, builder.variable(0, sharesOf(department.classes[k]))]));
    return withTotals(formulation, { instructor, teaches, pooled: new Map() });
  });
  for (const rows of [maxLoad, maxPreps, noClashes, ...[availability, qualified, listedOnly].map(barring)]) {
    for (const person of people) rows(formulation, person);
  }
  rules(formulation, classes, people);
  staffing(formulation, classes, people, new Map());
  return { lower: builder.lower, upper: builder.upper, rows: [...builder.rows, ...tagged] };
}
