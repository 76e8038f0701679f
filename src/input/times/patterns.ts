import { type Day, DAYS, isSlot, MINUTES_A_DAY, type Period, type TermTime } from "../../model/meetings";
import type { Hours } from "./clock";
import type { Token } from "./tokens";

/** Why a line could not be read. */
export type TimeFault =
  | { readonly fault: "unknown" | "clock" | "which-half"; readonly text: string }
  | { readonly fault: "span"; readonly text: string; readonly days: readonly Day[] }
  | { readonly fault: "backwards"; readonly from: number; readonly to: number }
  | { readonly fault: "no-days" | "no-hours" | "one-or-two" | "unpaired" };

/** Some days, and their hours. Either may be missing. */
interface Pattern {
  readonly days: Day[];
  readonly hours: Extract<Token, { kind: "hours" }>[];
  isUntimed: boolean;
}

/** Words after the hours are a room or a remark. Anywhere else they may be a day, so they cannot be passed over. */
function faultIn(tokens: readonly Token[]): TimeFault | undefined {
  let last: Token["kind"] | undefined;
  for (const [at, token] of tokens.entries()) {
    const { kind } = token;
    if (kind === "span") return { fault: kind, text: token.text, days: token.days };
    if (kind === "clock") return { fault: kind, text: token.text };
    if (kind === "hours" && token.hours.to <= token.hours.from) return { fault: "backwards", ...token.hours };
    if (kind === "unknown") {
      const isNumber = /^\d/.test(token.text) && tokens[at - 1]?.kind !== "unknown";
      const isTail = tokens.slice(at).every((next) => next.kind !== "hours");
      if (isNumber && last) return { fault: "clock", text: token.text };
      if (!isTail || (last !== "hours" && last !== "untimed")) return { fault: kind, text: token.text };
    } else if (kind !== "comma") last = kind;
  }
  return undefined;
}

/** Days go with the hours after them, unless the line starts with hours. */
function patternsOf(tokens: readonly Token[]): Pattern[] {
  const lead = tokens.find(({ kind }) => kind === "days" || kind === "hours")?.kind;
  const patterns: Pattern[] = [];
  for (const token of tokens) {
    const open = patterns.at(-1);
    const isComplete = open && (open.hours.length > 0 || open.isUntimed) && open.days.length > 0;
    if (!open || (isComplete && token.kind === lead)) patterns.push({ days: [], hours: [], isUntimed: false });
    const pattern = patterns[patterns.length - 1];
    if (token.kind === "days") pattern.days.push(...token.days);
    else if (token.kind === "hours") pattern.hours.push(token);
    else if (token.kind === "untimed") pattern.isUntimed = true;
  }
  return patterns;
}

function periodsOf(days: readonly Day[], spans: readonly Omit<Period, "day">[]): Period[] {
  return spans.flatMap(({ from, to }) => days.map((day) => ({ day, from, to })));
}

/** When a class meets, going by one line. */
export function meetingsIn(tokens: readonly Token[]): Period[] | TimeFault {
  const fault = faultIn(tokens);
  if (fault) return fault;
  const periods: Period[] = [];
  const isOpenlyUntimed = tokens[0]?.kind === "untimed" && tokens.every(({ kind }) => kind !== "days");
  for (const { days, hours, isUntimed } of isOpenlyUntimed ? [] : patternsOf(tokens)) {
    if (hours.some(({ isOpen }) => isOpen)) return { fault: "no-hours" };
    if (days.length === 0 && hours.length > 0) return { fault: "no-days" };
    if (hours.length === 0 && days.length > 0 && !isUntimed) return { fault: "no-hours" };
    periods.push(
      ...periodsOf(
        days,
        hours.map((token) => token.hours),
      ),
    );
  }
  return periods;
}

/** When somebody is away, going by one line: days alone are whole days, and hours alone are every day. */
export function absencesIn(tokens: readonly Token[]): Period[] | TimeFault {
  const stray = tokens.find((token) => token.kind === "unknown" || token.kind === "untimed");
  const fault = faultIn(tokens) ?? (stray && { fault: "unknown", text: "text" in stray ? stray.text : "" });
  if (fault) return fault;
  const isOpen = (token?: Token): boolean => token?.kind === "hours" && token.isOpen === true;
  const patterns = patternsOf(tokens);
  const isDivided = tokens.some(({ kind }, at) => {
    const [lead, next] = [tokens[0].kind, tokens[at + 1]];
    if (kind !== "comma" || tokens[at - 1]?.kind !== lead) return false;
    return lead === "days" ? isOpen(next) : isOpen(tokens[at - 1]) && next?.kind === "days";
  });
  if (isDivided) return { fault: "one-or-two" };
  return patterns.flatMap(({ days, hours }) => {
    const spans = hours.length > 0 ? hours.map((token) => token.hours) : [{ from: 0, to: MINUTES_A_DAY }];
    return days.length + hours.length === 0 ? [] : periodsOf(days.length > 0 ? days : DAYS, spans);
  });
}

/** The first hours that were taken for the afternoon. */
export function guessIn(tokens: readonly Token[]): Hours | undefined {
  return tokens.flatMap((token) => (token.kind === "hours" && token.hours.guessed ? token.hours : []))[0];
}

/** Each meeting once, by term, through the week and then the slots, so that equal timetables are equal lists. */
export function tidied<Time extends TermTime>(meetings: readonly Time[]): Time[] {
  const keyOf = (time: TermTime): string =>
    `${200 + (time.term ?? -1)} ${isSlot(time) ? `s${time.slot}` : `${DAYS.indexOf(time.day)} ${1e4 + time.from} ${1e4 + time.to}`}`;
  const byKey = new Map(meetings.map((meeting) => [keyOf(meeting), meeting]));
  return [...byKey].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, meeting]) => meeting);
}

/** Whether a line gives each of several groups of days each of several times: "MW F 9-10 2-4". */
export function multiplies(tokens: readonly Token[]): boolean {
  return patternsOf(tokens).some(({ days, hours }) => days.length > 1 && hours.length > 1);
}
