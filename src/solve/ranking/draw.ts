import { buildDepartment, type ClassFilter, type Department, type Rule } from "../../model/department";
import type { TermTime } from "../../model/meetings";
import { hashText } from "../../model/random";
import { type Baseline, classNameOf, type Solution } from "../../model/solution";

/** A permutation and its inverse. */
interface Order {
  readonly originalAt: readonly number[];
  readonly drawnAt: readonly number[];
}

function drawOrder(names: readonly string[], seed: number): Order {
  const keys = names.map((name) => name.normalize("NFKC").toLowerCase().replace(/\s/g, ""));
  const lots = keys.map((key) => hashText(`${seed}:${key}`));
  const alphabetically = (a: number, b: number): number =>
    (keys[a] === keys[b] ? names[a] < names[b] : keys[a] < keys[b]) ? -1 : 1;
  const originalAt = [...names.keys()].sort((a, b) => lots[a] - lots[b] || alphabetically(a, b));
  const drawnAt = new Array<number>(names.length);
  originalAt.forEach((original, drawn) => (drawnAt[original] = drawn));
  return { originalAt, drawnAt };
}

function renumbered<T>(byIndex: ReadonlyMap<number, T>, numbers: readonly number[]): Map<number, T> {
  return new Map([...byIndex].map(([index, value]) => [numbers[index], value] as const).sort(([a], [b]) => a - b));
}

/** Copies that all have the same fields in one order. Objects of many shapes are several times slower to read. */
function inOneShape<T extends object>(items: readonly T[]): T[] {
  const fields = [...new Set(items.flatMap((item) => Object.keys(item)))] as (keyof T)[];
  return items.map((item) => Object.fromEntries(fields.map((field) => [field, item[field]])) as T);
}

function inFixedOrder(rules: readonly Rule[]): Rule[] {
  const keyed = rules.map((rule) => ({ rule, key: JSON.stringify([rule.kind, rule.term, rule.section, rule.halves]) }));
  keyed.sort(
    ({ rule: a, key: first }, { rule: b, key: second }) =>
      a.course - b.course ||
      (a.instructor ?? -1) - (b.instructor ?? -1) ||
      Number(first > second) - Number(first < second),
  );
  return keyed.map(({ rule }) => rule);
}

/**
 * The department in an order drawn by lot from the seed and the names. Solvers break ties by position, so after
 * this neither the order of the sheets nor the alphabet can favour anybody.
 */
export class Draw {
  readonly department: Department;
  private readonly people: Order;
  private readonly classes: Order;

  constructor(original: Department, seed: number) {
    const orderOf = <T>(items: readonly T[], name: (item: T, at: number) => string): Order =>
      drawOrder(items.map(name), seed);
    const courses = orderOf(original.courses, ({ code }) => code);
    const terms = orderOf(original.terms, (term) => term);
    this.people = orderOf(original.instructors, ({ name }) => name);
    this.classes = orderOf(original.classes, (_, k) => Object.values(classNameOf(original, k)).join("|"));
    const drawn = (order: Order, index?: number): number | undefined =>
      index === undefined ? undefined : order.drawnAt[index];
    const drawnFilter = <T extends ClassFilter>(filter: T): T => ({
      ...filter,
      course: courses.drawnAt[filter.course],
      term: drawn(terms, filter.term),
    });
    const drawnTimes = (times?: readonly TermTime[]): TermTime[] | undefined =>
      times?.map((time) => Object.assign({}, time, { term: drawn(terms, time.term) }));
    const drawnList = (order: Order, indexes?: readonly number[]): number[] | undefined =>
      indexes?.map((index) => order.drawnAt[index]).sort((a, b) => a - b);

    this.department = buildDepartment({
      ...original,
      courses: courses.originalAt.map((c) => original.courses[c]),
      terms: terms.originalAt.map((term) => original.terms[term]),
      classes: inOneShape(
        this.classes.originalAt.map((k) => {
          const taught = original.classes[k];
          const { samePersonAs, taughtBy } = taught;
          return {
            ...drawnFilter(taught),
            samePersonAs: drawn(this.classes, samePersonAs),
            taughtBy: taughtBy && renumbered(taughtBy, this.people.drawnAt),
          };
        }),
      ),
      instructors: inOneShape(
        this.people.originalAt.map((i) => {
          const { places, termMax, origins, ...rest } = original.instructors[i];
          return {
            ...rest,
            narrowedWishes: rest.narrowedWishes?.map(drawnFilter).sort((a, b) => a.course - b.course),
            unavailable: drawnTimes(rest.unavailable),
            prefers: drawnTimes(rest.prefers),
            avoids: drawnTimes(rest.avoids),
            taughtLastYear: drawnList(courses, rest.taughtLastYear),
            notAtSameTimeAs: drawnList(this.people, rest.notAtSameTimeAs),
            places: renumbered(places, courses.drawnAt),
            termMax: termMax && renumbered(termMax, terms.drawnAt),
            origins: origins?.termMax ? { ...origins, termMax: renumbered(origins.termMax, terms.drawnAt) } : origins,
          };
        }),
      ),
      rules: inFixedOrder(
        original.rules.map((rule) => ({ ...drawnFilter(rule), instructor: drawn(this.people, rule.instructor) })),
      ),
    });
  }

  apply({ solution, lapsed }: Baseline): Baseline {
    return {
      solution: this.people.originalAt.map((i) => renumbered(solution[i], this.classes.drawnAt)),
      lapsed: lapsed.map((row) =>
        row.instructorIndex === undefined ? row : { ...row, instructorIndex: this.people.drawnAt[row.instructorIndex] },
      ),
    };
  }

  undo(solution: Solution): Solution {
    return this.people.drawnAt.map((i) => renumbered(solution[i], this.classes.originalAt));
  }
}
