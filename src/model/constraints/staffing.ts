import { halvesOf, isElective } from "../department";
import { classWords, counted } from "../words";
import type { Breach, Constraint } from "./constraint";

/** Every required class is fully staffed, unless the rest is to be hired for. An elective is, or has nobody. */
export const staffing: Constraint = ({ department, options, staffed }) => {
  const required: Breach[] = [];
  const elective: Breach[] = [];
  department.classes.forEach((taught, k) => {
    if (staffed[k] === halvesOf(taught)) return;
    const words = (otherwise: string) => (): string =>
      `${classWords(department, k)} needs ${counted(taught.sections, "section")}${otherwise} but has ${staffed[k] / 2}.`;
    if (isElective(taught)) {
      if (staffed[k] > 0) elective.push({ code: "elective-staffing", classes: [k], words: words(" or nobody,") });
    } else if (!options.allowUnstaffed || staffed[k] > halvesOf(taught)) {
      required.push({ code: "cdc-staffing", classes: [k], words: words("") });
    }
  });
  return [...required, ...elective];
};
