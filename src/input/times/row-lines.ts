import { clockText } from "../../model/meetings";
import type { Cell } from "../cells/sheet-view";
import { fold, isPlaceholder } from "../cells/text";
import { clockLines, linesOf, lineTokens } from "./cell-times";
import { hoursBetween } from "./clock";
import type { TimeFault } from "./patterns";

// Days and hours in columns of their own are joined into lines, and read as if they had been written in one cell.

/** "TBA" is kept, since it excuses days that have no hours. */
export function filledLines(cell: Cell): string[] {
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
export function paired(days: readonly string[], hours: readonly string[]): string[] | undefined {
  if (days.length === 0 || hours.length === 0) return [...days, ...runOn(hours)];
  const byComma = (lines: readonly string[]): string[] => lines.flatMap((line) => line.split(/[,/](?! ?$)/));
  const timed = byComma(hours);
  const isListed = timed.length > 1 && timed.every((line) => lineTokens(line).some(({ kind }) => kind === "hours"));
  const [left, right] =
    days.length === 1 && isListed && byComma(days).length === timed.length ? [byComma(days), timed] : [days, hours];
  if (left.length > 1 && right.length > 1 && left.length !== right.length) return undefined;
  const length = Math.max(left.length, right.length);
  return Array.from({ length }, (_, at) => `${left[at % left.length]} ${right[at % right.length]}`);
}

/** Which of a row's cells a fault is in. */
export function blamed(fault: TimeFault | undefined, days: Cell, hours: readonly Cell[], end: Cell): Cell {
  const exists = ({ column }: Cell): boolean => column >= 0;
  const cells = [...hours, end, days].filter(exists);
  const text = fault && "text" in fault ? fault.text : undefined;
  const holder = text && [days, ...cells].find((cell) => fold(linesOf(cell).join(" ")).includes(text));
  if (fault?.fault === "no-days" && exists(days)) return days;
  const isUnfinished = fault?.fault === "clock" && end.text === "";
  return (fault?.fault === "backwards" || isUnfinished) && exists(end) ? end : holder || cells[0];
}
