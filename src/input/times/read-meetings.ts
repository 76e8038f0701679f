import { clockText, type Day, DAY_NAMES, type Meeting, meetsText, type Period } from "../../model/meetings";
import type { Problem } from "../../model/problem";
import { isCaveat } from "../cells/left-over";
import { errorValue } from "../cells/problem-at";
import type { Cell } from "../cells/sheet-view";
import { fold, isErrorValue, isPlaceholder, textOf } from "../cells/text";
import { cellIn, type Header, headerCell, sampleOf } from "../tables/table";
import { clockLines, holdsToken, linesOf, lineTokens } from "./cell-times";
import { hoursBetween, showsLiteralTime } from "./clock";
import { areDayFirst, DATE, dayNumber, hasYear, weekdayOf } from "./dates";
import {
  badMeeting,
  daysWithoutHours,
  doubtsAboutHours,
  implausibleHours,
  isNews,
  meetsRegardless,
  timesDiffer,
  timesMultiplied,
} from "./messages";
import { guessIn, meetingsIn, multiplies, tidied, type TimeFault } from "./patterns";
import { dayMark, type PatternColumns, timeColumnNames } from "./time-columns";

const MOST_PERIODS = 8;
const SLOT_NAME = /^\p{L}{1,2}\d{1,2}$/u;

export function slotKey(name: string): string {
  return fold(name).replace(/\s/g, "");
}

/** "1-3" and "M1-M3" are three periods each. "9-11" may be hours, which as periods clash no less. */
function periodsIn(name: string): string[] {
  const [, day = "", from, to] = /^(\p{L}{0,2})(\d\d?) ?(?:[-–~]|to) ?\1?(\d\d?)$/u.exec(name) ?? [];
  const length = Number(to) - Number(from) + 1;
  return length > 1 && length <= MOST_PERIODS ? Array.from({ length }, (_, at) => day + (Number(from) + at)) : [name];
}

/** Reads when the class of each row meets. */
export class MeetingReader {
  private readonly columns: readonly number[];
  private readonly amongLiterals: boolean;
  private readonly patterns: readonly PatternColumns[];
  private readonly slots = new Map<string, string>();

  private readonly isDayFirst: boolean;
  private readonly said = new Set<string>();
  /** Some time was written with am or pm, or had its afternoon inferred. */
  isTwelveHour = false;

  constructor(
    private readonly header: Header,
    patterns: readonly PatternColumns[],
    private readonly problems: Problem[],
  ) {
    this.columns = [...timeColumnNames(patterns).keys()];
    const cells = this.columns.flatMap((column) => sampleOf(header, column));
    this.amongLiterals = cells.some((cell) => clockLines(cell).some(showsLiteralTime));
    this.isDayFirst = areDayFirst(cells.flatMap(({ text }) => text.match(DATE) ?? []));
    this.patterns = patterns.flatMap((pattern) => this.usable(pattern));
  }

  /** The first cell of a row that says when it meets. */
  cellIn(row: number): Cell | undefined {
    return this.columns.map((column) => cellIn(this.header, row, column)).find(({ text }) => text !== "");
  }

  /** Whether a row is one meeting on a date. */
  isDated(row: number): boolean {
    return this.patterns.some((pattern) => this.dayOfDate(row, pattern) !== undefined);
  }

  private dayOfDate(row: number, { days, dayColumns, date, start }: PatternColumns): Day | undefined {
    if (days !== undefined || dayColumns) return undefined;
    const [found] = cellIn(this.header, row, date ?? start).text.match(DATE) ?? [];
    const day = found && hasYear(found) ? dayNumber(found, this.isDayFirst) : NaN;
    return Number.isNaN(day) ? undefined : weekdayOf(day);
  }

  read(row: number): Meeting[] {
    const faulty = this.columns
      .map((column) => cellIn(this.header, row, column))
      .find(({ text }) => isErrorValue(text));
    if (faulty) this.problems.push(errorValue(faulty));
    return faulty ? [] : tidied(this.patterns.flatMap((pattern) => this.readPattern(row, pattern)));
  }

