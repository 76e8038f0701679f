import { type Day, DAYS } from "../../model/meetings";
import { fold } from "../cells/text";
import { CLOCK, type Hours, hoursBetween } from "./clock";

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
function daysFrom(first: Day, last: Day): Day[] {
  const [start, end] = [first, last].map((day) => DAYS.indexOf(day));
  return Array.from({ length: ((end - start + 7) % 7) + 1 }, (_, at) => DAYS[(start + at) % 7]);
}

export type Token =
  | { readonly kind: "days"; readonly days: readonly Day[] }
  /** `isOpen`: "before 10" and the like, which say when somebody is away but not when a class meets. */
  | { readonly kind: "hours"; readonly hours: Hours; readonly isOpen?: boolean }
  /** "TBA", "Online". */
  | { readonly kind: "untimed" }
  | { readonly kind: "comma" }
  /** "M-R". */
  | { readonly kind: "span"; readonly days: readonly Day[]; readonly text: string }
  /** A time with no other end. */
  | { readonly kind: "clock" | "unknown"; readonly text: string };

const PLAIN_CLOCK = String.raw`\d\d?:\d\d ?[ap]m`;
const TOKEN = new RegExp(
  [
    `between (?<start2>${CLOCK}) and (?<end2>${CLOCK})`,
    `(?<start>${CLOCK}) ?(?:-+|~|to|until|till?) ?(?<end>${CLOCK})`,
    `(?<start3>${PLAIN_CLOCK}) (?<end3>${PLAIN_CLOCK})(?! ?-)`,
    `(?:before|until|till?|<) ?(?<until>${CLOCK})`,
    `(?:after|from(?! ${CLOCK} ?(?:-|to|until|till?))|>) ?(?<since>${CLOCK})(?: on(?:wards?)?\\b)?`,
    `(?<lone>${CLOCK})`,
    String.raw`(?<first>\p{L}+)\.?(?<link> ?- ?| (?:to|through|thru) )(?<last>\p{L}+)(?!\p{L}|\.? ?- ?\p{L})`,
    String.raw`(?<word>[\p{L}\p{M}]+|\p{N}+|[,?])`,
  ].join("|"),
  "gu",
);

const UNTIMED =
  /\b(tb[acd]|to be (announced|arranged|determined|confirmed)|(by )?arr(anged|angement|ngd)?|by app(ointmen)?t|on-?line|async(h|hronous)?|web|internet|remote|self.paced|n\/a|none|(no|not) (set |fixed )?(meetings?|scheduled?|times?)( times?| patterns?)?|does not meet|unscheduled)\b/g;
const KIND = "lec(ture)?|lab(oratory)?|sem(inar)?|disc?(ussion)?|rec(itation)?|tutorial|studio|workshop|class";
const FILLER = new RegExp(`^(on|at|from|every|each|all|any|day|days|the|in|times?|${KIND})$`);
const DATES = /(\d{4}-\d\d-\d\d|\d\d?\/\d\d?\/\d{2,4})(t(?=\d)| ?- ?(?=\d{4}-|\d\d?\/))?/g;
const ROOM = /\b(room|rm|bldg|building|floor)\b\.? ?[^\s,|]*/g;
/** As in Colleague's "SCI 101 LEC MWF 09:00AM 09:50AM". */
const LEADING_PLACE = new RegExp(String.raw`^[^:-]*\s(?=(${KIND})\s+\p{L})`, "u");

const PARTS_OF_DAY = new Map([
  ["morning", [0, 12]],
  ["afternoon", [12, 17]],
  ["evening", [17, 24]],
  ["night", [17, 24]],
  ["am", [0, 12]],
  ["pm", [12, 24]],
]);

/** The days and hours of one line, without the dates and rooms that registrars put beside them. */
export function tokensOf(line: string, amongLiterals: boolean): Token[] {
  // Among capital letters, SU is Saturday and Sunday.
  const spelt = /\b(MO|WE|FR|SA)\b/.test(line) ? line : line.replace(/\b([MTWRF]*)SU(?![A-Za-z])/g, "$1 Sat Sun ");
  const text = fold(spelt).replace(DATES, " ").replace(ROOM, " ").replace(/\s+/g, " ").replace(UNTIMED, " tba ");
  const parts = text
    .split("|")
    .map((part, at) =>
      scan(
        withoutLeadingPlace(at > 1 ? part.replace(/(?<=\p{L}{4} )\d\d?-\d{3}\b/u, "").trim() : part.trim()),
        amongLiterals,
      ),
    );
  const has = (tokens: readonly Token[], ...kinds: Token["kind"][]): boolean =>
    tokens.some(({ kind }) => kinds.includes(kind));
  // Workday sets the room off with a bar.
  const timed = parts.filter((part) => !has(part, "unknown") || has(part, "hours", "clock")).flat();
  return has(timed, "days") || (has(timed, "untimed") && !has(timed, "hours")) ? timed : parts.flat();
}

function withoutLeadingPlace(text: string): string {
  const place = LEADING_PLACE.exec(text)?.[0] ?? "";
  return /\d/.test(place) && !daysIn(place.split(" ")[0]) ? text.slice(place.length) : text;
}

function scan(text: string, amongLiterals: boolean): Token[] {
  const tokens: Token[] = [];
  const add = (word: string): void => void tokens.push(...wordTokens(word, tokens));
  for (const { 0: whole, groups = {} } of text.matchAll(TOKEN)) {
    const { first, last, link, lone, word, until, since } = groups;
    if (word) add(word);
    else if (lone) tokens.push({ kind: /^\d+[ap]?$/.test(lone) ? "unknown" : "clock", text: lone });
    else if (first) {
      const span = spanToken(first, link, last, tokens.at(-1));
      if (span) tokens.push(span);
      else [first, last].forEach(add);
    } else {
      const start = groups.start ?? groups.start2 ?? groups.start3 ?? since;
      const hours = hoursBetween(start, groups.end ?? groups.end2 ?? groups.end3 ?? until, amongLiterals);
      tokens.push(hours ? { kind: "hours", hours, isOpen: Boolean(until ?? since) } : { kind: "clock", text: whole });
    }
  }
  return tokens;
}

function wordTokens(word: string, before: readonly Token[]): Token[] {
  if (word === "," || word === "and" || word === "or") return [{ kind: "comma" }];
  if (word === "tba") return [{ kind: "untimed" }];
  if (FILLER.test(word)) return [];
  const [from, to] = PARTS_OF_DAY.get(word.replace(/s$/, "")) ?? [];
  if (to) return [{ kind: "hours", hours: { from: 60 * from, to: 60 * to, guessed: false }, isOpen: true }];
  const run = before.slice(before.map(({ kind }) => kind).lastIndexOf("hours") + 1);
  const days = daysIn(
    word,
    run.flatMap((token) => (token.kind === "days" ? token.days : [])),
  );
  return [days ? { kind: "days", days } : { kind: "unknown", text: word }];
}

/** "M-F" and "Monday to Thursday" are runs of days, and "M-W-F" is a list. "M-R" could be either. */
function spanToken(first: string, link: string, last: string, previous: Token | undefined): Token | undefined {
  const [from, to] = [daysIn(first), daysIn(last)];
  const isDash = link.includes("-");
  if (from?.length !== 1 || to?.length !== 1 || from[0] === to[0]) return undefined;
  const days = daysFrom(from[0], to[0]);
  if (!isDash || days.length === 2) return { kind: "days", days };
  if (previous?.kind === "days") return undefined;
  return days.length > 4 ? { kind: "days", days } : { kind: "span", days, text: `${first}${link}${last}` };
}
