import { capacityOf, type Department, halvesOf } from "../../../model/department";
import type { Solution, Teaching } from "../../../model/solution";
import { ProgramBuilder, type Term, times } from "../../integer-search/program";
import { Requirements } from "../../draft/requirements";

/** The variables of the integer program; docs/model.md has the mathematics. Amounts are half-sections. */
export interface Model {
  readonly department: Department;
  readonly builder: ProgramBuilder;
  /** y: 1 if the course runs. */
  readonly runs: readonly number[];
  /** x, by instructor and then course. Pairs that are not here go through the pool. */
  readonly teaches: readonly ReadonlyMap<number, number>[];
  /** u and v: what each instructor gives to the pool, and each course takes from it. */
  readonly givesToPool: readonly number[];
  readonly takesFromPool: readonly number[];
  readonly load: readonly number[];
  /** By instructor, for criteria to fill: a variable that can be 1 only if they teach exactly this. */
  readonly keeps: Map<number, { readonly teaching: Teaching; readonly variable: number }>;
}

/** The courses for which an instructor gets a variable of their own. */
function namedCourses(
  department: Department,
  requirements: Requirements,
  i: number,
  known: readonly Solution[],
): number[] {
  const named = new Set([
    ...department.instructors[i].places.keys(),
    ...requirements.ruledPairs[i].keys(),
    ...known.flatMap((solution) => [...solution[i].keys()]),
  ]);
  // The pool saves little when half the courses are named, and would often offer one of those again.
  return 2 * named.size >= department.courses.length ? [...department.courses.keys()] : [...named];
}

function loadsAddUp({ builder, teaches, givesToPool, load }: Model): void {
  teaches.forEach((own, i) => builder.balance([...times(1, own.values()), [givesToPool[i], 1], [load[i], -1]]));
}

/** A CDC always runs, so this also says that it is fully staffed. */
function coursesAreAllOrNothing({ department, builder, runs, teaches, takesFromPool }: Model): void {
  const staff: Term[][] = department.courses.map((course, c) => [
    [takesFromPool[c], 1],
    [runs[c], -halvesOf(course)],
  ]);
  for (const own of teaches) for (const [c, x] of own) staff[c].push([x, 1]);
  for (const terms of staff) builder.balance(terms);
}

/** Without this, the relaxation lets somebody give all they have to an elective that half runs. */
function nobodyTeachesWhatDoesNotRun({ department, builder, runs, teaches }: Model): void {
  for (const own of teaches) {
    for (const [c, x] of own) {
      const most = builder.upper[x];
      if (builder.lower[runs[c]] === 1 || most === 0 || most === halvesOf(department.courses[c])) continue;
      builder.atMost(
        [
          [x, 1],
          [runs[c], -most],
        ],
        0,
      );
    }
  }
}

function poolIsBalanced({ builder, givesToPool, takesFromPool }: Model): void {
  builder.balance([...times(1, givesToPool), ...times(-1, takesFromPool)], "hub");
}

/** Sections come in pairs of halves, so an odd capacity wastes one. */
function oddCapacityWastesAHalf({ department, builder, load }: Model): void {
  const capacity = capacityOf(department);
  if (capacity % 2 === 1) builder.atMost(times(1, load), capacity - 1);
}

const CONSTRAINTS = [
  loadsAddUp,
  coursesAreAllOrNothing,
  nobodyTeachesWhatDoesNotRun,
  poolIsBalanced,
  oddCapacityWastesAHalf,
];

/** Constraints 1 to 3 and the rules. The pairs of the `known` solutions get variables of their own. */
export function buildModel(department: Department, known: readonly Solution[]): Model {
  const { instructors, courses } = department;
  const requirements = new Requirements(department);
  const builder = new ProgramBuilder();
  // These come first so that they are branched on first: once they are whole, the rest is a transportation problem.
  const runs = courses.map((_, c) => builder.variable(Number(requirements.mustRun[c]), Number(requirements.mayRun[c])));
  const teaches = instructors.map((_, i) => {
    const named = namedCourses(department, requirements, i, known).map((c) => {
      const { least, most } = requirements.range(i, c);
      return [c, builder.variable(least, most)] as const;
    });
    return new Map(named);
  });
  const model: Model = {
    department,
    builder,
    runs,
    teaches,
    givesToPool: instructors.map(({ category }, i) =>
      builder.variable(0, teaches[i].size < courses.length ? category : 0),
    ),
    takesFromPool: courses.map((course, c) =>
      builder.variable(0, teaches.some((own) => !own.has(c)) ? halvesOf(course) : 0),
    ),
    load: instructors.map(({ category }) => builder.variable(0, category)),
    keeps: new Map(),
  };
  for (const constraint of CONSTRAINTS) constraint(model);
  return model;
}

/** The load variables of those who are not on leave. */
export function activeLoads({ department, load }: Model): number[] {
  return load.filter((_, i) => department.instructors[i].category > 0);
}
