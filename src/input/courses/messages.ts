import { unitsOf } from "../../model/amounts";
import { COURSE_TYPES, type Department, isElective } from "../../model/department";
import type { Problem } from "../../model/problem";
import { amountWords, classWords } from "../../model/words";
import { changeTo, contentOf, errorAt, noteAt, ownText } from "../cells/problem-at";
import type { Cell } from "../cells/sheet-view";
import { Speller } from "../cells/speller";
import { squeeze } from "../cells/text";
import { columnPlace } from "../tables/messages";

export function noCourses(firstCell: Cell): Problem {
  return errorAt(
    firstCell,
    "no-courses",
    "No courses are listed yet.",
    "Give each course a row, starting with its code.",
  );
}

export function missingCode(cell: Cell): Problem {
  return errorAt(cell, "missing-code", "This course has no code.", "Type its code, or delete the row.");
}

export function badType(cell: Cell, code: string, degreeLevels: boolean): Problem {
  const types = degreeLevels ? COURSE_TYPES : ["Required", "Elective"];
  const remedy = degreeLevels
    ? "Type FD_CDC, HD_CDC, FD_Elec or HD_Elec: first or higher degree, compulsory or elective."
    : "Type Required or Elective.";
  const nearest = new Speller(types.map(squeeze)).nearest(squeeze(cell.text));
  const fix = nearest?.certain ? changeTo(cell, types[nearest.index]) : undefined;
  return { ...errorAt(cell, "bad-type", `The type of ${code} is ${contentOf(cell)}.`, remedy), fix };
}

export function typesCarried(firstBlank: Cell, head: Cell): Problem {
  const message = `Here and further down, a blank type was read as the one above it, such as ${contentOf(head)}.`;
  return noteAt(firstBlank, "assumed-type", message, "If a course is of another type, type it in its row.");
}

export function allRequired(header: Cell): Problem {
  const message = "No course has a type, so all were taken as required.";
  return noteAt(
    header,
    "assumed-required",
    message,
    "If some need not run, write Required or Elective for each under Type.",
  );
}

export function countsAssumed(header: Cell): Problem {
  const message = `The numbers under ${contentOf(header)} were read as how many sections each course has.`;
  return noteAt(
    header,
    "assumed-counts",
    message,
    'If not, head the column "Section label" for labels, or "Slot" for times.',
  );
}

export function badSections(cell: Cell, code: string): Problem {
  const remedy = "Type a whole number, 1 or more. If the course is not on offer, delete its row.";
  return errorAt(cell, "bad-sections", `The number of sections of ${code} is ${contentOf(cell)}.`, remedy);
}

export function badSize(cell: Cell, code: string): Problem {
  const message = `${contentOf(cell)} does not say what a section of ${code} adds to a load.`;
  return errorAt(cell, "bad-size", message, "Type one number, 0 or more.");
}

export function missingSize(cell: Cell, code: string): Problem {
  const message = `${code} has no size, which it needs since loads are not counted in sections.`;
  return errorAt(cell, "missing-size", message, "Type what one section adds to a load, or 0 for nothing.");
}

export function noSizes(limit: Cell, sheet: string): Problem {
  const message = `${contentOf(limit)} does not count sections, but ${sheet} does not say what each class adds to a load.`;
  const remedy = `Add a Credits column to ${sheet}, or give the limits in sections under Max load.`;
  return errorAt(limit, "missing-size", message, remedy);
}

export function badSplit(cell: Cell, code: string): Problem {
  const remedy = "Type yes if two people may share a section, or no if one person teaches it.";
  return errorAt(cell, "bad-split", `Whether ${code} may be split is ${contentOf(cell)}.`, remedy);
}

/** An elective that is too large merely cannot run. */
export function classTooLarge(department: Department, taught: number, most: number): Problem {
  const own = department.classes[taught];
  const { sheet, cell } = own.origins?.size ?? own.source ?? {};
  const share = own.split ? `Half a section of ${classWords(department, taught)}` : classWords(department, taught);
  const size = amountWords(department, own.split ? own.size / 2 : own.size);
  return {
    severity: isElective(own) ? "warning" : "error",
    code: "class-too-large",
    message: `${share} counts as ${size}, but nobody may teach more than ${unitsOf(most)}${own.term === undefined ? "" : " then"}.`,
    remedy: `Correct its size, raise somebody's maximum, or ${own.split ? "give it a row for each part" : "let two people share it with yes under Split"}.`,
    ...{ sheet, cell },
  };
}

export function unlistedRequired({ courses, wording }: Department, course: number): Problem {
  const { code, source } = courses[course];
  return {
    severity: "warning",
    code: "unlisted-cdc",
    message: `Nobody listed ${code}, which is ${wording.degreeLevels ? "compulsory" : "required"}, so it will go to somebody who did not ask for it.`,
    remedy: "Ask for a volunteer, or name somebody in a must rule.",
    ...source,
  };
}

export function codesAssumed(header: Cell): Problem {
  const message = `The codes were taken from ${ownText(header) === "" ? columnPlace(header) : contentOf(header)}, since those are the ones that the other sheets name.`;
  return noteAt(header, "assumed-column", message, 'If they stand elsewhere, head that column "Course code".');
}
