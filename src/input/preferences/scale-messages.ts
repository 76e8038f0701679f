import type { Problem } from "../../model/problem";
import { listed } from "../../model/words";
import { readingsOf } from "../cells/left-over";
import { contentOf, errorAt, noteAt, ownText, warningAt } from "../cells/problem-at";
import { type Cell, refOf } from "../cells/sheet-view";

/** `scores` are the headers of the columns that may order the rows. A grid has none. */
export function eitherWay(header: Cell, scores: readonly Cell[]): Problem {
  const numbers = scores.length > 0 ? `The numbers under ${listed(scores.map(contentOf), 8)}` : "These numbers";
  const message = `${numbers} could be read either way: nothing says clearly whether the lowest or the highest is best.`;
  const where = scores.length > 1 ? "the header of the one that counts" : "this header";
  const remedy = `Put "Rank" in ${where} if 1 is best, or "Rating" if the highest is best, and not both.`;
  const escape = scores.length > 0 ? ' The Glossary can say so too, or "ignore" if the order of the rows counts.' : "";
  return errorAt(header, "ambiguous-grid", message, remedy + escape);
}

export function signedScale(header: Cell, values: readonly number[], isLowestBest: boolean): Problem {
  const ends = [values.reduce((a, b) => Math.max(a, b)), values.reduce((a, b) => Math.min(a, b))];
  const [best, worst] = isLowestBest ? ends.reverse() : ends;
  const message = `These ratings were read from ${best} (best) to ${worst} (worst). 0 is a rating too; only a blank is not listed.`;
  return noteAt(
    header,
    "signed-scale",
    message,
    `If ${worst} rules a course out, say in the Glossary that it means "Cannot teach".`,
  );
}

export function mixedScales(word: Cell, number: Cell, name: string): Problem {
  const message = `${name} gives both words and numbers, and ${contentOf(word)} cannot be compared with ${contentOf(number)}.`;
  return { ...errorAt(word, "mixed-scales", message, "Use numbers throughout."), related: [refOf(number)] };
}

export function unreadMark(cell: Cell, name: string, code: string): Problem {
  const message = `${name}'s answer for ${code} is ${contentOf(cell)}, which is no rank or rating. This entry is left out.`;
  return warningAt(cell, "unread-mark", message, 'Type a rank or a rating, or "Cannot teach".');
}

export function zeroMark(cell: Cell, isRank: boolean): Problem {
  const message = "Here and elsewhere on this sheet, 0 counts as blank: the course is not on that person's list.";
  const remedy = 'Count from 1. To rule a course out, type "Cannot teach".';
  return (isRank ? warningAt : noteAt)(cell, "zero-mark", message, remedy);
}

export function markWithoutCourse(cell: Cell, name: string): Problem {
  const message = `${name} gives a rank or rating in this row, but no course.`;
  return warningAt(cell, "incomplete-row", message, "Type the course, or delete the row.");
}

export function scoresAsRanks(header: Cell): Problem {
  const message = `The numbers under ${contentOf(header)} were read as ranks, with the lowest best.`;
  return warningAt(
    header,
    "unclear-ranks",
    message,
    'If the highest is best, add "Rating" to the header; if not, "Rank".',
  );
}

export function codeAsMark(cell: Cell, isRank: boolean): Problem {
  const message = `${contentOf(cell)} is far from the other numbers, but was read like them: as ${isRank ? "a last" : "a first"} choice, which is better than a course that is not listed.`;
  const answers = readingsOf(cell, ownText(cell), [
    ["Cannot teach", "It means cannot teach"],
    ["Not interested", "It means not listed"],
  ]);
  return {
    ...warningAt(cell, "implausible", message, 'If it means "Cannot teach" or no answer, say so in the Glossary.'),
    answers,
  };
}
