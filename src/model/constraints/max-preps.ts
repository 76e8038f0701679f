import { prepsOf } from "../loads";
import { counted } from "../words";
import type { PersonalConstraint } from "./constraint";

/** Nobody teaches more different courses than they may. */
export const maxPreps: PersonalConstraint = ({ department, instructor, teaching }) => {
  const { name, maxPreps: most = Infinity } = department.instructors[instructor];
  if (teaching.size <= most) return [];
  const preps = prepsOf(department, teaching);
  const words = (): string =>
    `${name} has ${counted(preps, "course", "different courses")} to prepare; their maximum is ${most}.`;
  return preps <= most ? [] : [{ code: "too-many-preps", instructor, classes: [...teaching.keys()], words }];
};
