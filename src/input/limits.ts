import type { Grid } from "../model/grid";
import { LIMITS } from "../model/limits";
import type { Problem } from "../model/problem";
import { counted } from "../model/words";
import { errorAt } from "./cells/problem-at";
import type { Cell } from "./cells/sheet-view";

export const OVER_LIMIT = "over-limit";

export function isTooLong({ rows }: Grid): boolean {
  return rows.slice(LIMITS.rows).some((row) => row.some(Boolean));
}

export function tooManyRows(sheet: string): Problem {
  return {
    severity: "error",
    code: OVER_LIMIT,
    message: `${sheet} is longer than the limit of ${counted(LIMITS.rows, "row")} a sheet.`,
    remedy: "Delete the rows that are not needed, and any stray value far down the sheet.",
    sheet,
  };
}

export function tooManyInstructors(cell: Cell): Problem {
  const message = `There are more than the limit of ${counted(LIMITS.instructors, "instructor")}.`;
  return errorAt(cell, OVER_LIMIT, message, "Plan each department on its own.");
}

export function tooManyCourses(cell: Cell): Problem {
  const message = `There are more than the limit of ${counted(LIMITS.courses, "course")}.`;
  return errorAt(cell, OVER_LIMIT, message, "Keep only the courses on offer this term.");
}

export function tooManySections(cell: Cell, code: string, count: number): Problem {
  const message = `${code} has ${count} sections; the limit is ${LIMITS.sections} a course.`;
  return errorAt(cell, OVER_LIMIT, message, "Correct the number, or split the course in two.");
}

export function categoryTooLarge(cell: Cell, name: string): Problem {
  const message = `${name} has "${cell.text}"; the limit is category ${LIMITS.category}, a load of ${LIMITS.category / 2}.`;
  return errorAt(cell, OVER_LIMIT, message, "Type a smaller number.");
}

export function loadTooLarge(cell: Cell, name: string, load: number, unit: keyof typeof LIMITS.load): Problem {
  const message = `${name} has a maximum of ${load}; the limit is ${LIMITS.load[unit].toLocaleString("en-US")} ${unit} a person.`;
  const remedy = "Type a smaller number. If Excel made a date of 2-2 or 2/2, type 2+2.";
  return errorAt(
    cell,
    OVER_LIMIT,
    message,
    unit === "credits" ? remedy : `${remedy} For credits, head the column Max credits.`,
  );
}

export function tooManyClasses(cell: Cell): Problem {
  const message = `There are more than the limit of ${counted(LIMITS.classes, "class", "classes")}.`;
  return errorAt(cell, OVER_LIMIT, message, "Keep only this department's classes, for the terms being planned.");
}

export function tooManyTerms(cell: Cell): Problem {
  const message = `There are more than the limit of ${counted(LIMITS.terms, "term")}.`;
  return errorAt(cell, OVER_LIMIT, message, "Spell each term in one way, and keep only those being planned.");
}

export function tooManyMeetings(cell: Cell, code: string): Problem {
  const message = `${code} meets at more than the limit of ${LIMITS.meetings} different times a week.`;
  return errorAt(cell, OVER_LIMIT, message, "If these are several classes, give each its own Section label.");
}

export function tooManyRules(cell: Cell): Problem {
  const message = `With this row, the rules cover more than the limit of ${counted(LIMITS.wishes, "pair")} of a person and a course.`;
  return errorAt(cell, OVER_LIMIT, message, "Name fewer people or courses. One qualified rule bars everybody else.");
}

export function tooManyPairs(header: Cell): Problem {
  const message = `The wishes cover more than the limit of ${counted(LIMITS.pairs, "pair")} of a person and a class. A wish about times covers every class.`;
  return errorAt(
    header,
    OVER_LIMIT,
    message,
    "Plan each department on its own, or keep each person's best few dozen courses.",
  );
}
