import type { Templates } from "../lists/offers";
import { ADDED_BY, type TemplateColumn } from "../template";
import { TIME_COLUMNS, USUAL_CHOICES, wishesTemplate } from "../wishes-sheet";

const NAME: TemplateColumn = { header: "Name", field: "name", width: 24 };

/** The codes or names of the same sheet, from under its three lines of instructions and its header. */
const FIRST_COLUMN = "=$A$5:$A$504";

const optional = (columns: readonly TemplateColumn[]): TemplateColumn[] =>
  columns.map((column) => ({ ...column, optional: true }));

/** Whole sections, Required or Elective, loads that the chair sets, and one ranking for each person. */
export const PLAIN_TEMPLATES: Templates = {
  courses: () => ({
    instructions: [
      "One row for each course. A required course always runs; an elective runs if it can be fully staffed.",
      "Leave the pale columns empty unless you need them. Take another row for each term or time in which a course runs.",
      "Write times like MWF 9:00-9:50 or Tue, Thu 2:00-3:15 pm. Nobody is given two classes at once.",
    ],
    columns: [
      { header: "Course code", field: "course", width: 14 },
      { header: "Title", field: "title", width: 30 },
      { header: "Type", field: "type", width: 12, source: ["Required", "Elective"] },
      { header: "Sections", width: 10 },
      ...optional([
        { header: "Term", field: "term", width: 11, source: ["Fall", "Winter", "Spring", "Summer"] },
        { header: "Section label", width: 14 },
        { header: "Meets", width: 20 },
        {
          ...{ header: "Same person as", width: 26, source: FIRST_COLUMN },
          prompt:
            "For a lab or a sequence: the class whose teacher also takes this one. Add its section or term if it has several, as in BIO 101 section A (Fall).",
        },
        {
          ...{ header: "Weeks", width: 12, source: ["first half", "second half"] },
          prompt: "For a class that lasts part of its term. Weeks such as 1-7 will do too.",
        },
        {
          ...{ header: "Rotate", width: 9, source: ["yes"] },
          prompt: "yes: if possible, not whoever taught it last year. It needs a Last year sheet.",
        },
        { header: "Group", width: 14 },
      ]),
    ],
  }),

  instructors: () => ({
    instructions: [
      "For the chair only. Max load is a ceiling, in sections: 4, or 2+2 for two in each term. 0 is leave.",
      "Min load is what somebody owes. Left empty, they may be given fewer than their ceiling. For a fixed load, give both.",
      "Leave the pale columns empty unless you need them. Max preps is the most different courses.",
    ],
    columns: [
      NAME,
      { header: "Max load", width: 11 },
      { header: "Min load", width: 11 },
      ...optional([
        { header: "Max preps", width: 11 },
        {
          ...{ header: "Unavailable", width: 22, source: TIME_COLUMNS.at(-1)?.source },
          prompt: "Days and times, such as Fridays; Spring: before 10. This replaces what they wrote on Preferences.",
        },
        { header: "Email", width: 30 },
        {
          ...{ header: "Only if needed", width: 15, source: ["yes"] },
          prompt: "yes for an adjunct. Everybody else then owes their Max load, unless you give a Min load.",
        },
        {
          ...{ header: "Releases", width: 10, source: ["1", "2", "3"] },
          prompt: "Sections that come off both their Max load and their Min load.",
        },
        {
          ...{ header: "Priority", width: 10, source: ["normal", "high", "highest"] },
          prompt: "high counts what they miss twice, and highest three times.",
        },
        {
          ...{ header: "Group", width: 14, source: ["Professor", "Lecturer", "Adjunct"] },
          prompt: "Any word. A rule may name it in place of a person.",
        },
        {
          ...{ header: "Max new preps", width: 15, source: ["0", "1", "2"] },
          prompt: "The most courses that they did not teach last year. It needs a Last year sheet.",
        },
        {
          ...{ header: "Not at the same time as", width: 24, source: FIRST_COLUMN },
          prompt: "A colleague whose classes must never overlap theirs.",
        },
      ]),
    ],
  }),

  preferences: (offers) =>
    wishesTemplate(
      { lists: [{ length: USUAL_CHOICES }], fields: TIME_COLUMNS.map(({ header }) => header) },
      offers.choices(),
      { cycle: 0 },
    ),

  rules: (offers) => ({
    instructions: [
      'Optional. "must" gives somebody a course, and "never" keeps them off it. With no name, they say whether an elective runs.',
      '"prefer" and "avoid" give way if they must. Once anybody is "qualified" for a course, only those who are may teach it.',
      'Term and Section narrow a rule. Load is the exact number of sections for a "must".',
    ],
    columns: [
      { ...NAME, header: "Instructor", source: offers.names() },
      { header: "Course", field: "course", width: 16, source: offers.codes() },
      { header: "Rule", field: "rule", width: 16, source: ["must", "never", "prefer", "avoid", "qualified"] },
      ...optional([
        { header: "Term", field: "term", width: 16, source: offers.terms() },
        { header: "Section", field: "section", width: 16 },
        { header: "Load", field: "load", width: 16 },
        ADDED_BY,
      ]),
    ],
  }),
};
