import type { Grid } from "../../model/grid";
import { counted } from "../../model/words";
import { type Field, HEADERS } from "./columns";
import { alphabetically, type Duty, groupBy, TO_BE_HIRED } from "./plan";

/** Somebody whose teaching differs from what was published before. A class that has moved is in both lists. */
export interface Affected {
  readonly instructor: string;
  readonly lost: readonly string[];
  readonly gained: readonly string[];
}

/** "section 002, Mon/Wed 09:00-09:50, 2 sections", as far as there is anything to say. */
export function detailsOf({ section, meets, sections }: Duty): string[] {
  const share = sections === 0.5 ? "half a section" : counted(sections, "section");
  return [section && `section ${section}`, meets, sections === 1 ? "" : share].filter(Boolean);
}

function dutyWords(duty: Duty): string {
  const details = [duty.term, ...detailsOf(duty)].filter(Boolean);
  return details.length > 0 ? `${duty.course} (${details.join(", ")})` : duty.course;
}

/** What a published "By course" says now, since that is what people were sent. Undefined without its headers. */
export function readDuties({ rows }: Grid): Duty[] | undefined {
  const top = rows.findIndex((row) => row.includes(HEADERS.course) && row.includes(HEADERS.instructor));
  if (top < 0) return undefined;
  return rows.slice(top + 1).flatMap((row) => {
    const text = (field: Field): string => String(row[rows[top].indexOf(HEADERS[field])] ?? "");
    const [instructor, course] = [text("instructor"), text("course")];
    const duty = { instructor, course, term: text("term"), section: text("section"), meets: text("meets") };
    return instructor && course ? [{ ...duty, sections: Number(text("sections")) || 1 }] : [];
  });
}

/** Mending the case or the spaces of a name or a code changes nobody's teaching. */
export function keyOf(text: string): string {
  return text.normalize().trim().replace(/\s+/g, " ").toLowerCase();
}

function without(duties: readonly Duty[], others: readonly Duty[]): string[] {
  const known = new Set(others.map(dutyWords).map(keyOf));
  return duties.map(dutyWords).filter((words) => !known.has(keyOf(words)));
}

export function whoIsAffected(before: readonly Duty[], after: readonly Duty[]): Affected[] {
  const [was, is] = [before, after].map((duties) =>
    groupBy(duties, ({ instructor = TO_BE_HIRED }) => keyOf(instructor)),
  );
  return [...new Set([...is.keys(), ...was.keys()])]
    .filter((key) => key !== keyOf(TO_BE_HIRED))
    .map((key) => {
      const [then, now] = [was.get(key) ?? [], is.get(key) ?? []];
      const { instructor = "" } = now[0] ?? then[0];
      return { instructor, lost: without(then, now), gained: without(now, then) };
    })
    .filter(({ lost, gained }) => lost.length + gained.length > 0)
    .sort((a, b) => alphabetically(a.instructor, b.instructor));
}
