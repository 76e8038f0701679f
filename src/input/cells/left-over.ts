import type { Answer, Problem } from "../../model/problem";
import type { Terms } from "../courses/terms";
import { contentOf, ownText, quoted, warningAt } from "./problem-at";
import { type Cell, refOf } from "./sheet-view";
import { remembering, wordsOf } from "./text";

// What a parser did not use, or had to assume, is reported from here: with its cell, and with what came of it.

const CAVEAT =
  /\b(not(?! for profit)|no|cannot|(can|don|won|wouldn) t|never|unable|avoid|except|but|only|if|unless|until|instead|either|please|prefer\w*|ideally|rather|maybe|perhaps|possibly|probably|tentative\w*|pending|reluctant\w*|last resort|again|(last|next|this) (year|time|term)|i (am|m|d|can|will|would|have|want|need)|would|could|cancel+ed|alternat(e|ing) weeks?|every other|biweekly|fortnightly|(first|second|1 st|2 nd) half|weeks? \d+|leave|sabbatical)\b/;

/** Whether words qualify what they stand beside, which a title or a room does not. */
export const isCaveat = remembering((text): boolean => {
  const words = wordsOf(text);
  const hasCapitals =
    /^\p{Lu}\p{Ll}* /u.test(text) && !/(^| )\p{Ll}{4}/u.test(text) && /\p{L} .*\p{Lu}\p{Ll}/u.test(text);
  // "Never Ending" is a title, and "Never Again" is not.
  const isTitle =
    hasCapitals &&
    !/\b(not|t|cannot|only|if|half|weeks?)\b/.test(words) &&
    /\p{L}{4}/u.test(words.replace(new RegExp(CAVEAT, "g"), ""));
  return CAVEAT.test(words) && !isTitle;
});

/** `consequence` ends the sentence: "GEO 110 counts as a choice". */
export function leftOver(
  cell: Cell,
  rest: string,
  consequence: string,
  remedy: string = "If it matters, say it in the column for it. If not, remove it.",
): Problem {
  return warningAt(cell, "unread-remark", `${quoted(rest)} was passed over, and ${consequence}.`, remedy);
}

/** As `leftOver`, for words beside a number or a yes. Mostly they give its reason, which is worth a note only. */
export function leftOverBeside(cell: Cell, rest: string, consequence: string, terms?: Terms): Problem {
  const matters = isCaveat(rest) || Boolean(terms?.within(rest).length);
  return { ...leftOver(cell, rest, consequence), severity: matters ? "warning" : "note" };
}

/** Two cells say one thing differently, and `kept` stands. */
export function overruled(cell: Cell, kept: Cell, what: string): Problem {
  const { sheet, cell: address } = refOf(kept);
  const message = `${what} is ${contentOf(cell)} here, but ${contentOf(kept)} at ${sheet} ${address}, which stands.`;
  return {
    ...warningAt(cell, "overruled", message, "If both count, put both there. If not, clear this one."),
    related: [refOf(kept)],
  };
}

/** Buttons that have the Glossary read a word in other ways. Each reading is what it means, and a label. */
export function readingsOf(
  { view }: Cell,
  word: string,
  readings: readonly (readonly [means: string, label: string])[],
): Answer[] {
  return readings.map(([means, label]) => ({ kind: "word", sheet: view.grid.name, text: word, means, label }));
}

/** The Glossary's word for a value in one column alone: "Semester: 3". A bare number or letter may mean much else. */
export function wordInColumn(header: Cell, cell: Cell): string {
  const text = ownText(cell);
  return (/\p{L}{3}/u.test(text) && !/^(yes|none)$/i.test(text)) || ownText(header) === ""
    ? text
    : `${ownText(header)}: ${text}`;
}

/** Adds the button that leaves a whole column out. */
export function withIgnore(problem: Problem, header: Cell): Problem {
  const ignore: Answer = {
    kind: "column",
    sheet: header.view.grid.name,
    text: ownText(header) || `Column ${refOf(header).cell.replace(/\d+/, "")}`,
    means: "ignore",
    label: "Ignore this column",
  };
  return { ...problem, answers: [...(problem.answers ?? []), ignore] };
}
