import { linkedClasses, perDepartment } from "../../model/department";
import { meetingText } from "../../model/meetings";
import { rulesAbout } from "../../model/rules";

/**
 * A number for each class, the same for those that differ only in their course. Under the usual constraints, whoever
 * could take one of them could take any, unless they have a tie to its course: a rule, a wish, or some of it already.
 */
export const kindsOf = perDepartment((department): readonly number[] => {
  const numbers = new Map<string, number>();
  return department.classes.map(({ size, split, term, meets, weeks, taughtBy }, k) => {
    const { general, qualified } = rulesAbout(department, k);
    const isUnique = general.length > 0 || taughtBy || linkedClasses(department, k).length > 1;
    const key = [
      size,
      split,
      term,
      isUnique && k,
      qualified.length > 0,
      weeks?.first,
      weeks?.last,
      meets.map(meetingText),
    ].join();
    return numbers.get(key) ?? numbers.set(key, numbers.size).size - 1;
  });
});
