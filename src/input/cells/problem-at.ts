import type { Fix, Problem, Severity } from "../../model/problem";
import { type Cell, refOf } from "./sheet-view";
import { isErrorValue, squeeze, textOf } from "./text";

const LONGEST_QUOTE = 60;

function problemAt(severity: Severity): (cell: Cell, code: string, message: string, remedy: string) => Problem {
  return (cell, code, message, remedy) => ({ severity, code, message, remedy, ...refOf(cell) });
}

export const errorAt = problemAt("error");
export const warningAt = problemAt("warning");
export const noteAt = problemAt("note");

export function quoted(text: string): string {
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}"`;
}

/** The text of a cell as the user typed it, before the Glossary. */
export function ownText({ typed }: Cell): string {
  return textOf(typed);
}

/** What a cell holds, for the end of a sentence: `"abc"`, or `blank`. */
export function contentOf(cell: Cell): string {
  return ownText(cell) === "" ? "blank" : quoted(ownText(cell));
}

export function changeTo(cell: Cell, replacement: string | number): Fix {
  return { label: `Change to ${replacement}`, expected: cell.typed, replacement };
}

/** Mends one item of a cell and keeps the rest. There is no fix when the item cannot be told from the rest. */
export function changeWithin(cell: Cell, item: string, replacement: string): Fix | undefined {
  if (cell.text === item) return changeTo(cell, replacement);
  const around = String(cell.typed).split(item);
  return around.length === 2 ? { ...changeTo(cell, replacement), replacement: around.join(replacement) } : undefined;
}

export function errorValue(cell: Cell): Problem {
  const message = `This cell is needed, but holds the Excel error ${cell.text}.`;
  return errorAt(cell, "error-value", message, "Mend its formula, or type the value.");
}

/** The text of a cell that may be left empty. */
export function optionalText(cell: Cell, problems: Problem[]): string | undefined {
  if (isErrorValue(cell.text)) problems.push(errorValue(cell));
  return isErrorValue(cell.text) || squeeze(cell.text) === "" || /^(n\/a|tb[acd]|none|null)$/i.test(cell.text)
    ? undefined
    : cell.text;
}
