import type { Department, Rule } from "./department";

/** The classes that a rule is about. */
export function coveredBy({ classes, classesOf }: Department, { course, term, section }: Rule): number[] {
  return classesOf[course].filter(
    (k) =>
      (term === undefined || classes[k].term === term) && (section === undefined || classes[k].section === section),
  );
}

/** The rules about one class. */
export interface ClassRules {
  /** Those that name an instructor, by instructor. */
  readonly personal: Map<number, Rule[]>;
  /** Those that say whether it runs. */
  readonly general: Rule[];
  readonly qualified: Rule[];
}

const indexes = new WeakMap<Department, ClassRules[]>();

/** The rules that cover a class. They are sorted out once for each department. */
export function rulesAbout(department: Department, taught: number): ClassRules {
  let index = indexes.get(department);
  if (!index) {
    index = department.classes.map(() => ({ personal: new Map(), general: [], qualified: [] }));
    for (const rule of department.rules) {
      for (const k of coveredBy(department, rule)) {
        const { personal, general, qualified } = index[k];
        if (rule.kind === "qualified") qualified.push(rule);
        if (rule.instructor === undefined) general.push(rule);
        else if (!personal.get(rule.instructor)?.push(rule)) personal.set(rule.instructor, [rule]);
      }
    }
    indexes.set(department, index);
  }
  return index[taught];
}

/** The first rule of a kind that ties an instructor to a class. */
export function ruleFor(
  department: Department,
  kind: Rule["kind"],
  instructor: number,
  taught: number,
): Rule | undefined {
  return rulesAbout(department, taught)
    .personal.get(instructor)
    ?.find((rule) => rule.kind === kind);
}
