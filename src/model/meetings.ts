export const DAYS = ["M", "T", "W", "R", "F", "S", "U"] as const;
export type Day = (typeof DAYS)[number];

export const DAY_NAMES: Readonly<Record<Day, string>> = {
  M: "Monday",
  T: "Tuesday",
  W: "Wednesday",
  R: "Thursday",
  F: "Friday",
  S: "Saturday",
  U: "Sunday",
};

export const MINUTES_A_DAY = 24 * 60;

/** Minutes from midnight on one day. `to` is not part of it. */
export interface Period {
  readonly day: Day;
  readonly from: number;
  readonly to: number;
}

/** A named time, which overlaps only itself. The reader spells one slot in one way. */
export interface Slot {
  readonly slot: string;
}

export type Meeting = Period | Slot;

/** A time of somebody's week. With a term's index, it holds in that term only. */
export type TermTime = Meeting & { readonly term?: number };

/** Part of a term, both ends included. The reader chooses the unit, weeks or days, and keeps to it within a term. */
export interface Weeks {
  readonly first: number;
  readonly last: number;
  /** To be shown, such as "weeks 1-7". */
  readonly text: string;
}

export function isSlot(meeting: Meeting): meeting is Slot {
  return "slot" in meeting;
}

export function overlaps(a: Meeting, b: Meeting): boolean {
  if (isSlot(a) || isSlot(b)) return isSlot(a) && isSlot(b) && a.slot === b.slot;
  return a.day === b.day && a.from < b.to && b.from < a.to;
}

/** The first time that two sets of meetings have in common, if there is one. */
export function overlapOf(first: readonly Meeting[], second: readonly Meeting[]): Meeting | undefined {
  for (const a of first) {
    for (const b of second) {
      if (!overlaps(a, b)) continue;
      return isSlot(a) || isSlot(b) ? a : { day: a.day, from: Math.max(a.from, b.from), to: Math.min(a.to, b.to) };
    }
  }
  return undefined;
}

/** "09:05". */
export function clockText(minutes: number): string {
  return [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, "0")).join(":");
}

function hoursText({ from, to }: Period): string {
  return `${clockText(from)}-${clockText(to)}`;
}

/** "M 09:00-09:50", or a slot's name, as JSON gives it. */
export function meetingText(meeting: Meeting): string {
  return isSlot(meeting) ? meeting.slot : `${meeting.day} ${hoursText(meeting)}`;
}

/** "MWF 09:00-09:50; R 13:00-14:50". */
export function meetsText(meets: readonly Meeting[]): string {
  const periods = meets.flatMap((meeting) => (isSlot(meeting) ? [] : [meeting]));
  periods.sort((a, b) => DAYS.indexOf(a.day) - DAYS.indexOf(b.day) || a.from - b.from);
  const daysAt = new Map<string, string>();
  for (const period of periods) daysAt.set(hoursText(period), (daysAt.get(hoursText(period)) ?? "") + period.day);
  return [...[...daysAt].map(([hours, days]) => `${days} ${hours}`), ...meets.filter(isSlot).map(meetingText)].join(
    "; ",
  );
}

/** "on Tuesday at 13:00", or "in slot M1": when a meeting starts. */
export function momentWords(meeting: Meeting): string {
  return isSlot(meeting) ? `in slot ${meeting.slot}` : `on ${DAY_NAMES[meeting.day]} at ${clockText(meeting.from)}`;
}
