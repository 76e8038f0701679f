import type { Class, Department, Instructor } from "../../model/department";
import { cellPosition, type CellRef } from "../../model/grid";
import type { Problem } from "../../model/problem";
import { ruleWords } from "../../model/words";
import { CLASS_COLUMNS } from "../columns/class-columns";
import type { Column } from "../columns/column";
import { choicesOf } from "../columns/columns";
import { PERSON_COLUMNS } from "../columns/person-columns";
import type { InputRole } from "../roles";

const MOST_ROWS = 3;
const MOST_CHOICES = 6;

function classLine(department: Department, own: Class): string {
  const { code, title } = department.courses[own.course];
  const parts = Object.values<Column<Class>>(CLASS_COLUMNS).flatMap(({ shown }) => shown?.(own, department) || []);
  return `${title ? `${code} (${title})` : code}: ${parts.join(", ")}`;
}

/** What one sheet says of a person. What no cell says by itself stands beside their maximum. */
function limitsOn(sheet: string, department: Department, person: Instructor): string[] {
  const { termMax, ...origins } = person.origins ?? {};
  const cells: Record<string, CellRef | undefined> = { ...origins, termMax: [...(termMax?.values() ?? [])][0] };
  return Object.entries<Column<Instructor>>(PERSON_COLUMNS).flatMap(
    ([field, { shown }]) => ((cells[field] ?? cells.maxLoad)?.sheet === sheet && shown?.(person, department)) || [],
  );
}

function choicesLine(department: Department, person: Instructor): string {
  const choices = choicesOf(department, person).map(([name, rank]) => `${rank}. ${name}`);
  const more = choices.length - MOST_CHOICES;
  return choices.slice(0, MOST_CHOICES).join(", ") + (more > 0 ? ` and ${more} more` : "") || "no choices";
}

/** The first few rows of a sheet, as the department has them. Those with an error hold stand-ins, and are left out. */
export function rowsAsRead(
  sheet: string,
  role: InputRole,
  department: Department,
  problems: readonly Problem[],
): string[] {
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
  if (role === "lastYear")
    return department.instructors.flatMap((person) =>
      person.taughtLastYear ? `${person.name}: ${limitsOn(sheet, department, person).join(", ")}` : [],
    );
  const people = first(department.instructors, ({ source, origins }) =>
    role === "instructors" && origins?.maxLoad?.sheet === sheet ? origins.maxLoad : source,
  );
  return people.map((person) => {
    const parts = [
      limitsOn(sheet, department, person).join(", "),
      role === "preferences" && choicesLine(department, person),
    ];
    return [person.name, parts.filter(Boolean).join("; ")].filter(Boolean).join(": ");
  });
}
