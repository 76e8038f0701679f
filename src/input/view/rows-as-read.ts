import type { Class, Department, Instructor, Rule } from "../../model/department";
import { cellPosition, type CellRef } from "../../model/grid";
import type { Problem } from "../../model/problem";
import { counted, distinct, listed, narrowedWords, ruleWords } from "../../model/words";
import { CLASS_COLUMNS } from "../columns/class-columns";
import type { Column } from "../columns/column";
import { choicesOf } from "../columns/columns";
import { PERSON_COLUMNS } from "../columns/person-columns";
import type { InputRole } from "../roles";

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

function choicesLine(department: Department, person: Instructor, refused: readonly Rule[] = []): string {
  const choices = choicesOf(department, person).map(([name, rank]) => `${rank}. ${name}`);
  const refusals = refused.map((rule) => narrowedWords(department, rule));
  return (choices.join(", ") || "no choices") + (refusals.length > 0 ? `; cannot teach ${refusals.join(", ")}` : "");
}

/** The terms in their order, and which classes may clash. */
export function termsAsRead({ terms, classes }: Department): string[] {
  const lineOf = (name: string, term: number | undefined): string[] => {
    const own = classes.filter((other) => other.term === term);
    const parts = distinct(own.flatMap(({ weeks }) => weeks?.text ?? []));
    return own.length === 0
      ? []
      : [
          `${name}: ${counted(own.length, "class", "classes")}${parts.length > 0 ? `, some only in ${listed(parts, 6)}` : ""}`,
        ];
  };
  const hasWeeks = classes.some(({ weeks }) => weeks);
  if (terms.length === 0 && !hasWeeks)
    return classes.some(({ meets }) => meets.length > 0) ? ["One term: any two classes at the same time clash."] : [];
  const allYear = lineOf(terms.length > 0 ? "All year" : "One term", undefined);
  const clash = `Classes at the same time clash only within one term${hasWeeks ? ", and only if their weeks meet" : ""}.`;
  return [
    ...terms.flatMap((name, term) => lineOf(`${term + 1}. ${name}`, term)),
    ...allYear,
    allYear.length > 0 && terms.length > 0 ? `${clash} An all-year class is in every term.` : clash,
  ];
}

/** The rows of a sheet, as the department has them. Those with an error hold stand-ins, and are left out. */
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
  const isHere = (cell: CellRef | undefined): boolean =>
    cell?.sheet === sheet && !faulty.has(cellPosition(cell.cell).row);
  if (role === "courses")
    return department.classes.filter(({ source }) => isHere(source)).map((own) => classLine(department, own));
  const rules = department.rules.filter(({ source }) => isHere(source));
  if (role === "rules") return rules.map((rule) => ruleWords(department, rule));
  const refusals = department.instructors.map((): Rule[] => []);
  for (const rule of rules) refusals[rule.instructor ?? -1]?.push(rule);
  return department.instructors.flatMap((person, i) => {
    const { termMax, ...origins } = person.origins ?? {};
    if (![person.source, ...Object.values(origins), ...(termMax?.values() ?? [])].some(isHere)) return [];
    const parts = [
      limitsOn(sheet, department, person).join(", "),
      role === "preferences" && choicesLine(department, person, refusals[i]),
    ];
    return [person.name, parts.filter(Boolean).join("; ")].filter(Boolean).join(": ");
  });
}