  /** Days with no hours anywhere cannot show a clash. "M1" all down a column is the name of a slot. */
  private usable(pattern: PatternColumns): PatternColumns[] {
    const columns = [...timeColumnNames([pattern]).keys()];
    const cells = columns.flatMap((column) => this.header.view.below(this.header.headerRow, column));
    const timed = cells.filter((cell) => !isPlaceholder(cell.text));
    if (timed.length === 0) return [];
    const isNamed = (cell: Cell): boolean => this.slotNames(cell).every((name) => SLOT_NAME.test(name));
    if (columns.length === 1 && timed.every(isNamed)) return [{ slot: columns[0] }];
    const isDays = (cell: Cell): boolean =>
      (pattern.dayColumns?.has(cell.column) || cell.column === pattern.days) && !/\d./.test(cell.text);
    if (!timed.every(isDays) || timed.some((cell) => holdsToken(cell, "hours"))) return [pattern];
    this.problems.push(daysWithoutHours(headerCell(this.header, timed[0].column)));
    return [];
  }

  private slotNames(cell: Cell): string[] {
    const names = linesOf(cell).flatMap((line) => line.split(/[,+&]/).map((name) => textOf(name)));
    return names.filter((name) => !isPlaceholder(name) && lineTokens(name)[0]?.kind !== "untimed").flatMap(periodsIn);
  }

  private readPattern(row: number, pattern: PatternColumns): Meeting[] {
    const at = (column: number | undefined): Cell => cellIn(this.header, row, column);
    if (pattern.slot !== undefined) {
      const cell = at(pattern.slot);
      if (/\d:\d\d/.test(cell.text) && holdsToken(cell, "hours")) return this.readPattern(row, { meets: pattern.slot });
      const days = linesOf(at(pattern.days)).flatMap((line) =>
        lineTokens(line).flatMap((token) => (token.kind === "days" ? token.days : [])),
      );
      const names = this.slotNames(cell);
      if (pattern.days === undefined) return names.map((name) => ({ slot: this.spelling(name) }));
      if (names.length > 0 && days.length === 0) this.problems.push(badMeeting(at(pattern.days), { fault: "no-days" }));
      return days.flatMap((day) => names.map((name) => ({ slot: day + name })));
    }
    const own: Meeting[] = [];
    const marked: string[] = [];
    for (const [column, day] of pattern.dayColumns ?? []) {
      const mark = dayMark(at(column), day);
      if (mark) marked.push(DAY_NAMES[day]);
      if (mark !== undefined) continue;
      for (const line of linesOf(at(column))) own.push(...this.readLine(`${DAY_NAMES[day]} ${line}`, () => at(column)));
    }
    const day = this.dayOfDate(row, pattern);
    const days = marked.length > 0 ? [marked.join(" ")] : day ? [DAY_NAMES[day]] : filledLines(at(pattern.days));
    const [dayColumn] = pattern.dayColumns?.keys() ?? [pattern.days];
    const readHours = (hours: readonly string[], cells: readonly Cell[]): Meeting[] => {
      const blame = (fault?: TimeFault): Cell => blamed(fault, at(dayColumn), cells, at(pattern.end));
      const lines = paired(days, hours);
      if (!lines) this.problems.push(badMeeting(blame(), { fault: "unpaired" }));
      const meetings = (lines ?? []).flatMap((line) => this.readLine(line, blame));
      const isRepeated = hours.length > 1 && days.length === 1 && lines?.every((line) => line.startsWith(days[0]));
      if (isRepeated && meetings.length > hours.length) this.problems.push(timesMultiplied(blame(), meetings));
      return meetings;
    };
    const [meets, start] = [pattern.meets, pattern.start].map(at);
    const [whole, inParts] = [filledLines(meets), ranges(start, at(pattern.end), at(pattern.minutes))];
    if (inParts.length === 0 || !holdsToken(meets, "hours"))
      return [...own, ...readHours([...whole, ...inParts], [meets, start])];
    // An export may give the times twice: whole, and as a start and an end.
    const [first, second] = [readHours(whole, [meets]), days.length > 0 ? readHours(inParts, [start]) : []];
    if (second.length > 0 && meetsText(tidied(first)) !== meetsText(tidied(second)))
      this.problems.push(timesDiffer(start, meets));
    return [...own, ...first, ...second];
  }

