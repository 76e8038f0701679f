import type { TemplateColumn, Templates } from "../template";

const NAME: TemplateColumn = { header: "Name", field: "name", width: 24 };
const CHOICES = [1, 2, 3, 4, 5];

/** Whole sections, Required or Elective, loads that the chair sets, and one ranking for each person. */
export const PLAIN_TEMPLATES: Templates = {
  courses: () => ({
    instructions: [
      "One row for each course. A required course always runs; an elective runs if it can be fully staffed.",
      "The last three columns are optional. Take another row for each term or time in which a course runs.",
      "Write times like MWF 9:00-9:50 or Tue, Thu 2:00-3:15 pm. Nobody is given two classes at once.",
    ],
    columns: [
      { header: "Course code", field: "course", width: 14 },
      { header: "Title", width: 34 },
      { header: "Type", field: "type", width: 12, source: ["Required", "Elective"] },
      { header: "Sections", width: 10 },
      { header: "Term", field: "term", width: 11, source: ["Fall", "Winter", "Spring", "Summer"] },
      { header: "Section label", width: 14 },
      { header: "Meets", width: 24 },
    ],
  }),

  instructors: () => ({
    instructions: [
      "For the chair. Max load is the most sections that somebody may teach: 4, or 2+2 for two in each term. 0 is leave.",
      "The rest is optional. Min load is what they should reach, and Max preps the most different courses.",
      "Unavailable takes days and times, such as: Fridays; before 10; TR 2:00-5:00 pm",
    ],
    columns: [
      NAME,
      { header: "Max load", width: 12 },
      { header: "Min load", width: 12 },
      { header: "Max preps", width: 12 },
      { header: "Unavailable", width: 42 },
    ],
  }),

  preferences: (offers) => ({
    instructions: [
      "One row for each person. Pick your name, and then the courses that you would most like to teach, best first.",
      "You may be given a course that you did not list, so use all five choices if you can.",
    ],
    columns: [
      { ...NAME, source: offers.names() },
      ...CHOICES.map((choice) => ({ header: `Choice ${choice}`, width: 15, source: offers.codes() })),
    ],
  }),

  rules: (offers) => ({
    instructions: [
      'Optional. "must" gives somebody a course, and "never" keeps them off it. With no name, they say whether an elective runs.',
      'Once anybody is "qualified" for a course, only those who are may teach it.',
      'Term and Section narrow a rule. Load is the exact number of sections for a "must".',
    ],
    columns: [
      { ...NAME, header: "Instructor", source: offers.names() },
      { header: "Course", field: "course", width: 16, source: offers.codes() },
      { header: "Rule", field: "rule", width: 16, source: ["must", "never", "qualified"] },
      { header: "Term", field: "term", width: 16, source: offers.terms() },
      { header: "Section", field: "section", width: 16 },
      { header: "Load", field: "load", width: 16 },
    ],
  }),
};
