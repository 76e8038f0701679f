import { type Department, halvesOf, isElective } from "../src/model/department";
import { points } from "../src/model/scores";
import { halvesTaught, type Solution } from "../src/model/solution";
import { Deadline } from "../src/solve/deadline";
import type { Backend } from "../src/solve/engine/backend";
import { linear, ProgramBuilder, type Term, times } from "../src/solve/integer-search/program";

/** What an expert would write in an afternoon: a variable for every pair, the four constraints, and exclusions. */
export class PlainModel {
  private readonly builder = new ProgramBuilder();
  private readonly teaches: number[][];

  constructor(private readonly department: Department) {
    const { builder } = this;
    const { instructors, courses } = department;
    this.teaches = instructors.map(({ category }) =>
      courses.map((course) => builder.variable(0, Math.min(category, halvesOf(course)))),
    );
    instructors.forEach(({ category }, i) => {
      builder.atMost(times(1, this.teaches[i]), category);
      builder.atLeast(times(1, this.teaches[i]), Math.min(1, category));
    });
    courses.forEach((course, c) => {
      const staff = times(
        1,
        this.teaches.map((own) => own[c]),
      );
      if (isElective(course)) builder.equal([...staff, [builder.variable(0, 1), -halvesOf(course)]], 0);
      else builder.equal(staff, halvesOf(course));
    });
  }

  /** Somebody differs only if they lose some of a course or their load rises. */
  exclude(solution: Solution, minDifference: number): void {
    const { builder } = this;
    const changes = solution.map((teaching, i) => {
      const signs = [...teaching].map(([c, halves]) => {
        const [x, lost] = [this.teaches[i][c], builder.variable(0, 1)];
        builder.atMost(
          [
            [x, 1],
            [lost, builder.upper[x] - halves + 1],
          ],
          builder.upper[x],
        );
        return lost;
      });
      const [gained, differs] = [builder.variable(0, 1), builder.variable(0, 1)];
      builder.atLeast([...times(1, this.teaches[i]), [gained, -halvesTaught(teaching) - 1]], 0);
      builder.atLeast([...times(1, [...signs, gained]), [differs, -1]], 0);
      return differs;
    });
    builder.atLeast(times(1, changes), minDifference);
  }

  /** The solution with the best metric, or null if there is none or time ran out before it was proven. */
  best(backend: Backend, seconds: number): Solution | null {
    const { instructors, longestList } = this.department;
    const metric = this.teaches.flatMap((own, i) =>
      own.map((x, c): Term => [x, points(instructors[i].places.get(c), longestList)]),
    );
    const { point, finished } = backend.maximise(this.builder, linear(metric), seconds);
    if (!finished || !point) return null;
    return this.teaches.map(
      (own) => new Map(own.map((x, c) => [c, Math.round(point[x])] as const).filter(([, halves]) => halves > 0)),
    );
  }
}

/** As many of the `count` best solutions as the plain model proves in time. */
export function solvePlainly(
  backend: Backend,
  department: Department,
  count: number,
  minDifference: number,
  seconds: number,
): Solution[] {
  const deadline = new Deadline(seconds);
  const model = new PlainModel(department);
  const solutions: Solution[] = [];
  while (solutions.length < count && deadline.secondsLeft > 0) {
    const solution = model.best(backend, deadline.secondsLeft);
    if (!solution) break;
    solutions.push(solution);
    model.exclude(solution, minDifference);
  }
  return solutions;
}
