import type { Department } from "../../../model/department";
import type { ValidityOptions } from "../../../model/options";
import { type Moment, momentsOf } from "../../constraints/moments";
import { mostShares } from "../most-shares";
import type { Item } from "./best-schedule";
import type { Choices } from "./choices";

/** Classes that stand together: a course, or all those whose course does not matter. */
interface Group {
  readonly course?: number;
  readonly classes: readonly number[];
}

const NO_MOMENTS: readonly number[] = [];

/** Lays out what a person could take, in an order that puts classes which clash side by side. */
export class Items {
  private readonly moments: readonly (readonly number[])[];
  private readonly byTime: readonly number[];
  private readonly byCourse: readonly Group[];
  /** By instructor and class, the most shares. */
  private readonly room: Uint8Array[] = [];
  private readonly coursesOf: (readonly Group[])[] = [];

  constructor(
    private readonly department: Department,
    private readonly options: ValidityOptions,
  ) {
    const numbers = new Map<Moment, number>();
    const numberOf = (moment: Moment): number => numbers.get(moment) ?? numbers.set(moment, numbers.size).size - 1;
    this.moments = momentsOf(department).map((moments) => moments.map(numberOf));
    const inTimeOrder = (a: number, b: number): number => (this.moments[a][0] ?? -1) - (this.moments[b][0] ?? -1);
    this.byTime = [...department.classes.keys()].sort(inTimeOrder);
    this.byCourse = department.classesOf.map((classes, course) => ({
      course,
      classes: [...classes].sort(inTimeOrder),
    }));
  }

  /** The shares that profit by more than `floor`, or that the choices call for. Null if one of those is not to be had. */
  of(
    instructor: number,
    { shares, courses }: Choices,
    profits: Float64Array,
    floor: number,
    countsCourses: boolean,
    fillers?: Uint8Array,
  ): Item[] | null {
    const { department, options } = this;
    const room = (this.room[instructor] ??= Uint8Array.from(department.classes, (_, k) =>
      mostShares(department, options, instructor, k),
    ));
    const { places } = department.instructors[instructor];
    const items: Item[] = [];
    let owed = 0;
    for (const { least } of shares.values()) owed += least;
    for (const teaches of courses.values()) owed += Number(teaches);

    for (const { course, classes } of this.groupsOf(instructor, courses, countsCourses)) {
      const teaches = course === undefined ? undefined : courses.get(course);
      if (teaches === false) continue;
      const start = items.length;
      for (const taught of classes) {
        const profit = profits[taught];
        const range = shares.size > 0 ? shares.get(taught) : undefined;
        const least = range?.least ?? 0;
        if (fillers?.[taught] === 0 && !teaches && least === 0 && !places.has(department.classes[taught].course))
          continue;
        if (profit === -Infinity || (profit <= floor && !teaches && least === 0)) continue;
        const most = Math.min(room[taught], range?.most ?? Infinity);
        const ifPassed = items.length + most;
        for (let share = 0; share < most; share++) {
          const opens = items.length === start || course === undefined;
          const needed = share < least ? "itself" : teaches === true && "course";
          const moments = share === 0 ? this.moments[taught] : NO_MOMENTS;
          items.push({ taught, profit, moments, needed, opens, ifPassed, ifTaken: items.length + 1 });
        }
        owed -= Math.min(least, most);
      }
      if (teaches && items.length > start) owed--;
      this.skipClashes(items, start);
    }
    return owed > 0 ? null : items;
  }

  private skipClashes(items: readonly Item[], start: number): void {
    let end = items.length;
    for (let at = items.length - 2; at >= start; at--) {
      const [item, next] = [items[at], items[at + 1]];
      const [moment] = this.moments[item.taught];
      if (moment === undefined || moment !== this.moments[next.taught][0] || next.needed === "itself") end = at + 1;
      else if (next.taught !== item.taught) item.ifTaken = end;
    }
  }

  /** Listed courses come first, so that a clash between them is met before the search goes through the fillers. */
  private groupsOf(instructor: number, decided: Choices["courses"], countsCourses: boolean): readonly Group[] {
    const { instructors, classes, courses } = this.department;
    if (countsCourses) {
      const listedFirst = (): Set<number> => new Set([...instructors[instructor].places.keys(), ...courses.keys()]);
      return (this.coursesOf[instructor] ??= Array.from(listedFirst(), (course) => this.byCourse[course]));
    }
    const others = decided.size > 0 ? this.byTime.filter((k) => !decided.has(classes[k].course)) : this.byTime;
    return [...Array.from(decided.keys(), (course) => this.byCourse[course]), { classes: others }];
  }
}
