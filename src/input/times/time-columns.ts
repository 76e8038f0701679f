import { type Day, DAY_NAMES } from "../../model/meetings";
import { type Cell, mostly } from "../cells/sheet-view";
import { isPlaceholder, numberOf, squeeze } from "../cells/text";
import { COLUMNS } from "../columns/columns";
import { bareHeader } from "../tables/fields";
import { type Header, sampleOf } from "../tables/table";
import { clockLines, holdsToken, lineTokens } from "./cell-times";
import { DATE } from "./dates";
import { daysIn } from "./tokens";

type Part = "meets" | "days" | "start" | "end" | "minutes" | "slot" | "date";

/** The columns that together give one pattern of meetings. */
export interface PatternColumns extends Partial<Record<Part, number>> {
  /** A column for each day, holding a mark or that day's hours. */
  readonly dayColumns?: ReadonlyMap<number, Day>;
}

/** "Lab days" and "Time 2" belong to another pattern than "Days" and "Time". */
const QUALIFIED =
  /^(?:ssrmeet|sched(?=uled)uled|class|course)?(lecture|lec|lab|tutorial|discussion|recitation|seminar)?(.*?)(\d?)$/;
const MEETING = "(meeting|mtg|meet)?";

/** A sure header is taken at its word, so that a time that cannot be read is reported. The others need values to match. */
const HEADERS: readonly (readonly [Part, sure: RegExp, unsure: RegExp])[] = [
  ["slot", /^(time|timetable)?slots?(name|id|code)?$/, /^(time)?(block|period)s?$/],
  ["days", new RegExp(`^${MEETING}(week)?days?(oftheweek|ofweek|met)?$`), /^(pat(terns?)?|dow|days\w+)$/],
  [
    "start",
    new RegExp(`^${MEETING}((start|begin)(ing|ning)?(time|hour)|time(start|begin|from))s?$|^(mtg|meeting)start$`),
    /^(starts?|begins?|from)(at)?$/,
  ],
  [
    "end",
    new RegExp(`^${MEETING}((end|finish|stop)(ing)?(time|hour)|time(end|to))s?$|^(mtg|meeting)end$`),
    /^(ends?|finish|stop|to|until)(at)?$/,
  ],
  ["date", /^$./, /^(meeting|session|event)?date$/],
  ["minutes", /^$./, /^(duration|length|minutes|mins)$/],
  [
    "meets",
    new RegExp(
      `^(meets|${MEETING}((days?(and)?)?times?|times?(and)?days?)|(meeting|mtg)(pattern|info|information|schedule)s?)$`,
    ),
    /^(?!(meeting|mtg)(room|loc|place)|meetswith|.*(exam|final|office|pref|last|previous|old|date|avail)).*(tim(e|ing)|meet|mtg|sched|when|hours)|^$/,
  ],
];

function partNamed(header: string): (typeof HEADERS)[number] | undefined {
  return HEADERS.find(([, sure]) => sure.test(header)) ?? HEADERS.find(([, , unsure]) => unsure.test(header));
}

const isClock = (cell: Cell): boolean =>
  clockLines(cell).some((line) => lineTokens(`${line}-24:00`).some(({ kind }) => kind === "hours")) &&
  !/^\d{5}$|^[\d/-]{8,10}$/.test(cell.text);
const holdsHours = (cell: Cell): boolean => holdsToken(cell, "hours");
const holdsPattern = (cell: Cell): boolean => holdsHours(cell) && holdsToken(cell, "days");

const CONFIRMS: Readonly<Record<Part, (cell: Cell) => boolean>> = {
  slot: (cell) => holdsPattern(cell) || /^\p{L}{1,2} ?\d{0,2}$/u.test(cell.text),
  days: (cell) => holdsToken(cell, "days"),
  date: ({ text }) => text.match(DATE) !== null,
  start: isClock,
  end: isClock,
  minutes: ({ text }) => (numberOf(text.replace(/ ?min\w*$/i, "")) ?? 0) >= 20,
  // "1-3" under Hours is a range of credits.
  meets: (cell) => holdsPattern(cell) || (holdsHours(cell) && /[:apm]|\d{3}/i.test(cell.text)),
};

