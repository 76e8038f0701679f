import { clockText, DAY_NAMES, DAYS, isSlot, type Meeting, meetsText } from "../../model/meetings";

export const { compare: alphabetically } = new Intl.Collator("en", { numeric: true });

const LONG_DATE = new Intl.DateTimeFormat("en-GB", { dateStyle: "long", timeZone: "UTC" });
const TITLE = /^(dr|prof|professor|mr|mrs|ms|mx)\.?$/i;
const SUFFIX = /,? (jr|sr|ii|iii|iv|ph\.?d|m\.?d)\.?$/i;
const INITIALS = /^(\p{Lu}\.?-?){1,2}$/u;

/** "3 March 2027", of "2027-03-03". */
export function dateWords(date: string): string {
  return LONG_DATE.format(new Date(date));
}

/** The user's own calendar day, as "2027-03-03". */
export function dayOf(moment: Date): string {
  return new Date(moment.getTime() - moment.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

/** "2027-28" of Fall 2027 and Spring 2028, or the name of a lone term. Undefined where the terms tell no year. */
export function yearWords(terms: readonly string[]): string | undefined {
  const years = [...terms.join(" ").matchAll(/(?<!\d)(?:20)?([2-5]\d)(?!\d)/g)].map(([, year]) => Number(year));
  if (years.length === 0) return undefined;
  const [first, last] = [Math.min(...years), Math.max(...years)];
  return terms.length === 1 ? terms[0] : `20${first}${last > first ? `-${last}` : ""}`;
}

/** Rewrites the times in a text, such as "13:00-14:15", as "1:00-2:15 pm". */
export function onClock(text: string, twelveHour: boolean): string {
  if (!twelveHour) return text;
  const halfOf = (hour: string): string => (Number(hour) % 24 < 12 ? " am" : " pm");
  const dial = (hour: string, minute: string): string => `${Number(hour) % 12 || 12}:${minute}`;
  return text.replace(/(\d\d):(\d\d)(?:-(\d\d):(\d\d))?/g, (_, hour, minute, endHour = hour, endMinute) => {
    const start = dial(hour, minute) + (halfOf(hour) === halfOf(endHour) ? "" : halfOf(hour));
    return `${start}${endMinute ? `-${dial(endHour, endMinute)}` : ""}${halfOf(endHour)}`;
  });
}

/** "Tue/Thu 09:30-10:45", since "TR" is not known everywhere. With `dayLetters` it is "TR" all the same. */
export function timeWords(meets: readonly Meeting[], twelveHour: boolean, dayLetters: boolean = false): string {
  const named = (letters: string): string =>
    dayLetters ? letters : DAYS.flatMap((day) => (letters.includes(day) ? DAY_NAMES[day].slice(0, 3) : [])).join("/");
  const periods = meetsText(meets.filter((meeting) => !isSlot(meeting))).replace(/[A-Z]+/g, named);
  return [onClock(periods, twelveHour), meetsText(meets.filter(isSlot))].filter(Boolean).join("; ");
}

/** Texts with one key say the same: mending case or spaces, or taking up another clock, changes nobody's teaching. */
export function keyOf(text: string): string {
  const minutes = (hour: string, minute: string, half: string): string =>
    clockText(60 * ((Number(hour) % 12) + (half === "p" ? 12 : 0)) + Number(minute));
  return text
    .normalize()
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim()
    .toLowerCase()
    .replace(
      /(\d+):(\d\d)(?: ([ap])m)?-(\d+):(\d\d) ([ap])m/g,
      (_, hour, minute, half, endHour, endMinute, endHalf) =>
        `${minutes(hour, minute, half ?? endHalf)}-${minutes(endHour, endMinute, endHalf)}`,
    );
}

/** "Lee" of "Ann Lee", "Lee, Ann", "LEE Ann", "Lee A." and "Dr Ann Lee Jr.". Where it is not clear, the whole name. */
function familyName(name: string): string {
  const bare = name.replace(/\s*\(.*\)$/, "").replace(SUFFIX, "");
  if (bare.includes(",")) return bare.split(",")[0];
  const words = bare.split(/\s+/).filter((word) => !TITLE.test(word) && !INITIALS.test(word));
  if (words.some((word) => /\d/.test(word))) return name;
  const capitals = words.filter((word) => /^\p{Lu}[\p{Lu}'-]+$/u.test(word));
  return (capitals.length < words.length ? capitals[0] : undefined) ?? words.at(-1) ?? name;
}

export function byFamilyName(a: string, b: string): number {
  return alphabetically(familyName(a), familyName(b)) || alphabetically(a, b);
}
