export const ROLES = ["courses", "preferences", "instructors", "rules"] as const;
export type Role = (typeof ROLES)[number];

/** Last year is no sheet that anybody sets up, so it is not among `ROLES`. */
export type InputRole = Role | "lastYear";

export const SHEET_NAMES: Readonly<Record<InputRole, string>> = {
  courses: "Courses",
  preferences: "Preferences",
  instructors: "Instructors",
  rules: "Rules",
  lastYear: "Last year",
};
