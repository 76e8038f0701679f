import { typeWords } from "../../input/courses/course-type";
import { COURSE_TYPES } from "../../model/department";
import type { Lists } from "./lists-sheet";
import type { Template, TemplateColumn } from "./template";

const NAME: TemplateColumn = { header: "Name", field: "name", width: 26 };
const CATEGORY: TemplateColumn = { header: "Category", field: "category", width: 11, source: ["0", "1", "2", "3"] };

export const COURSES: Template = {
  instructions: [
    "One row for each course on offer. A section is a load of 1, which two people may share.",
    "FD is first degree and HD higher degree. A CDC always runs; an elective runs fully staffed or not at all.",
  ],
  columns: [
    { header: "Course code", field: "course", width: 16 },
    { header: "Type", field: "type", width: 12, source: COURSE_TYPES },
    { header: "Sections", field: "sections", width: 11 },
    { header: "Title", field: "title", width: 54 },
  ],
};

/** `sources` offer the courses of each of `COURSE_TYPES`. */
export function preferencesTemplate(sources: Lists["sources"]): Template {
  const lists = COURSE_TYPES.map((type, t) => ({ header: typeWords(type), width: 16, source: sources[t] }));
  return {
    instructions: [
      "Take as many rows as you need, each with your name. Your first row holds your first choice of each type.",
      "Category is the most half-sections that you may teach: 1, 2, 3 mean a load of 0.5, 1, 1.5. 0 means on leave.",
    ],
    columns: [NAME, CATEGORY, ...lists],
  };
}

export const INSTRUCTORS: Template = {
  instructions: [
    "Optional. Add those who sent no list, and anybody whose category should differ from what they wrote.",
    "1, 2, 3 mean a load of at most 0.5, 1, 1.5. 0 means on leave.",
  ],
  columns: [NAME, CATEGORY],
};

export function rulesTemplate([names, codes]: Lists["sources"]): Template {
  return {
    instructions: [
      'Optional. "must" gives somebody a course: exactly that load, or at least 0.5 if it is blank.',
      '"never" keeps them off it. With no name, the two say whether an elective runs.',
    ],
    columns: [
      { ...NAME, header: "Instructor", source: names },
      { header: "Course", field: "course", width: 16, source: codes },
      { header: "Rule", field: "rule", width: 10, source: ["must", "never"] },
      { header: "Load", field: "load", width: 8 },
    ],
  };
}
