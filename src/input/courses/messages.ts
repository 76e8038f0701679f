import { COURSE_TYPES, type Course } from "../../model/department";
import type { Problem } from "../../model/problem";
import { changeTo, contentOf, errorAt, noteAt } from "../cells/problem-at";
import type { Cell } from "../cells/sheet-view";
import { Speller } from "../cells/speller";
import { squeeze } from "../cells/text";
import type { CourseDraft } from "./catalogue";

export function noCourses(firstCell: Cell): Problem {
  return errorAt(
    firstCell,
    "no-courses",
    "No courses are listed yet.",
    "Give each course a row: code, type and sections.",
  );
}

export function missingCode(cell: Cell): Problem {
  return errorAt(cell, "missing-code", "This course has no code.", "Type its code, or delete the row.");
}

export function badType(cell: Cell, code: string): Problem {
  const remedy = "Type FD_CDC, HD_CDC, FD_Elec or HD_Elec: first or higher degree, compulsory or elective.";
  const nearest = new Speller(COURSE_TYPES.map(squeeze)).nearest(squeeze(cell.text));
  const fix = nearest?.certain ? changeTo(cell, COURSE_TYPES[nearest.index]) : undefined;
  return { ...errorAt(cell, "bad-type", `The type of ${code} is ${contentOf(cell)}.`, remedy), fix };
}

export function typesCarried(firstBlank: Cell, head: Cell): Problem {
  const message = `Here and further down, a blank type was read as the one above it, such as ${contentOf(head)}.`;
  return noteAt(firstBlank, "assumed-type", message, "If a course is of another type, type it in its row.");
}

export function badSections(cell: Cell, code: string): Problem {
  const remedy = "Type a whole number, 1 or more. If the course is not on offer, delete its row.";
  return errorAt(cell, "bad-sections", `The number of sections of ${code} is ${contentOf(cell)}.`, remedy);
}

function secondRow(course: CourseDraft, first: CourseDraft): Pick<Problem, "sheet" | "cell" | "related"> {
  return { ...course.source, related: first.source && [first.source] };
}

export function courseConflict(course: CourseDraft, first: CourseDraft): Problem {
  const field = (["type", "sections", "title"] as const).find((name) => course[name] !== first[name]) ?? "title";
  const values = `${field} ${course[field] ?? "unclear"} here, ${first[field] ?? "unclear"} at ${first.source?.cell}`;
  return {
    severity: "error",
    code: "course-conflict",
    message: `${first.code} is defined twice, differently: ${values}.`,
    remedy: "Keep one row for it, with all of its sections.",
    ...secondRow(course, first),
  };
}

export function courseRepeated(course: CourseDraft, first: CourseDraft): Problem {
  return {
    severity: "warning",
    code: "repeated-course",
    message: `${first.code} is also at ${first.source?.cell}. It counts once.`,
    remedy: "Delete this row. If it stands for more sections, add them to the first.",
    ...secondRow(course, first),
  };
}

export function unlistedCdc({ code, source }: Course): Problem {
  return {
    severity: "warning",
    code: "unlisted-cdc",
    message: `Nobody listed ${code}, which is compulsory, so it will go to somebody who did not ask for it.`,
    remedy: "Ask for a volunteer, or name somebody in a must rule.",
    ...source,
  };
}
