import { type Department, halvesOf } from "../../model/department";
import { addHalves, emptySolution } from "../../model/solution";
import type { Requirements } from "./requirements";

/** A solution in the making, which starts with what the rules demand. */
export class Roster {
  readonly solution: Map<number, number>[];
  /** The half-sections that each instructor can still take, and that each course still lacks. */
  readonly room: number[];
  readonly vacancies: number[];

  constructor(
    department: Department,
    private readonly requirements: Requirements,
  ) {
    this.solution = emptySolution(department);
    this.room = department.instructors.map((instructor) => instructor.category);
    this.vacancies = department.courses.map(halvesOf);
    requirements.ruledPairs.forEach((ruled, instructor) => {
      for (const [course, { least }] of ruled) this.assign(instructor, course, least);
    });
  }

  /** Whether the rules let this pair grow. */
  allows(instructor: number, course: number): boolean {
    const ruled = this.requirements.ruledPairs[instructor].get(course);
    return !ruled || (this.solution[instructor].get(course) ?? 0) < ruled.most;
  }

  /** Adds half-sections, or takes them back if `halves` is negative. */
  assign(instructor: number, course: number, halves: number): void {
    addHalves(this.solution[instructor], course, halves);
    this.room[instructor] -= halves;
    this.vacancies[course] -= halves;
  }

  /** The vacancies of the courses that have to run, and 0 for the others. */
  requiredVacancies(): number[] {
    return this.vacancies.map((halves, course) => (this.requirements.mustRun[course] ? halves : 0));
  }
}
