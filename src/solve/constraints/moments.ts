import type { Department } from "../../model/department";
import { isSlot, type Meeting, meetingText, overlaps } from "../../model/meetings";

/** The classes that meet at one moment of one term. Any two classes that clash are together in some moment. */
export interface Moment {
  readonly term?: number;
  readonly when: Meeting;
  readonly classes: readonly number[];
}

function startOf(meeting: Meeting): Meeting {
  return isSlot(meeting) ? meeting : { ...meeting, to: meeting.from + 1 };
}

function findMoments({ classes, terms }: Department): Moment[] {
  const starts = new Map(classes.flatMap(({ meets }) => meets.map(startOf).map((when) => [meetingText(when), when])));
  const moments: Moment[] = [];
  for (const key of [...starts.keys()].sort()) {
    const when = starts.get(key)!;
    const meeting = [...classes.keys()].filter((k) => classes[k].meets.some((other) => overlaps(other, when)));
    for (const term of terms.length > 0 ? terms.keys() : [undefined]) {
      const together = meeting.filter((k) => (classes[k].term ?? term) === term);
      if (together.length > 0) moments.push({ term, when, classes: together });
    }
  }
  return moments;
}

const known = new WeakMap<Department, Moment[][]>();

/** For each class, the moments at which it meets. One whose classes all meet together at another is left out. */
export function momentsOf(department: Department): readonly (readonly Moment[])[] {
  const cached = known.get(department);
  if (cached) return cached;
  const byClass = department.classes.map((): Moment[] => []);
  for (const moment of findMoments(department).sort((a, b) => b.classes.length - a.classes.length)) {
    const isImplied = byClass[moment.classes[0]].some((larger) =>
      moment.classes.every((k) => byClass[k].includes(larger)),
    );
    if (!isImplied) for (const k of moment.classes) byClass[k].push(moment);
  }
  known.set(department, byClass);
  return byClass;
}
