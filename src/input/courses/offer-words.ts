import type { Department } from "../../model/department";
import { counted, unitWord } from "../../model/words";

/** What was understood of the courses: "12 courses", "30 classes in 2 terms", "whole sections". */
export function offerWords(department: Department): string[] {
  const { courses, classes, terms, unit } = department;
  const timed = classes.filter(({ meets }) => meets.length > 0).length;
  const split = classes.filter((taught) => taught.split).length;
  const inTerms = terms.length > 1 ? ` in ${terms.length} terms` : "";
  const hasMore = classes.length > courses.length;
  const parts = [
    counted(courses.length, "course") + (hasMore ? "" : inTerms),
    hasMore && counted(classes.length, "class", "classes") + inTerms,
    timed > 0 && `${timed === classes.length ? "all" : timed.toLocaleString("en-US")} with times`,
    unit === "credits" && `loads in ${unitWord(department)}s`,
    split === 0 && "whole sections",
    split > 0 &&
      (split === classes.length ? "sections split in halves" : `${split} split in halves and the rest whole`),
  ];
  return parts.flatMap((part) => part || []);
}
