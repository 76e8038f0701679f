import { type Department, halvesOf, isElective } from "../../model/department";

/** Half-sections, both ends included. Empty when rules contradict each other. */
export interface Range {
  readonly least: number;
  readonly most: number;
}

/** The rules, turned into limits that every method can look up. */
export class Requirements {
  /** For each instructor, the courses that a rule ties them to or keeps them from. */
  readonly ruledPairs: Map<number, Range>[];
  /** CDCs, and the electives that a rule makes run. */
  readonly mustRun: boolean[];
  readonly mayRun: boolean[];

  constructor(private readonly department: Department) {
    this.ruledPairs = department.instructors.map(() => new Map());
    this.mustRun = department.courses.map((course) => !isElective(course));
    this.mayRun = department.courses.map(() => true);
    for (const { kind, instructor, course, halves } of department.rules) {
      if (kind === "must") this.mustRun[course] = true;
      if (instructor === undefined) {
        if (kind === "never") this.mayRun[course] = false;
        continue;
      }
      const { least, most } = this.range(instructor, course);
      this.ruledPairs[instructor].set(
        course,
        kind === "never"
          ? { least, most: 0 }
          : { least: Math.max(least, halves ?? 1), most: Math.min(most, halves ?? most) },
      );
    }
  }

  /** How much of a course an instructor may teach. */
  range(instructor: number, course: number): Range {
    const { instructors, courses } = this.department;
    const ruled = this.ruledPairs[instructor].get(course);
    return ruled ?? { least: 0, most: Math.min(instructors[instructor].category, halvesOf(courses[course])) };
  }
}