  private readLine(line: string, blame: (fault?: TimeFault) => Cell): Meeting[] {
    const tokens = lineTokens(line, this.amongLiterals);
    const read = meetingsIn(tokens);
    if (!Array.isArray(read)) {
      this.problems.push(badMeeting(blame(read), read));
      return [];
    }
    const cell = blame();
    this.isTwelveHour ||= guessIn(tokens) !== undefined || /\d ?[ap]\.?m?\b/i.test(line);
    const tail = line.replace(/^.*(?:[-–]|to) ?\d[\d:.]*( ?[ap]\.?m?\b\.?)?/i, "").replace(/^[\s,(–-]+|\)$/g, "");
    const rest = /\bor .*/i.exec(line)?.[0] ?? (tail !== line && isCaveat(tail) ? tail : undefined);
    const doubts = [
      ...doubtsAboutHours(cell, tokens),
      ...(multiplies(tokens) ? [timesMultiplied(cell, read)] : []),
      ...(read.length > 0 && rest ? [meetsRegardless(cell, rest, read)] : []),
      ...read
        .filter(isImplausible)
        .slice(0, 1)
        .map((period) => implausibleHours(cell, period)),
    ];
    this.problems.push(...doubts.filter((doubt) => isNews(doubt, this.said)));
    return read;
  }

  private spelling(name: string): string {
    if (!this.slots.has(slotKey(name))) this.slots.set(slotKey(name), name);
    return this.slots.get(slotKey(name)) ?? name;
  }
}

// Days and hours in columns of their own are joined into lines, and read as if they had been written in one cell.

/** "TBA" is kept, since it excuses days that have no hours. */
function filledLines(cell: Cell): string[] {
  return linesOf(cell).filter((line) => !isPlaceholder(line) || /^tb/i.test(line));
}

/** "9:00-9:50" for each start, with its end or its length in minutes. */
export function ranges(start: Cell, end: Cell, minutes: Cell): string[] {
  const [starts, ends] = [start, end].map(clockLines);
  return Array.from({ length: Math.max(starts.length, ends.length) }, (_, at) => {
    const from = minutes.text ? hoursBetween(fold(starts[at] ?? ""), undefined, false)?.from : undefined;
    const to = from && /^\d{2,3}\b/.test(minutes.text) ? clockText(from + parseInt(minutes.text)) : ends[at];
    return [starts[at], to].filter(Boolean).join("-");
  }).filter((range) => range !== "" && !/^(0?0:?00(:00)?|12:00(:00)? ?am)-\1$/i.test(range));
}

/** In one cell, days may stand on a line above their hours. */
function runOn(lines: readonly string[]): string[] {
  const isDays = (line: string): boolean => lineTokens(line).every(({ kind }) => kind === "days" || kind === "comma");
  const startsWithHours = (line: string = ""): boolean => lineTokens(line)[0]?.kind === "hours";
  return lines.flatMap((line, at) => {
    if (isDays(line) && startsWithHours(lines[at + 1])) return [];
    return at > 0 && isDays(lines[at - 1]) && startsWithHours(line) ? `${lines[at - 1]} ${line}` : line;
  });
}

/** Each line of days with its line of hours. Undefined when there is no telling which goes with which. */
function paired(days: readonly string[], hours: readonly string[]): string[] | undefined {
  if (days.length === 0 || hours.length === 0) return [...days, ...runOn(hours)];
  const byComma = (lines: readonly string[]): string[] => lines.flatMap((line) => line.split(/[,/|&+](?! ?$)| and /));
  const timed = byComma(hours);
  const isListed = timed.length > 1 && timed.every((line) => lineTokens(line).some(({ kind }) => kind === "hours"));
  const [left, right] =
    days.length === 1 && isListed && byComma(days).length === timed.length ? [byComma(days), timed] : [days, hours];
  if (left.length > 1 && right.length > 1 && left.length !== right.length) return undefined;
  const length = Math.max(left.length, right.length);
  return Array.from({ length }, (_, at) => `${left[at % left.length]} ${right[at % right.length]}`);
}

/** Which of a row's cells a fault is in. */
function blamed(fault: TimeFault | undefined, days: Cell, hours: readonly Cell[], end: Cell): Cell {
  const exists = ({ column }: Cell): boolean => column >= 0;
  const cells = [...hours.filter(({ text }) => text !== ""), ...hours, end, days].filter(exists);
  const text = fault && "text" in fault ? fault.text : undefined;
  const holder = text && [days, ...cells].find((cell) => fold(linesOf(cell).join(" ")).includes(text));
  if (fault?.fault === "no-days" && exists(days)) return days;
  const isUnfinished = fault?.fault === "clock" && end.text === "";
  return (fault?.fault === "backwards" || isUnfinished) && exists(end) ? end : holder || cells[0];
}

/** Longer than a working day, shorter than a break, or in the small hours. */
function isImplausible({ from, to }: Period): boolean {
  return to - from > 10 * 60 || to - from < 15 || from < 5 * 60;
}
