import { type Day, DAYS } from "../../model/meetings";

/** Each day's spellings, longest first, in the order of `DAYS`. */
const SPELLINGS = [
  "mondays?|mon|mo|m",
  "tuesdays?|tues|tue|tu|t(?!h)",
  "wednesdays?|weds|wed|we|w",
  "thursdays?|thurs|thur|thu|thr|th|r|h",
  "fridays?|fri|fr|f",
  "saturdays?|sat|sa|s(?!u)",
  "sundays?|sun|su|u",
];
const DAY = new RegExp(SPELLINGS.map((spellings) => `(${spellings})`).join("|"), "gy");

const WEEKDAYS = DAYS.slice(0, 5);
const GROUPS = new Map<string, readonly Day[]>([
  ["weekday", WEEKDAYS],
  ["daily", WEEKDAYS],
  ["everyday", DAYS],
  ["weekend", DAYS.slice(5)],
]);

/**
 * The days of a word in lower case, such as "mwf", "tuth" or "fridays". They must run in order, so that "sun" is
 * a day but "rm" and "st" are none. `before` are the days just named: after Tuesday, T is Thursday.
 */
export function daysIn(word: string, before: readonly Day[] = []): Day[] | undefined {
  const group = GROUPS.get(word.replace(/s$/, ""));
  if (group) return [...group];
  const days: Day[] = [];
  let length = 0;
  for (const match of word.matchAll(DAY)) {
    let day: Day = DAYS[match.slice(1).findIndex(Boolean)];
    const last = days.at(-1) ?? before.at(-1);
    if (match[0] === "t" && ([...before, ...days].includes("T") || days.at(-1) === "W")) day = "R";
    if (match[0] === "s" && last === "S") day = "U";
    if (days.length > 0 && last !== "U" && DAYS.indexOf(day) <= DAYS.indexOf(days[days.length - 1])) return undefined;
    days.push(day);
    length += match[0].length;
  }
  return length > 0 && length >= word.length ? days : undefined;
}

/** The days from one to another, both included. */
export function daysFrom(first: Day, last: Day): Day[] {
  const [start, end] = [first, last].map((day) => DAYS.indexOf(day));
  return Array.from({ length: ((end - start + 7) % 7) + 1 }, (_, at) => DAYS[(start + at) % 7]);
}
