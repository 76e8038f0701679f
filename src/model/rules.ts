import { type ClassFilter, covers, type Department, perDepartment, type Rule } from "./department";

/** The classes that a rule or a wish is about. */
export function coveredBy({ classes, classesOf }: Department, filter: ClassFilter): number[] {
  return classesOf[filter.course].filter((k) => covers(filter, classes[k]));
}

/** The half-sections that a rule asks for, and allows, over all the classes that it covers. */
export function rangeOf({ kind, halves }: Rule): { least: number; most: number } {
  if (kind === "must") return { least: halves ?? 1, most: halves ?? Infinity };
  return { least: 0, most: kind === "never" ? 0 : Infinity };
}

/** The rules about one class. */
export interface ClassRules {
  /** Those that name an instructor, by instructor. */
  readonly personal: Map<number, Rule[]>;
  /** Those that say whether it runs. */
  readonly general: Rule[];
  readonly qualified: Rule[];
}

const rulesByClass = perDepartment((department) => {
  const index = department.classes.map((): ClassRules => ({ personal: new Map(), general: [], qualified: [] }));
  for (const rule of department.rules) {
    for (const k of coveredBy(department, rule)) {
      const { personal, general, qualified } = index[k];
      if (rule.kind === "qualified") qualified.push(rule);
      if (rule.instructor === undefined) general.push(rule);
      else if (!personal.get(rule.instructor)?.push(rule)) personal.set(rule.instructor, [rule]);
    }
  }
  return index;
});

export function rulesAbout(department: Department, classIndex: number): ClassRules {
  return rulesByClass(department)[classIndex];
}

const rulesByInstructor = perDepartment(({ instructors, rules }) => {
  const index = instructors.map((): Rule[] => []);
  for (const rule of rules) if (rule.instructor !== undefined) index[rule.instructor].push(rule);
  return index;
});

export function rulesNaming(department: Department, instructor: number): readonly Rule[] {
  return rulesByInstructor(department)[instructor];
}

/** The first rule of a kind that ties an instructor to a class. */
export function ruleFor(
  department: Department,
  kind: Rule["kind"],
  instructor: number,
  classIndex: number,
): Rule | undefined {
  return rulesAbout(department, classIndex)
    .personal.get(instructor)
    ?.find((rule) => rule.kind === kind);
}
