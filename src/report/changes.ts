import type { Department } from "../model/department";
import { type Baseline, changedSince, type Share, type Solution } from "../model/solution";
import { teachingWords } from "../model/words";

/** What somebody taught and now teaches, in words. */
export interface Change {
  readonly instructor: string;
  readonly from: string;
  readonly to: string;
}

/** A row of an earlier solution that today's department no longer has, worded like those that it has. */
export function lapsedWords({ classes }: Department, { course, term, section, load }: Share): string {
  const name = [course, section && `section ${section}`, term && `(${term})`].filter(Boolean).join(" ");
  if (!Number.isInteger(load) || classes.some(({ split }) => split)) return `${name} (${load})`;
  return load === 1 ? name : `${load} × ${name}`;
}

/** Who changes, from what to what: today's instructors in their order, then those who have gone. */
export function changesBetween(department: Department, before: Baseline | Solution, after: Solution): Change[] {
  const baseline = "lapsed" in before ? before : { solution: before, lapsed: [] };
  // Keyed by index for those who are still here, and by name for those who are not.
  const lapsed = new Map<number | string, string[]>();
  for (const row of baseline.lapsed) {
    const key = row.instructorIndex ?? row.instructor;
    lapsed.set(key, [...(lapsed.get(key) ?? []), lapsedWords(department, row)]);
  }
  const taught = (i: number): string => {
    const remaining = teachingWords(department, baseline.solution[i]);
    const lost = lapsed.get(i) ?? [];
    return (baseline.solution[i].size === 0 && lost.length > 0 ? lost : [remaining, ...lost]).join(", ");
  };
  const present = changedSince(baseline, after).map((i) => ({
    instructor: department.instructors[i].name,
    from: taught(i),
    to: teachingWords(department, after[i]),
  }));
  const gone = [...lapsed].flatMap(([key, courses]) =>
    typeof key === "string" ? [{ instructor: key, from: courses.join(", "), to: "no longer here" }] : [],
  );
  return [...present, ...gone];
}