/** Whether a day's column says that the class meets then; undefined when it is no mark. */
export function dayMark({ text }: Cell, day: Day): boolean | undefined {
  if (/^(n|false)$/i.test(text) || isPlaceholder(text)) return false;
  const days = daysIn(squeeze(text));
  const isOwnLetter = days?.length === 1 && (days[0] === day || DAY_NAMES[day].startsWith(text.toUpperCase()));
  return isOwnLetter || /^(1|y|yes|x|true|[✓✔☑•●])$/i.test(text) || undefined;
}

function findDayColumns(header: Header, free: readonly number[]): Map<number, Day> | undefined {
  const found = new Map<number, Day>();
  for (const column of free) {
    const word = squeeze(header.labels[column]).replace(
      /^(ssrmeet|meets?(on)?)|(ind|indicator|flag|(?<=^\w{10})day)$/g,
      "",
    );
    const days = daysIn(word, [...found.values()]);
    if (days?.length === 1 && ![...found.values()].includes(days[0])) found.set(column, days[0]);
  }
  if (found.size < 2) return undefined;
  const marks = [...found].flatMap(([column, day]) =>
    sampleOf(header, column).map((cell) => dayMark(cell, day) !== undefined || holdsHours(cell)),
  );
  return found.size > 3 || (marks.length > 0 && marks.every(Boolean)) ? found : undefined;
}

/** The columns of days and times, leaving alone those that are taken. */
export function findTimeColumns(header: Header, taken: ReadonlySet<number | undefined>): PatternColumns[] {
  const free = [...header.labels.keys()].filter((column) => /\p{L}/u.test(header.labels[column]) && !taken.has(column));
  const named = new Set(free.map((column) => partNamed(bareHeader(header.labels[column]))?.[0]));
  const hasDaysOnly = named.has("days") && !named.has("meets") && !named.has("start");
  const groups = new Map<string, Partial<Record<Part, number>>>();
  for (const column of free) {
    const [, kind = "", rest = "", number = ""] = QUALIFIED.exec(bareHeader(header.labels[column])) ?? [];
    const [part, sure] = partNamed(rest) ?? [];
    if (!part || !sure) continue;
    const sample = sampleOf(header, column).filter((cell) => !isPlaceholder(cell.text) && !holdsToken(cell, "untimed"));
    const isCount = part === "days" && mostly(sample, ({ text }) => numberOf(text) !== undefined);
    // Period 1 comes again every day.
    const isPeriod =
      part === "slot" && hasDaysOnly && mostly(sample, ({ text }) => /^\d\d?( ?[-–,~] ?\d\d?)*$/.test(text));
    if (isCount || !(sure.test(rest) || isPeriod || mostly(sample, CONFIRMS[part]))) continue;
    // "Time slot" may hold days and hours, or hours beside a column of days, and "Meets" may hold days alone.
    const isDays = part === "meets" && !sample.some(holdsHours) && mostly(sample, CONFIRMS.days);
    const role = isDays
      ? "days"
      : (part === "slot" || part === "days") && mostly(sample, CONFIRMS.meets)
        ? "meets"
        : part;
    let key =
      (role === "slot" && !isPeriod) || mostly(sample, holdsPattern)
        ? `column ${column}`
        : `${kind}${number.replace("1", "")}`;
    while (groups.get(key)?.[role] !== undefined) key += "'";
    groups.set(key, { ...groups.get(key), [role]: column });
  }
  const dayColumns = groups.get("")?.days === undefined ? findDayColumns(header, free) : undefined;
  if (dayColumns) groups.set("", Object.assign({ dayColumns }, groups.get("")));
  return [...groups.values()]
    .map(({ minutes, date, ...group }) => ({
      ...group,
      ...(group.start !== undefined && group.end === undefined && { minutes }),
      ...(date !== undefined &&
        !dayColumns &&
        group.days === undefined &&
        (group.start !== undefined ||
          (group.meets !== undefined && !sampleOf(header, group.meets).some(holdsPattern))) && { date }),
    }))
    .filter((group) => Object.keys(group).length > 0);
}

/** Each of those columns, with what it was taken for. */
export function timeColumnNames(patterns: readonly PatternColumns[]): Map<number, string> {
  const names = new Map<number, string>();
  for (const { dayColumns = [], ...parts } of patterns) {
    for (const [column, day] of dayColumns) names.set(column, DAY_NAMES[day]);
    for (const [part, column] of Object.entries(parts) as [Part, number | undefined][]) {
      if (column !== undefined) names.set(column, COLUMNS[part].header);
    }
  }
  return names;
}
