import type { Department } from "../../model/department";
import type { ValidityOptions } from "../../model/options";
import { type Moment, momentsOf } from "../../model/timetable";
import { mostShares } from "../exact/most-shares";
import type { Item } from "./best-schedule";
import type { Choices } from "./choices";

/** Classes that stand together: a course or, where courses do not matter, those that share a moment. */
interface Group {
  readonly course?: number;
  readonly classes: readonly number[];
}

const NO_MOMENTS: readonly number[] = [];

/** A clash with what is owed, or between the best classes, is then met before the search goes through the fillers. */
function bestFirst(groups: readonly Group[], profits: Float64Array, decided: Choices["courses"]): Group[] {
  const merits = groups.map(({ course, classes }) => {
    let merit = course !== undefined && decided.has(course) ? Number.MAX_VALUE : -Number.MAX_VALUE;
    for (const k of classes) if (profits[k] > merit) merit = profits[k];
    return merit;
  });
  return [...groups.keys()].sort((a, b) => merits[b] - merits[a]).map((at) => groups[at]);
}

/** Lays out what a person could take, in an order that puts classes which clash side by side. */
export class Items {
  private readonly moments: readonly (readonly number[])[];
  private readonly byTime: readonly Group[];
  private readonly byCourse: readonly Group[];
  /** By instructor and class, the most shares. */
  private readonly room: Uint8Array[] = [];

  constructor(
    private readonly department: Department,
    private readonly options: ValidityOptions,
  ) {
    const numbers = new Map<Moment, number>();
    const numberOf = (moment: Moment): number => numbers.get(moment) ?? numbers.set(moment, numbers.size).size - 1;
    this.moments = momentsOf(department).map((moments) => moments.map(numberOf));
    const inTimeOrder = (a: number, b: number): number => (this.moments[a][0] ?? -1) - (this.moments[b][0] ?? -1);
    const byTime = new Map<number | undefined, number[]>();
    this.moments.forEach(([first], k) => byTime.get(first)?.push(k) ?? byTime.set(first, [k]));
    this.byTime = Array.from(byTime.values(), (classes) => ({ classes }));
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

    for (const { course, classes } of bestFirst(this.groupsOf(courses, countsCourses), profits, courses)) {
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

  private groupsOf(decided: Choices["courses"], countsCourses: boolean): readonly Group[] {
    if (countsCourses) return this.byCourse;
    if (decided.size === 0) return this.byTime;
    const isOpen = (k: number): boolean => !decided.has(this.department.classes[k].course);
    return [
      ...Array.from(decided.keys(), (course) => this.byCourse[course]),
      ...this.byTime.map(({ classes }) => ({ classes: classes.filter(isOpen) })),
    ];
  }
}
