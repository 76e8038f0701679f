import { type Bound, classesIn, type Described, type Reason, type Sum } from "../../../model/constraints/constraint";
import { constraintsOf, limitsOf, sharedLimitsOf } from "../../../model/constraints/limits-of";
import { type Department, isElective } from "../../../model/department";
import type { ValidityOptions } from "../../../model/options";
import { classesWords } from "../../../model/words";
import { coefficientsOf } from "../../criteria/criterion";
import { type Program, ProgramBuilder, reducedRow, type Row } from "../../integer-search/program";
import { addStaffing, classVariables, type RowParts, rowsOf, sharedRowsOf, SumWriter } from "../../pairs/rows";
import { sharesOf } from "../../shares";

export interface TaggedRow extends Row {
  /** Absent on a row that only defines a variable. */
  readonly reason?: Reason;
}

export interface TaggedProgram extends Program {
  readonly rows: readonly TaggedRow[];
}

/** That a required class runs. */
export const STAFFING: Described = {
  name: "staffing",
  code: "cdc-staffing",
  breach: (department, { classes }) => `${classesWords(department, classes)} is not staffed.`,
  fact: (department, { classes }) => ({ words: `${classesWords(department, classes)} is required` }),
  cells: ({ classes }, { classes: [k] }) => [classes[k].source, classes[k].origins?.sections],
};

/**
 * Every constraint over all pairs, with nothing folded into bounds, so that any tagged row can be left out. It may be
 * confined to some classes: if it has no point then, the department has no solution.
 */
export function taggedProgram(
  department: Department,
  options: ValidityOptions,
  confinedTo: readonly number[] = [...department.classes.keys()],
): TaggedProgram {
  const builder = new ProgramBuilder();
  const formulation = { department, options, builder };
  const classes = new Map(confinedTo.map((k) => [k, classVariables(formulation, k)]));
  const people = department.instructors.map(
    () => new Map(confinedTo.map((k) => [k, builder.variable(0, sharesOf(department.classes[k]))])),
  );
  const writers = people.map((teaches) => new SumWriter(formulation, teaches));
  const tagged: TaggedRow[] = [];
  /** A limit on classes outside the program can ask for nothing, and holds only if those cannot lower its sum. */
  const add = (
    limit: Bound,
    sum: Sum,
    about: Pick<Reason, "constraint" | "people">,
    rows: (bound: Bound) => RowParts[],
  ): void => {
    const { least, most, term, when, rule } = limit;
    const all = classesIn(sum);
    const present = all.filter((k) => classes.has(k));
    if (present.length < all.length && coefficientsOf(sum).some((coefficient) => coefficient < 0)) return;
    for (const parts of rows(present.length < all.length ? { most } : limit)) {
      const row = reducedRow(...parts);
      if (!builder.implies(row))
        tagged.push({ ...row, reason: { ...about, least, most, term, when, rule, classes: present } });
    }
  };

  for (const constraint of constraintsOf(formulation)) {
    const { name } = constraint;
    const among =
      constraint.scope === "teaching" && !constraint.isHereditary ? [...department.classes.keys()] : confinedTo;
    writers.forEach((writer, i) => {
      for (const limit of limitsOf(formulation, constraint, i, among))
        add(limit, limit.sum, { constraint, people: [i] }, (bound) =>
          rowsOf(name, bound, limit.sum, (side) => writer.terms(limit.sum, side)),
        );
    });
    for (const limit of sharedLimitsOf(formulation, constraint)) {
      const { parts } = limit;
      const about = { constraint, people: parts.flatMap(({ instructor }) => instructor ?? []) };
      add(
        limit,
        parts.flatMap(({ sum }): Sum => sum),
        about,
        (bound) => sharedRowsOf(formulation, name, { ...bound, parts }, classes, writers),
      );
    }
  }
  for (const [k, { runs }] of classes) {
    const reason = { constraint: STAFFING, people: [], classes: [k], least: 1, most: 1 };
    // A finished class is held by the people who taught it.
    if (!isElective(department.classes[k]) && !department.classes[k].taughtBy)
      tagged.push({ ...reducedRow([[runs, 1]], 1, 1), reason });
    if (department.classes[k].taughtBy?.size === 0) builder.upper[runs] = 0;
  }
  addStaffing(formulation, classes, people);
  return { lower: builder.lower, upper: builder.upper, rows: [...builder.rows, ...tagged] };
}
