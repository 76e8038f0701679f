import { times } from "../integer-search/program";
import type { PersonalRows } from "./constraint";
import { type Moment, momentsOf } from "../../model/timetable";

/** Of the classes that meet at one moment, a person has at most one section. */
export const noClashes: PersonalRows = (formulation, { instructor, teaches }) => {
  const { department, builder } = formulation;
  const moments = momentsOf(department);
  const attended = new Map<Moment, number[]>();
  for (const [k, x] of teaches) {
    if (builder.upper[x] === 0) continue;
    for (const moment of moments[k]) if (!attended.get(moment)?.push(k)) attended.set(moment, [k]);
  }

  const sections = new Map<number, number>();
  /** The sections of a class that they are in. Half of one takes all of its time. */
  const sectionsOf = (k: number): number => {
    const x = teaches.get(k)!;
    if (!department.classes[k].split || builder.upper[x] === 1) return x;
    if (!sections.has(k)) {
      sections.set(k, builder.variable(0, Math.ceil(builder.upper[x] / 2)));
      builder.atMost([...times(1, [x]), [sections.get(k)!, -2]], 0);
    }
    return sections.get(k)!;
  };

  const stated = new Set<string>();
  for (const [{ term, when }, classes] of attended) {
    if (stated.has(classes.join())) continue;
    stated.add(classes.join());
    const cells = classes.map((k) => department.classes[k].origins?.meets ?? department.classes[k].source);
    const reason = { constraint: "no-clashes", instructor, classes, term, when, cells } as const;
    const [only] = classes;
    if (classes.length > 1) formulation.require(times(1, classes.map(sectionsOf)), -Infinity, 1, reason);
    else formulation.require([[teaches.get(only)!, 1]], -Infinity, department.classes[only].split ? 2 : 1, reason);
  }
};
