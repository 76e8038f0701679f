import type { Department } from "../../model/department";
import { meetingText } from "../../model/meetings";
import { rulesAbout } from "../../model/rules";

const known = new WeakMap<Department, readonly number[]>();

/**
 * A number for each class, the same for those that differ only in their course. Whoever could take one of them could
 * take any, unless they have a tie to its course: a rule, a wish, or some of it already.
 */
export function kindsOf(department: Department): readonly number[] {
  const numbers = new Map<string, number>();
  const kinds =
    known.get(department) ??
    department.classes.map(({ size, split, term, meets }, k) => {
      const { general, qualified } = rulesAbout(department, k);
      const key = [size, split, term, general.length > 0 && k, qualified.length > 0, meets.map(meetingText)].join();
      return numbers.get(key) ?? numbers.set(key, numbers.size).size - 1;
    });
  known.set(department, kinds);
  return kinds;
}
