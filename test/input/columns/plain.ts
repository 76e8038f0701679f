import { departmentJson } from "../../../src/input/columns/columns";
import { glossaryEdit } from "../../../src/input/glossary/edit";
import { readDepartment, type ReadOptions } from "../../../src/input/read-department";
import type { Reading } from "../../../src/input/reading";
import { unitsOf } from "../../../src/model/amounts";
import { isElective } from "../../../src/model/department";
import { meetsText } from "../../../src/model/meetings";
import { classNameOf } from "../../../src/model/solution";
import { found, grid, type Sheet } from "../fixtures";

export const YEAR = `
  Course | Type     | Term   | Section | Credits | Meets
  AR 101 | Required | Fall   | 001     | 3       | MWF 9:00-9:50
  AR 101 | Required | Fall   | 002     | 3       | TR 14:00-15:15
  AR 101 | Required | Spring | 001     | 3       | MWF 9:00-9:50
  AR 210 | Elective | Spring | 001     | 4       | W 18:00-20:50
  AR 490 | Required |        |         | 1       |`;

const WISHES = "Name | Choice 1 \n Mira Holt | AR 101 \n Jon Adeyemi | AR 101";
const STAFF = "Name | Max load \n Mira Holt | 4 \n Jon Adeyemi | 4";

/** A plain department, with some of its sheets replaced. */
export function plain(sheets: Record<string, Sheet> = {}, options?: ReadOptions): Reading {
  const all = { Courses: YEAR, Preferences: WISHES, Instructors: STAFF, ...sheets };
  return readDepartment(
    Object.entries(all).map(([name, sheet]) => grid(name, sheet)),
    options,
  );
}

const ORDINARY = /assumed-required|assumed-afternoon|no-preferences/;

export function unusual(reading: Pick<Reading, "problems">): string[] {
  return found(reading).filter((problem) => !ORDINARY.test(problem));
}

export function errors(reading: Pick<Reading, "problems">): string[] {
  return found(reading).flatMap((problem) => (problem.startsWith("error") ? [problem.slice(6)] : []));
}

function refusal({ problems }: Reading): string[] {
  return problems.filter(({ severity }) => severity === "error").map(({ cell, message }) => `${cell}: ${message}`);
}

/** Each class as "AR 101 Fall #001 x2 elective size 3 MWF 09:00-09:50", without what is usual; or else the errors. */
export function classes(reading: Reading): string[] {
  const { department } = reading;
  if (!department) return refusal(reading);
  return department.classes.map((taught, k) => {
    const { course, term, section } = classNameOf(department, k);
    const size = unitsOf(taught.size);
    return [
      course,
      term,
      section && `#${section}`,
      taught.sections > 1 && `x${taught.sections}`,
      isElective(taught) && "elective",
      size !== 1 && `size ${size}`,
      meetsText(taught.meets),
    ]
      .filter(Boolean)
      .join(" ");
  });
}

/** The first person's limits as "2-4 sections, Fall 2, 3 preps, F 00:00-24:00"; or else the errors. */
export function limits(reading: Reading): string {
  const { department } = reading;
  if (!department) return refusal(reading).join();
  const [{ minLoad, maxLoad, termMax = new Map<number, number>(), maxPreps, unavailable = [] }] =
    department.instructors;
  return [
    `${minLoad === undefined ? "" : `${unitsOf(minLoad)}-`}${unitsOf(maxLoad)} ${department.unit}`,
    ...[...termMax].map(([term, most]) => `${department.terms[term]} ${unitsOf(most)}`),
    maxPreps !== undefined && `${maxPreps} preps`,
    meetsText(unavailable),
  ]
    .filter(Boolean)
    .join(", ");
}

/** The department as `check --json` gives it. */
export function json({ department, problems }: Reading) {
  if (!department) throw new Error(refusal({ problems } as Reading).join("\n"));
  return JSON.parse(JSON.stringify(departmentJson(department)));
}

/** The codes of the unusual problems, each with its severity. */
export function codes(reading: Reading): string[] {
  return unusual(reading).map((problem) => problem.split(" ").slice(0, 2).join(" "));
}

/** Reads the sheets again after a problem's button has been pressed. */
export function answered(sheets: Record<string, Sheet>, label: string): Reading {
  const answers = plain(sheets).problems.flatMap((problem) => problem.answers ?? []);
  const answer = answers.find((own) => own.label === label)!;
  const edit = glossaryEdit(plain(sheets), answer, answer.means);
  return plain({
    ...sheets,
    Glossary: [["Word", "Means", "Sheet"], ...(edit.kind === "create" ? edit.rows.map((row) => [...row]) : [])],
  });
}
