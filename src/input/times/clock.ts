import { MINUTES_A_DAY } from "../../model/meetings";

const NOON = 12 * 60;

const DIGITS = String.raw`(?:\d{1,2}(?:[:.h]\d\d(?:[:.]\d\d(?:\.\d+)?)?)?|\d{3,4})(?![:.]?\d)`;
const SUFFIX = String.raw`(?: ?(?:[ap]\.? ?m(?!\p{L})\.?|(?:[ap]|noon|midnight|h|hrs)(?!\p{L})))?`;

/** The pattern of a time of day, in lower case: 9, 9:30, 9.30am, 0930, 9h30, noon. */
export const CLOCK = `(?:${DIGITS}${SUFFIX}|(?<!after)(?:noon|midday|midnight)(?!\\p{L}))`;

/** Minutes from midnight. */
export interface Hours {
  readonly from: number;
  readonly to: number;
  /** Whether an hour from 1 to 6, with no am or pm, was taken for the afternoon. */
  readonly guessed: boolean;
  /** It starts at 7 with no am or pm, and was taken for the morning. */
  readonly mayBeEvening?: boolean;
}

interface Clock {
  /** As written, whatever half of the day it is in. */
  readonly minutes: number;
  readonly half?: "am" | "pm";
  /** Only a 24-hour clock would write it so. */
  readonly isLiteral: boolean;
}

/** Among 24-hour times, 06:00 is early. A class at 01:30 is still a slip for 13:30. */
function clockOf(text: string, amongLiterals: boolean): Clock | undefined {
  const [, hh = "12", mm = "0"] = /^(\d\d?)(\d\d)(?!\d)/.exec(text) ?? /^(\d+)(?:[:.h](\d\d))?/.exec(text) ?? [];
  const [hour, minute] = [Number(hh), Number(mm)];
  const half = /p|noon|midday/.test(text) ? "pm" : /a|midnight/.test(text) ? "am" : undefined;
  const minutes = 60 * hour + minute;
  if (minute > 59 || minutes > MINUTES_A_DAY || (hour > 12 && half === "am")) return undefined;
  const isLiteral = hour === 0 || hour > 12 || (amongLiterals && !half && /^0[56]/.test(hh));
  return { minutes, half, isLiteral };
}

function inHalf({ minutes }: Clock, half: Clock["half"]): number {
  return (minutes % NOON) + (half === "pm" ? NOON : 0);
}

function isGuessed({ minutes, half, isLiteral }: Clock): boolean {
  return !half && !isLiteral && minutes < 7 * 60;
}

function alone(clock: Clock): number {
  if (clock.isLiteral) return clock.minutes;
  return clock.half ? inHalf(clock, clock.half) : clock.minutes + (isGuessed(clock) ? NOON : 0);
}

/** "1:30-3pm" starts in the afternoon, and "11-1pm" in the morning. */
function startOf(start: Clock, end: Clock): number {
  if (start.half || start.isLiteral || !end.half) return alone(start);
  const alike = inHalf(start, end.half);
  return alike < alone(end) ? alike : alone(start);
}

/** "6-8:50" ends in the evening, but "12:00-11:00" is a mistake and not a class of eleven hours. */
function endOf(from: number, start: Clock, end: Clock): number {
  const to = start.isLiteral && from < NOON / 2 + 60 && !end.half ? end.minutes : alone(end);
  if (to === 0 && (from >= NOON || !end.half)) return MINUTES_A_DAY;
  const isEvening = to <= from && !end.half && !end.isLiteral && to < NOON && to + NOON - from <= NOON / 2;
  return isEvening ? to + NOON : to;
}

/** The hours between two times, which may run backwards. An end that is left out is that of the day. */
export function hoursBetween(
  startText: string | undefined,
  endText: string | undefined,
  amongLiterals: boolean,
): Hours | undefined {
  const [start, end] = [startText, endText].map((text) => (text ? clockOf(text, amongLiterals) : undefined));
  if ((startText && !start) || (endText && !end)) return undefined;
  if (!start || !end) {
    const guessed = [start, end].some((clock) => clock && isGuessed(clock));
    return { from: start ? alone(start) : 0, to: end ? alone(end) : MINUTES_A_DAY, guessed };
  }
  const from = startOf(start, end);
  const to = endOf(from, start, end);
  return {
    from,
    to,
    guessed: !start.half && !end.half && (from !== start.minutes || to % MINUTES_A_DAY > end.minutes),
    mayBeEvening: !start.half && !end.half && !amongLiterals && to < NOON && /^7(?!\d\d)/.test(startText ?? ""),
  };
}

/** Whether text has a time that only a 24-hour clock shows. */
export function showsLiteralTime(text: string): boolean {
  return /(?<![\d:./])(1[3-9]|2[0-3])(:[0-5]\d|[0-5][05](?![\d/]))/.test(text);
}
