import { LIMITS } from "../../model/limits";
import type { Fix, Problem } from "../../model/problem";
import { counted, listed } from "../../model/words";
import { leftOver, readingsOf } from "../cells/left-over";
import { contentOf, errorAt, noteAt, ownText, quoted, warningAt } from "../cells/problem-at";
import { type Cell, refOf } from "../cells/sheet-view";

export function noWishColumns(header: Cell, courses: readonly Cell[], hasLevels: boolean): Problem {
  const found = ` There are courses under ${listed(courses.map(contentOf), 5)}, but Allot does not know what that asks.`;
  const message = `${header.view.grid.name} has no column of preferences.${courses.length > 0 ? found : ""}`;
  const byType = hasLevels ? ", or the lists FD CDC, HD CDC, FD Elec and HD Elec" : "";
  return errorAt(header, "missing-column", message, `Head the choices Choice 1, Choice 2 and so on${byType}.`);
}

export function tooManyWishes(header: Cell): Problem {
  const message = `There are more than the limit of ${counted(LIMITS.wishes, "wish", "wishes")}.`;
  return errorAt(header, "over-limit", message, "Keep each person's best few dozen courses, and leave the rest blank.");
}

export function wrongColumn(cell: Cell, name: string, code: string, type: string, fix?: Fix): Problem {
  const message = `${name} lists ${code} under another type; it is ${type}. This entry is left out.`;
  return { ...warningAt(cell, "wrong-column", message, `Move it to their ${type} list.`), fix };
}

/** An unknown code among wishes does not stop a run. */
export function leftOut(unknown: Problem): Problem {
  return { ...unknown, severity: "warning", message: `${unknown.message} This entry is left out.` };
}

export function repeatedWish(cell: Cell, first: Cell, name: string, code: string, isAlone: boolean): Problem {
  const message = `${name} lists ${code} again. The first, at ${refOf(first).cell}, stands.`;
  const fix = isAlone ? { label: "Clear the repeat", expected: cell.typed, replacement: "" } : undefined;
  const problem = warningAt(cell, "repeated-wish", message, "Remove it, or put another course in its place.");
  return { ...problem, related: [refOf(first)], fix };
}

export function titleMismatch(cell: Cell, code: string, title: string, titled: string): Problem {
  const message = `${quoted(title)} is the title of ${titled}, not of ${code}. It was read as ${code}.`;
  return warningAt(cell, "title-mismatch", message, "Correct the code or the title.");
}

export function unreadRemark(cell: Cell, remark: string, name: string, outcome: string, isAlone: boolean): Problem {
  const remedy = 'If the course is not wanted, add "(cannot teach)" in its place. Times go under Prefers or Avoids.';
  const readings = [
    [name, "That is right"],
    [`${name} (cannot teach)`, "They cannot teach it"],
  ] as const;
  return {
    ...leftOver(cell, remark, `${name} ${outcome}`, remedy),
    answers: isAlone ? readingsOf(cell, ownText(cell), readings) : undefined,
  };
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
  return warningAt(
    firstCell,
    "unread-column",
    message,
    "If they are wishes, move them to a column of preferences, or say in the Glossary what the header means.",
  );
}

/** Among columns for single types it is a slip. A form that asks only about electives may mean it. */
export function missingList(header: Cell, type: string, isSlip: boolean): Problem {
  const message = `There is no ${type} column, so nobody can list a course of that type.`;
  const remedy = `Add a column headed "${type}". It may be empty.`;
  return isSlip
    ? errorAt(header, "missing-column", message, remedy)
    : warningAt(header, "missing-list", message, remedy);
}

export function joinedColumns(header: Cell, previous: Cell): Problem {
  const message = `${contentOf(header)} was read as going on from ${contentOf(previous)}, in one ranking.`;
  return warningAt(
    header,
    "joined-columns",
    message,
    "Number the columns Choice 1, Choice 2 and so on, or remove this one.",
  );
}

export function assumedTiers(header: Cell, tiers: readonly (readonly string[])[]): Problem {
  const order = tiers.map((headers) => headers.map(quoted).join(" and ")).join(", then ");
  const message = `Choices were read in the order ${order}. Courses in one column are tied, unless it asks for an order.`;
  return noteAt(header, "assumed-tiers", message, "For another order, head the columns Tier 1, Tier 2 and so on.");
}

export function assumedQuestion(header: Cell): Problem {
  const message = `The courses under ${contentOf(header)} were read as each person's choices, best first.`;
  return noteAt(header, "assumed-question", message, "If they are something else, say what in the Glossary.");
}

export function listsByTerm(header: Cell): Problem {
  const message =
    "Each term's list starts from a first choice. The courses are not in several terms, so every wish counts.";
  return noteAt(header, "lists-by-term", message, "To keep each list to its term, add a Term column to the courses.");
}

export function unknownGrid(header: Cell, count: number): Problem {
  const message = `None of the ${count} courses that head these columns is in Courses, such as ${contentOf(header)}.`;
  return errorAt(header, "unknown-course", message, "Spell the codes as Courses does.");
}

export function qualificationsRanked(header: Cell): Problem {
  const message = `The courses under ${contentOf(header)} were read as choices, best first, and not as qualifications: anybody may still be given any course.`;
  const remedy = "To keep people to the courses that they listed, use the option for that, or add qualified rules.";
  const answer = {
    kind: "column",
    sheet: header.view.grid.name,
    text: ownText(header),
    means: "Preferences",
    label: "They are choices",
  } as const;
  return { ...warningAt(header, "assumed-choices", message, remedy), answers: [answer] };
}
