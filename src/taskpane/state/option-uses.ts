import { type Department, halvesOf, isElective, shareOf } from "../../model/department";
import { asksForTimes } from "../../report/compare/wishes";

/** Which of the options that not every department needs could change anything for this one. */
export interface OptionUses {
  readonly fewPreps: boolean;
  readonly even: boolean;
  readonly electives: boolean;
  readonly allowIdle: boolean;
  readonly allowUnstaffed: boolean;
  readonly listedOnly: boolean;
  readonly wishCost: boolean;
}

/** While the sheets cannot be read, nothing is known to be of no use, but nobody has asked for times either. */
export function optionUses(department: Department | null): OptionUses {
  if (!department) {
    return {
      fewPreps: true,
      even: true,
      electives: true,
      allowIdle: true,
      allowUnstaffed: true,
      listedOnly: true,
      wishCost: false,
    };
  }
  const { classes, classesOf, courses, instructors } = department;
  return {
    fewPreps: classes.some((taught) => classesOf[taught.course].length > 1 || halvesOf(taught) > shareOf(taught)),
    even: instructors.some(({ minLoad, maxLoad }) => minLoad !== 0 && (minLoad ?? 0) < maxLoad),
    electives: classes.some(isElective),
    allowIdle: instructors.some(({ minLoad, maxLoad }) => minLoad === undefined && maxLoad > 0),
    allowUnstaffed: !classes.every(isElective),
    listedOnly: instructors.some(({ places, maxLoad }) => maxLoad > 0 && places.size < courses.length),
    wishCost: instructors.some(asksForTimes),
  };
}
