import { counted, listed } from "../../model/words";
import { type Duty, type Entry, groupBy } from "./plan";
import { byFamilyName, keyOf } from "./words";

/** Somebody whose teaching differs from what was published before. A class that has moved is in both lists. */
export interface Affected {
  readonly instructor: string;
  readonly lost: readonly string[];
  readonly gained: readonly string[];
}

const MOST_PARTNERS = 3;

/** Whole sections are one person's, so only those who have a half share. Of more than two, nothing says who pairs up. */
function partnerWords(duty: Duty, shares: readonly Duty[]): string {
  const others = shares.filter((other) => other !== duty && other.sections % 1 !== 0);
  if (duty.sections % 1 === 0 || others.length === 0) return "";
  const names = others.map(({ instructor = "somebody to be hired" }) => instructor).sort(byFamilyName);
  return names.length === 1 ? `with ${names[0]}` : `with one of ${listed(names, MOST_PARTNERS)}`;
}

/** Gives the details of any of these duties: "section 002", "Mon/Wed 09:00-09:50", "half a section", "with Ann Lee". */
export function detailsAmong(duties: readonly Duty[]): (duty: Duty) => string[] {
  const classOf = ({ course, term, section, meets, weeks }: Duty): string =>
    [course, term, section, meets, weeks].join("\n");
  const sharesOf = groupBy(duties, classOf);
  return (duty) => {
    const { section, meets, weeks, sections } = duty;
    const share = sections === 0.5 ? "half a section" : counted(sections, "section");
    const partner = partnerWords(duty, sharesOf.get(classOf(duty)) ?? []);
    return [section && `section ${section}`, meets, weeks, sections === 1 ? "" : share, partner].filter(Boolean);
  };
}

/** Gives the line of any of these entries, as its instructor reads it under the name of its term. */
export function linesAmong(entries: readonly Entry[]): (entry: Entry) => string {
  const detailsOf = detailsAmong(entries);
  return (entry) => [`${entry.course} ${entry.title}`.trim(), ...detailsOf(entry)].join(", ");
}

/** By the key of each name: the name, and their duties in words. */
function teachings(duties: readonly Duty[]): Map<string, { name: string; words: string[] }> {
  const detailsOf = detailsAmong(duties);
  const found = new Map<string, { name: string; words: string[] }>();
  for (const duty of duties) {
    if (duty.instructor === undefined) continue;
    const own = found.get(keyOf(duty.instructor)) ?? { name: duty.instructor, words: [] };
    const details = [duty.term, ...detailsOf(duty)].filter(Boolean);
    own.words.push(details.length > 0 ? `${duty.course} (${details.join(", ")})` : duty.course);
    found.set(keyOf(duty.instructor), own);
  }
  return found;
}

function without(words: readonly string[] = [], others: readonly string[] = []): string[] {
  const known = new Set(others.map(keyOf));
  return words.filter((text) => !known.has(keyOf(text)));
}

export function whoIsAffected(before: readonly Duty[], after: readonly Duty[]): Affected[] {
  const [was, is] = [teachings(before), teachings(after)];
  return [...new Map([...was, ...is])]
    .map(([key, { name }]) => {
      const [then, now] = [was.get(key)?.words, is.get(key)?.words];
      return { instructor: name, lost: without(then, now), gained: without(now, then) };
    })
    .filter(({ lost, gained }) => lost.length + gained.length > 0)
    .sort((a, b) => byFamilyName(a.instructor, b.instructor));
}
