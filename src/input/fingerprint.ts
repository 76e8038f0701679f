import { LOAD_UNIT } from "../model/amounts";
import type { Department } from "../model/department";
import { type Meeting, meetingText } from "../model/meetings";
import { hashText } from "../model/random";

/** Runs that version 1.0 saved must stay current, so a fact that a department of half-sections has by default adds nothing. */
function beyondHalves(facts: Record<string, unknown>): object[] {
  return Object.values(facts).some((fact) => fact !== undefined) ? [facts] : [];
}

function timesOf(meetings: readonly Meeting[] = []): string[] | undefined {
  return meetings.length > 0 ? meetings.map(meetingText).sort() : undefined;
}

/** Changes when anything that a solution depends on does, and not with the order or the layout of the sheets. */
export function fingerprintOf({ courses, classes, instructors, rules, terms }: Department): string {
  const facts = [
    ...classes.map(({ course, type, sections, term, section, size, split, meets }) => [
      courses[course].code,
      type,
      sections,
      ...beyondHalves({
        term: terms[term ?? -1],
        section,
        size: size === LOAD_UNIT ? undefined : size,
        whole: !split || undefined,
        meets: timesOf(meets),
      }),
    ]),
    ...instructors.map(({ name, maxLoad, minLoad, termMax, maxPreps, unavailable, places }) => [
      name,
      (2 * maxLoad) / LOAD_UNIT,
      [...places].map(([course, place]) => `${courses[course].code} ${place}`).sort(),
      ...beyondHalves({
        minLoad,
        termMax: termMax?.size ? [...termMax].map(([term, most]) => `${terms[term]} ${most}`).sort() : undefined,
        maxPreps,
        unavailable: timesOf(unavailable),
      }),
    ]),
    ...rules.map(({ kind, instructor, course, halves, term, section }) => [
      kind,
      instructors[instructor ?? -1]?.name,
      courses[course].code,
      halves,
      ...beyondHalves({ term: terms[term ?? -1], section }),
    ]),
  ];
  const text = facts
    .map((fact) => JSON.stringify(fact))
    .sort()
    .join();
  return ["a", "b"]
    .map((salt) =>
      hashText(salt + text)
        .toString(16)
        .padStart(8, "0"),
    )
    .join("");
}
