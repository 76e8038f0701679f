import type { Problem } from "../../model/problem";
import { noteAt, warningAt } from "../cells/problem-at";
import { type Cell, refOf } from "../cells/sheet-view";

export function assumedName(cell: Cell, name: string): Problem {
  const message = `This row has no name, so it was taken for ${name}'s, like the row above.`;
  return warningAt(cell, "assumed-name", message, "Type whose it is.");
}

export function answeredAgain(earlier: Cell, standing: Cell, name: string): Problem {
  const message = `${name} answered more than once. The answer at ${refOf(standing).cell} stands, and this one is left out.`;
  const remedy = "If this is the one that counts, delete the other.";
  return { ...noteAt(earlier, "answered-again", message, remedy), related: [refOf(standing)] };
}

/** As `answeredAgain`, where it is less sure that the one answer was meant to replace the other. */
export function doubtfulAnswer(earlier: Cell, standing: Cell, name: string): Problem {
  const remedy = "Keep one row for them. If these are two people, give each a name of their own.";
  return { ...answeredAgain(earlier, standing, name), severity: "warning", remedy };
}

export function trialAnswer(name: Cell): Problem {
  const message = "This row is a preview or a test of the form, and is left out.";
  return warningAt(name, "trial-answer", message, "If it is a real answer, clear its Status.");
}

export function unfinishedAnswer(cell: Cell): Problem {
  const message = "This answer was not finished and has no name, so it is left out.";
  return warningAt(cell, "unfinished-answer", message, "Type whose it is, or delete the row.");
}
