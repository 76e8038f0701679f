import { typeWords } from "../../../input/courses/course-type";
import { COURSE_TYPES } from "../../../model/department";
import type { Templates } from "../lists/offers";
import { ADDED_BY, type TemplateColumn } from "../template";

const NAME: TemplateColumn = { header: "Name", field: "name", width: 26 };
const CATEGORY: TemplateColumn = { header: "Category", width: 11, source: ["0", "1", "2", "3"] };

/** Half-sections, categories, and a list for each of four types of course. */
export const HALVES_TEMPLATES: Templates = {
  courses: () => ({
    instructions: [
      "One row for each course on offer. A section is a load of 1, which two people may share.",
      "FD is first degree and HD higher degree. A CDC always runs; an elective runs fully staffed or not at all.",
    ],
    columns: [
      { header: "Course code", field: "course", width: 16 },
      { header: "Type", field: "type", width: 12, source: COURSE_TYPES },
      { header: "Sections", width: 11 },
      { header: "Title", width: 54 },
    ],
  }),

  preferences: (offers) => {
    const sources = offers.codesByType();
    const lists = COURSE_TYPES.map((type, t) => ({ header: typeWords(type), width: 16, source: sources[t] }));
    return {
      instructions: [
        "Take as many rows as you need, each with your name. Your first row holds your first choice of each type.",
        "Category is the most half-sections that you may teach: 1, 2, 3 mean a load of 0.5, 1, 1.5. 0 means on leave.",
      ],
      columns: [NAME, CATEGORY, ...lists],
    };
  },

  instructors: () => ({
    instructions: [
      "Optional. Add those who sent no list, and anybody whose category should differ from what they wrote.",
      "1, 2, 3 mean a load of at most 0.5, 1, 1.5. 0 means on leave.",
    ],
    columns: [NAME, CATEGORY],
  }),

  rules: (offers) => ({
    instructions: [
      'Optional. "must" gives somebody a course: exactly that load, or at least 0.5 if it is blank.',
      '"never" keeps them off it. With no name, the two say whether an elective runs.',
    ],
    columns: [
      { ...NAME, header: "Instructor", source: offers.names() },
      { header: "Course", field: "course", width: 16, source: offers.codes() },
      { header: "Rule", field: "rule", width: 10, source: ["must", "never"] },
      { header: "Load", field: "load", width: 8 },
      ADDED_BY,
    ],
  }),
};
