import { unitsOf } from "../../model/amounts";
import { type CourseType, isElective } from "../../model/department";
import type { Problem } from "../../model/problem";
import { counted, listed } from "../../model/words";
import { contentOf, errorAt, noteAt, quoted, warningAt } from "../cells/problem-at";
import { type Cell, refOf } from "../cells/sheet-view";

/** As much of a row as its messages need. */
interface Row {
  readonly code: Cell;
  readonly term?: Cell;
  readonly section?: string;
  readonly type?: CourseType;
  readonly sections?: number;
  readonly credits?: number;
  readonly countsAs?: number;
  readonly split?: boolean;
  readonly title?: string;
}

export type Conflicting = Exclude<keyof Row, "code" | "term" | "section">;

export function rowsLeftOut(statuses: readonly Cell[]): Problem {
  const marks = listed([...new Set(statuses.map(contentOf))], 3);
  const message = `${counted(statuses.length, "row")} marked ${marks} ${statuses.length === 1 ? "was" : "were"} left out.`;
  const note = noteAt(statuses[0], "skipped-row", message, "If one is a class to be staffed, clear that cell.");
  return { ...note, related: statuses.slice(1, 20).map(refOf) };
}

function rowWords({ code, section, term }: Row): string {
  return [code.text, section && `section ${section}`, term && `(${term.text})`].filter(Boolean).join(" ");
}

export function crossListed(row: Row, first: Row, count: number): Problem {
  const more = count > 1 ? ` The same goes for ${counted(count - 1, "other row")}.` : "";
  const message = `${rowWords(row)} is cross-listed with ${first.code.text}, so they count as one class.${more}`;
  const note = noteAt(row.code, "cross-listed", message, "If they are taught apart, clear the cross-listing.");
  return { ...note, related: [refOf(first.code)] };
}

function valueWords(row: Row, field: Conflicting): string {
  const { type, countsAs = 0, split } = row;
  if (field === "type" && type)
    return `${type.startsWith("HD") ? "higher-degree " : ""}${isElective({ type }) ? "elective" : "required"}`;
  if (field === "countsAs") return String(unitsOf(countsAs));
  return field === "split" ? (split ? "yes" : "no") : field === "title" ? quoted(row.title ?? "") : String(row[field]);
}

export function courseConflict(row: Row, first: Row, field: Conflicting): Problem {
  const what = field === "countsAs" ? "counts as" : field;
  const values = `${what} ${valueWords(row, field)} here, ${valueWords(first, field)} at ${refOf(first.code).cell}`;
  const remedy =
    "Keep one row for it, with all of its sections. If these are two classes, give each its own Term or Section label.";
  const problem = errorAt(
    row.code,
    "course-conflict",
    `${rowWords(first)} is defined twice, differently: ${values}.`,
    remedy,
  );
  return { ...problem, related: [refOf(first.code)] };
}

export function courseRepeated(row: Row, first: Row): Problem {
  const message = `${rowWords(first)} is also at ${refOf(first.code).cell}. It counts once.`;
  const remedy = "Delete this row. If it stands for more sections, add them to the first.";
  return { ...warningAt(row.code, "repeated-course", message, remedy), related: [refOf(first.code)] };
}

export function inNoTerm(code: Cell): Problem {
  const message = `${code.text} has no sections in any term, and was left out.`;
  return noteAt(code, "skipped-row", message, "If it is on offer, type how many sections it has in each term.");
}

/** Two sections at one hour are rarer than a row that was typed twice. */
export function rowsAddedUp(row: Row, first: Row, count: number, isTimed: boolean): Problem {
  const message = `${rowWords(first)} has ${count} rows that are alike, so it was read as ${count} sections${isTimed ? " at the same time" : ""}.`;
  const remedy = "If it was typed twice, delete this row. If not, give each row a Section label.";
  return { ...(isTimed ? warningAt : noteAt)(row.code, "like-rows", message, remedy), related: [refOf(first.code)] };
}

export function staffedApart(cell: Cell, row: Row, other: Row): Problem {
  const message = `${rowWords(row)} names ${other.code.text}, but that has other times or sections of its own, so each gets an instructor.`;
  return {
    ...warningAt(
      cell,
      "cross-listed",
      message,
      "If they are one class, delete one of the rows. For one person to teach both, use Same person as.",
    ),
    related: [refOf(other.code)],
  };
}

export function otherTitles(cell: Cell, codes: readonly string[]): Problem {
  const message = `${listed(codes, 5)} ${codes.length > 1 ? "have" : "has"} several titles. A wish for any title is for the whole course, and plans show the first.`;
  return noteAt(cell, "several-titles", message, "If they are different courses, give each a code of its own.");
}

export function termsFromHeadings(cell: Cell): Problem {
  const message = `${contentOf(cell)}, and any row like it, was read as the term of the classes under it.`;
  return noteAt(cell, "assumed-terms", message, "If that is wrong, give the courses a Term column.");
}
