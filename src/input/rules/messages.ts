import type { Rule, Wording } from "../../model/department";
import type { Problem } from "../../model/problem";
import { contentOf, errorAt, noteAt, warningAt } from "../cells/problem-at";
import type { Cell } from "../cells/sheet-view";

export function badRule(cell: Cell): Problem {
  return errorAt(cell, "bad-rule", `This rule is ${contentOf(cell)}.`, "Type must, never or qualified.");
}

export function ruleWithoutCourse(cell: Cell): Problem {
  return errorAt(cell, "bad-rule", "This rule names no course.", "Type the course's code, or delete the row.");
}

export function requiredRule(cell: Cell, code: string, kind: Rule["kind"], { degreeLevels }: Wording): Problem {
  const message = `${code} is ${degreeLevels ? "compulsory" : "required"} and always runs, but this rule names no instructor.`;
  const remedy = `Name who ${kind === "must" ? "must" : "must not"} teach it, or delete the row.`;
  return (kind === "must" ? warningAt : errorAt)(cell, "cdc-rule", message, remedy);
}

export function ruleForAll(blank: Cell, code: string, kind: Rule["kind"], nameAbove: string): Problem {
  const reading = `${code} ${kind === "must" ? "must" : "must not"} run`;
  const message = `This row names no instructor, so it was read as a rule for the whole department: ${reading}.`;
  const remedy = `If it is for ${nameAbove}, type the name in this row, unmerged. If it is for everybody, type "-".`;
  return noteAt(blank, "department-rule", message, remedy);
}

export function idleLoad(cell: Cell): Problem {
  const message = "This load has no effect: only a must rule for an instructor takes one.";
  return {
    ...warningAt(cell, "unused-load", message, "Clear it."),
    fix: { label: "Clear it", expected: cell.value, replacement: "" },
  };
}

export function qualifiedNobody(cell: Cell): Problem {
  return errorAt(cell, "bad-rule", "This rule does not say who is qualified.", "Type their name, or delete the row.");
}

export function halfOfWhole(cell: Cell, code: string): Problem {
  const message = `One person teaches each section of ${code}, so a load of ${contentOf(cell)} is not possible.`;
  return errorAt(cell, "bad-load", message, "Type a whole number, or let two people share it with yes under Split.");
}
