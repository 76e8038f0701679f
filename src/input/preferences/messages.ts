import type { CourseType } from "../../model/department";
import type { Problem } from "../../model/problem";
import { contentOf, errorAt, noteAt, quoted, warningAt } from "../cells/problem-at";
import { type Cell, refOf } from "../cells/sheet-view";
import { typeWords } from "../courses/course-type";

export function noWishColumns(header: Cell): Problem {
  const message = `${header.view.grid.name} has no column of preferences.`;
  const remedy =
    "Head the lists FD CDC, HD CDC, FD Elec and HD Elec, or a single ranking Preference 1, Preference 2 and so on.";
  return errorAt(header, "missing-column", message, remedy);
}

/** An unknown code among wishes does not stop a run. */
export function leftOut(unknown: Problem): Problem {
  return { ...unknown, severity: "warning", message: `${unknown.message} This entry is left out.` };
}

export function wrongColumn(cell: Cell, name: string, code: string, type: CourseType): Problem {
  const message = `${name} lists ${code} under another type; it is ${typeWords(type)}. This entry is left out.`;
  return warningAt(cell, "wrong-column", message, `Move it to their ${typeWords(type)} list.`);
}

export function repeatedWish(cell: Cell, first: Cell, name: string, code: string, isAlone: boolean): Problem {
  const message = `${name} lists ${code} again. The first, at ${refOf(first).cell}, stands.`;
  const fix = isAlone ? { label: "Clear the repeat", expected: cell.value, replacement: "" } : undefined;
  const problem = warningAt(cell, "repeated-wish", message, "Remove it, or put another course in its place.");
  return { ...problem, related: [refOf(first)], fix };
}

export function titleMismatch(cell: Cell, code: string, title: string, titled: string): Problem {
  const message = `${quoted(title)} is the title of ${titled}, not of ${code}. It was read as ${code}.`;
  return warningAt(cell, "title-mismatch", message, "Correct the code or the title.");
}

export function unreadRemark(cell: Cell, code: string, remark: string): Problem {
  const message = `${quoted(remark)} was passed over, and ${code} was read without it.`;
  return warningAt(cell, "unread-remark", message, 'If the course is not wanted, remove it or add "(cannot teach)".');
}

export function ranksFollowed(cell: Cell, name: string): Problem {
  const message = `${name}'s courses were ranked by the numbers beside them, lowest first, and not as they are written.`;
  return noteAt(cell, "assumed-ranks", message, "If the numbers are not ranks, remove them.");
}

export function unclearRanks(cell: Cell, name: string): Problem {
  const message = `The numbers beside ${name}'s courses are not clearly ranks, so the courses were read as they are written.`;
  return warningAt(cell, "unclear-ranks", message, 'Put the best first, or number them all in front: "1. …; 2. …".');
}

export function rowsRanked(cell: Cell, name: string): Problem {
  const message = `${name}'s rows were ranked by the numbers in this column, lowest first, and not as they stand.`;
  return noteAt(cell, "assumed-ranks", message, 'If they are ranks, head the column "Rank". If not, remove it.');
}

export function unclearRowNumbers(cell: Cell, name: string): Problem {
  const message = `The numbers of ${name}'s rows are not clearly ranks, so the rows were read from the top down.`;
  return warningAt(cell, "unclear-ranks", message, 'If they are ranks, head the column "Rank". If not, remove it.');
}

export function unreadColumn(firstCell: Cell, label: string): Problem {
  const column = label === "" ? "A column without a header" : `The column ${quoted(label)}`;
  const message = `${column} names courses, but was not read as preferences.`;
  return warningAt(firstCell, "unread-column", message, "If they are wishes, move them to a column of preferences.");
}

/** Among columns for single types it is a slip. A form that asks only about electives may mean it. */
export function missingList(header: Cell, type: CourseType, isSlip: boolean): Problem {
  const message = `There is no ${typeWords(type)} column, so nobody can list a course of that type.`;
  const remedy = `Add a column headed "${typeWords(type)}". It may be empty.`;
  return isSlip
    ? errorAt(header, "missing-column", message, remedy)
    : warningAt(header, "missing-list", message, remedy);
}

export function joinedColumns(header: Cell, previous: Cell): Problem {
  const message = `${quoted(header.text)} was read as going on from ${quoted(previous.text)}, in one ranking.`;
  return warningAt(
    header,
    "joined-columns",
    message,
    "Number the columns Preference 1, Preference 2 and so on, or remove this one.",
  );
}

export function eitherWay(header: Cell): Problem {
  const message =
    "These numbers could be read either way: nothing says clearly whether the lowest or the highest is best.";
  const remedy = 'Put "Rank" in this header if 1 is best, or "Rating" if the highest is best, and not both.';
  return errorAt(header, "ambiguous-grid", message, remedy);
}

export function mixedScales(word: Cell, number: Cell, name: string): Problem {
  const message = `${name} gives both words and numbers, and ${contentOf(word)} cannot be compared with ${contentOf(number)}.`;
  return { ...errorAt(word, "mixed-scales", message, "Use numbers throughout."), related: [refOf(number)] };
}

export function unreadMark(cell: Cell, name: string, code: string): Problem {
  const message = `${name}'s answer for ${code} is ${contentOf(cell)}, which is no rank or rating. This entry is left out.`;
  return warningAt(cell, "unread-mark", message, 'Type a number, or "Cannot teach".');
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
