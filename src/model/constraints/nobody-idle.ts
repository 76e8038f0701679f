import { isExpectedToTeach } from "../loads";
import { nameIn, type PersonalConstraint } from "./constraint";

/** Everybody with no minimum who is not on leave teaches something. */
export const nobodyIdle: PersonalConstraint = (workload) => {
  const { department, options, instructor, teaching } = workload;
  if (options.allowIdle || teaching.size > 0 || !isExpectedToTeach(department, instructor)) return [];
  return [{ code: "idle", instructor, classes: [], words: () => `${nameIn(workload)} teaches nothing.` }];
};
