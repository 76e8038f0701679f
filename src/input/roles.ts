export const ROLES = ["courses", "preferences", "instructors", "rules"] as const;
export type Role = (typeof ROLES)[number];

export const SHEET_NAMES: Readonly<Record<Role, string>> = {
  courses: "Courses",
  preferences: "Preferences",
  instructors: "Instructors",
  rules: "Rules",
};
