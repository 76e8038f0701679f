import { unitsOf } from "../../model/amounts";
import type { Class, Department, Instructor } from "../../model/department";
import { cellPosition, type CellRef } from "../../model/grid";
import { meetsText } from "../../model/meetings";
import type { Problem } from "../../model/problem";
import { amountWords, counted, ruleWords, typeWords } from "../../model/words";
import type { Role } from "../roles";

const MOST_ROWS = 3;
const MOST_CHOICES = 6;

function classLine(department: Department, taught: Class): string {
  const { code, title } = department.courses[taught.course];
  const parts = [
    typeWords(department, taught),
    taught.term !== undefined && department.terms[taught.term],
    taught.section && `section ${taught.section}`,
    (!taught.section || taught.sections > 1) && counted(taught.sections, "section"),
    (department.unit === "credits" || unitsOf(taught.size) !== 1) &&
      `counts as ${amountWords(department, taught.size)}`,
    taught.meets.length > 0 && meetsText(taught.meets),
  ];
  return `${title ? `${code} (${title})` : code}: ${parts.filter(Boolean).join(", ")}`;
}

function limitsOn(sheet: string, department: Department, person: Instructor): string[] {
  const {
    origins = {},
    maxLoad,
    minLoad = 0,
    maxPreps = 0,
    unavailable = [],
    termMax = new Map<number, number>(),
  } = person;
  const isHere = (origin?: CellRef): boolean => origin?.sheet === sheet;
  return [
    isHere(origins.minLoad) && `at least ${amountWords(department, minLoad)}`,
    isHere(origins.maxLoad) && (maxLoad === 0 ? "on leave" : `at most ${amountWords(department, maxLoad)}`),
    ...[...termMax].map(
      ([term, most]) => isHere(origins.termMax?.get(term)) && `${unitsOf(most)} in ${department.terms[term]}`,
    ),
    isHere(origins.maxPreps) && `at most ${counted(maxPreps, "different course")}`,
    isHere(origins.unavailable) && unavailable.length > 0 && `unavailable ${meetsText(unavailable)}`,
  ].flatMap((part) => part || []);
}

function choicesOf({ courses }: Department, { places }: Instructor): string {
  const choices = [...places].sort(([, a], [, b]) => a - b);
  const shown = choices.slice(0, MOST_CHOICES).map(([course, place]) => `${place + 1}. ${courses[course].code}`);
  const more = choices.length - shown.length;
  return shown.join(", ") + (more > 0 ? ` and ${more} more` : "") || "no choices";
}

/** The first few rows of a sheet, as the department has them. Those with an error hold stand-ins, and are left out. */
export function rowsAsRead(sheet: string, role: Role, department: Department, problems: readonly Problem[]): string[] {
  const faulty = new Set(
    problems.flatMap((problem) =>
      problem.severity === "error" && problem.sheet === sheet && problem.cell ? [cellPosition(problem.cell).row] : [],
    ),
  );
  const first = <T>(items: readonly T[], cellOf: (item: T) => CellRef | undefined): T[] =>
    items
      .filter((item) => {
        const source = cellOf(item);
        return source?.sheet === sheet && !faulty.has(cellPosition(source.cell).row);
      })
      .slice(0, MOST_ROWS);
  if (role === "courses")
    return first(department.classes, ({ source }) => source).map((taught) => classLine(department, taught));
  if (role === "rules")
    return first(department.rules, ({ source }) => source).map((rule) => ruleWords(department, rule));
  const people = first(department.instructors, ({ source, origins }) =>
    role === "instructors" && origins?.maxLoad?.sheet === sheet ? origins.maxLoad : source,
  );
  return people.map((person) => {
    const parts = [
      limitsOn(sheet, department, person).join(", "),
      role === "preferences" && choicesOf(department, person),
    ];
    return [person.name, parts.filter(Boolean).join("; ")].filter(Boolean).join(": ");
  });
}
