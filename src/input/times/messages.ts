import { clockText, DAY_NAMES } from "../../model/meetings";
import type { Problem } from "../../model/problem";
import { contentOf, errorAt, noteAt, ownText, quoted, warningAt } from "../cells/problem-at";
import type { Cell } from "../cells/sheet-view";
import { fold } from "../cells/text";
import type { Hours } from "./clock";
import type { TimeFault } from "./patterns";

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

export function afternoonAssumed(cell: Cell, { from, to }: Hours): Problem {
  const read = `${clockText(from)}-${clockText(to)}`;
  const message = `With no am or pm, hours from 1 to 6 were read as afternoon, here (${read}) and in any cell like it.`;
  return noteAt(cell, "assumed-afternoon", message, "If one is in the morning, add am to it.");
}

export function daysWithoutHours(header: Cell): Problem {
  const message = `${contentOf(header)} gives days but no hours, so it cannot show a clash.`;
  return warningAt(header, "days-without-hours", message, "To keep clashes out, add a Time column, such as 9:00-9:50.");
}
