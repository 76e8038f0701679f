import { clockText, DAY_NAMES, type Meeting, meetsText, type Period } from "../../model/meetings";
import type { Answer, Problem } from "../../model/problem";
import { counted } from "../../model/words";
import { leftOver, readingsOf } from "../cells/left-over";
import { contentOf, errorAt, noteAt, ownText, quoted, warningAt } from "../cells/problem-at";
import { type Cell, refOf } from "../cells/sheet-view";
import { fold, textOf } from "../cells/text";
import type { Hours } from "./clock";
import type { TimeFault } from "./patterns";
import type { Token } from "./tokens";

const MEETS = 'Write it as "MWF 9:00-9:50" or "Tue Thu 2-3:15pm", or TBA if it has no time.';
const AWAY = 'Write "Fridays", "before 10", "after 4pm" or "TR 2-5pm", with a semicolon between two of them.';

/** A piece of a cell, in the user's own capitals. */
function asTyped(cell: Cell, folded: string): string {
  const at = fold(ownText(cell)).indexOf(folded);
  return at < 0 ? folded : ownText(cell).slice(at, at + folded.length);
}

function explained(cell: Cell, fault: TimeFault, remedy: string): [message: string, remedy: string] {
  const content = contentOf(cell);
  switch (fault.fault) {
    case "unknown": {
      const word = asTyped(cell, fault.text);
      const part = word === "" || word === ownText(cell) ? content : `In ${content}, ${quoted(word)}`;
      return [`${part} is not a day or a time.`, remedy];
    }
    case "clock":
      return [`${quoted(asTyped(cell, fault.text))} is not a time with a start and an end.`, remedy];
    case "which-half":
      return [`${quoted(asTyped(cell, fault.text))} could be in the morning or the evening.`, "Add am or pm."];
    case "span": {
      const [first, last] = [fault.days[0], fault.days[fault.days.length - 1]];
      const [from, to] = [DAY_NAMES[first], DAY_NAMES[last]];
      const message = `${quoted(asTyped(cell, fault.text))} could be ${from} and ${to}, or ${from} to ${to}.`;
      return [message, `Write ${first}${last} for two days, or ${fault.days.join("")} for all ${fault.days.length}.`];
    }
    case "backwards": {
      const message = `This ends at ${clockText(fault.to)}, which is not after its start at ${clockText(fault.from)}.`;
      return [message, "Correct the start or the end, or add am and pm."];
    }
    case "no-days":
      return ["This class has a time, but no days.", `Add its days. ${remedy}`];
    case "no-hours":
      return ["This class has no start and end time.", `Add its hours. ${remedy}`];
    case "unpaired":
      return [
        "The days and the times of this class have different numbers of lines.",
        "Give each line of days a line of times.",
      ];
    case "one-or-two":
      return [
        `${content} could be one time or two.`,
        'Write "Fridays before 10" for one, or "Fridays; before 10" for two.',
      ];
  }
}

function badTime(cell: Cell, fault: TimeFault, remedy: string): Problem {
  const problem = errorAt(cell, "bad-time", ...explained(cell, fault, remedy));
  if (fault.fault === "which-half")
    return { ...problem, answers: eitherHalf(cell, /(?<=after )[78](:\d\d)?(?![\d:]| ?[ap])/i) };
  if (fault.fault === "one-or-two") {
    const text = textOf(String(cell.typed).replace(/[\r\n]+/g, "; "));
    const readings = [
      [text.replaceAll(",", ";"), "Each by itself"],
      [textOf(text.replaceAll(",", " ")), "Only together"],
    ] as const;
    return { ...problem, answers: readingsOf(cell, ownText(cell), readings) };
  }
  const isWord = (fault.fault === "unknown" && /\p{L}/u.test(fault.text)) || fault.fault === "span";
  return isWord
    ? { ...problem, unknown: { kind: "word", sheet: cell.view.grid.name, text: asTyped(cell, fault.text) } }
    : problem;
}

