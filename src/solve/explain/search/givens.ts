import type { Fact } from "../../../model/constraints/constraint";
import { type Department, halvesOf, isElective, type Rule, shareOf } from "../../../model/department";
import { coveredBy } from "../../../model/rules";
import { classWords, counted, distinct } from "../../../model/words";

/** What the program takes for granted about the classes under `must` rules, where it bears on a conflict. */
export function givenFacts(department: Department, musts: readonly Rule[], isShortage: boolean): Fact[] {
  return distinct(musts.map(({ course }) => course)).flatMap((course) => {
    const own = musts.filter((rule) => rule.course === course);
    const covered = distinct(own.flatMap((rule) => coveredBy(department, rule)));
    const classes = covered.map((k) => department.classes[k]);
    const what = covered.length === 1 ? classWords(department, covered[0]) : department.courses[course].code;
    const smallest = Math.min(...classes.map(shareOf));
    if (own.some(({ halves = 0 }) => halves % smallest !== 0)) return { words: `sections of ${what} cannot be shared` };

    const askedOf = (i: number): number =>
      Math.max(...own.map(({ instructor, halves }) => (instructor === i ? (halves ?? smallest) : 0)));
    const asked = distinct(own.flatMap(({ instructor }) => instructor ?? [])).reduce((sum, i) => sum + askedOf(i), 0);
    const offered = classes.reduce((sum, taught) => sum + halvesOf(taught), 0);
    if (asked > offered) {
      const remedy = `give ${what} ${counted(Math.ceil(asked / 2), "section")}`;
      return { words: `${what} has only ${counted(offered / 2, "section")}`, remedy };
    }
    const needsOthers = asked > 0 && classes.some((taught) => isElective(taught) && halvesOf(taught) > asked);
    return isShortage && needsOthers ? { words: `${what} can run only if it is fully staffed` } : [];
  });
}