export function badMeeting(cell: Cell, fault: TimeFault): Problem {
  return badTime(cell, fault, MEETS);
}

export function badAbsence(cell: Cell, fault: TimeFault): Problem {
  return badTime(cell, fault, AWAY);
}

function hoursWords({ from, to }: Pick<Hours, "from" | "to">): string {
  return `${clockText(from)}-${clockText(to)}`;
}

/** The answers that add am or pm to the first time of a cell that a pattern finds. */
function eitherHalf(cell: Cell, time: RegExp): Answer[] {
  const text = ownText(cell);
  const readings = (["am", "pm"] as const).map(
    (half) => [text.replace(time, `$&${half}`), half === "am" ? "Morning" : "Evening"] as const,
  );
  return time.test(text) ? readingsOf(cell, text, readings) : [];
}

/** What was assumed of hours that have no am or pm. */
export function doubtsAboutHours(cell: Cell, tokens: readonly Token[]): Problem[] {
  return tokens.flatMap((token) => {
    if (token.kind !== "hours") return [];
    const read = hoursWords(token.hours);
    if (token.hours.mayBeEvening) {
      const message = `${contentOf(cell)} was read as in the morning (${read}), but could be in the evening.`;
      return {
        ...warningAt(cell, "assumed-morning", message, "Add am or pm."),
        answers: eitherHalf(cell, /(?<![\d:.])7([:.]\d\d)?(?= ?([-–]|to|$))/),
      };
    }
    const message = `With no am or pm, hours from 1 to 6 were read as afternoon, here (${read}) and in any cell like it.`;
    return token.hours.guessed
      ? noteAt(cell, "assumed-afternoon", message, "If one is in the morning, add am to it.")
      : [];
  });
}

/** Whether a problem is worth saying after those in `said`, to which it is added. Some hold for a whole sheet. */
export function isNews({ code, sheet, cell }: Problem, said: Set<string>): boolean {
  const key = code === "assumed-afternoon" || code === "unused-times" ? code : `${code} ${sheet} ${cell}`;
  return !said.has(key) && Boolean(said.add(key));
}

export function timesMultiplied(cell: Cell, meetings: readonly Meeting[]): Problem {
  const message = `Each of these days was given each of these times: ${meetsText(meetings)}.`;
  return warningAt(
    cell,
    "assumed-times",
    message,
    'If they go in pairs, put a semicolon between the pairs, as in "MW; F" and "9-10; 2-4".',
  );
}

export function timesDiffer(cell: Cell, other: Cell): Problem {
  const message = `This start and its end are not the time at ${refOf(other).cell}, so the class was read as meeting at both.`;
  return { ...warningAt(cell, "assumed-times", message, "Correct one of them, or clear it."), related: [refOf(other)] };
}

export function meetsRegardless(cell: Cell, rest: string, meetings: readonly Meeting[]): Problem {
  const remedy = "Give it the times that it will have. For a part of the term, use a Weeks column.";
  return {
    ...leftOver(cell, rest, "", remedy),
    message: `In spite of ${quoted(rest)}, this class was read as meeting ${meetsText(meetings)} every week.`,
  };
}

export function implausibleHours(cell: Cell, period: Period): Problem {
  const length = period.to - period.from;
  const words = length < 60 ? counted(length, "minute") : counted(Math.round(length / 6) / 10, "hour");
  return warningAt(
    cell,
    "implausible",
    `This class was read as meeting ${hoursWords(period)}, for ${words}.`,
    "If that is wrong, correct the time, with am and pm.",
  );
}

export function daysWithoutHours(header: Cell): Problem {
  const message = `${contentOf(header)} gives days but no hours, so it cannot show a clash.`;
  return warningAt(header, "days-without-hours", message, "To keep clashes out, add a Time column, such as 9:00-9:50.");
}
