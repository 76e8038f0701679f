import { unitsOf } from "../../model/amounts";
import { type Class, isElective } from "../../model/department";
import { meetingText, meetsText } from "../../model/meetings";
import { amountWords, counted, typeWords } from "../../model/words";
import { type Column, COUNT, COURSE, whole } from "./column";

const SECTION = "(section|sect|sctn|sec)";

/** The columns of Courses, in the order in which they are offered and shown. `times/time-columns.ts` finds the times. */
export const CLASS_COLUMNS = {
  course: {
    header: "Course code",
    exact: whole(`(${COURSE})?codes?|(${COURSE}|catalog(ue)?)(id|no|nr|num|number)`, `${COURSE}|courselisting`),
    within: /\bcourse code\b/,
    json: ({ course }, { courses }) => ({ course: courses[course].code }),
  },
  title: {
    header: "Title",
    exact: whole(
      `(${COURSE}|section|short|long)?title|title(short|long)(desc)?|${COURSE}name`,
      `name|(course|class)?descr(iption)?|${COURSE}`,
    ),
    json: ({ course }, { courses }) => ({ title: courses[course].title }),
  },
  type: {
    header: "Type",
    hint: "required or elective",
    exact: whole(`(${COURSE})?(type|kind)|(type|kind)of${COURSE}`, `(${COURSE})?(category|group|classification)`),
    within: /\btype\b/,
    shown: (own, department) => typeWords(department, own),
    json: (own) => ({ required: !isElective(own) }),
  },
  degree: {
    header: "Level",
    isAuxiliary: true,
    exact: whole("(course|degree)?level|degree|programm?e?|fdhd|ugpg"),
  },
  term: {
    header: "Term",
    exact: whole(
      "(academic|teaching|offering|ssbsect)?(term|semester|sem|quarter|trimester)s?(name|code|descr?|description|offered)?",
      "(academic|teaching|study)period|strm",
    ),
    within: /^(when )?(offered|taught|runs)( in)?$|^(session|season|period|when)$/,
    shown: ({ term = -1 }, { terms }) => terms[term],
    json: ({ term = -1 }, { terms }) => ({ term: terms[term] }),
  },
  section: {
    header: "Section label",
    hint: "such as 001",
    exact: whole(
      `(class|course)?${SECTION}(no|nr|num|numb|number|nbr|label|code|letter)|((ssbsect)?seq(uence)?|offering)(no|numb?|number)`,
      `(class|course)?${SECTION}(id|definition|name(andtitle)?)?|seq`,
    ),
    shown: ({ section }) => section && `section ${section}`,
    json: ({ section }) => ({ section }),
  },
  sections: {
    header: "Sections",
    hint: "how many",
    exact: whole(
      `(${COUNT}(of)?)?(sections|secs|sects)(${COUNT}|offered|needed|required)?`,
      `${COUNT}(of)?(${SECTION}|classes|groups|offerings)|${SECTION}(count|total)`,
    ),
    within: /(?<!half )\bsections\b|^(groups|offerings|times offered)$/,
    shown: ({ section, sections }) => (!section || sections > 1) && counted(sections, "section"),
    json: ({ sections }) => ({ sections }),
  },
  credits: {
    header: "Credits",
    exact: whole(
      `(course|class|section|semester|${COUNT}(of)?)?((credit|cred|cr)s?(hours?|hrs?|points?|units?|value)?|ects|s?ch)`,
      `(course|class|semester|contact|weekly|teaching|min|max|${COUNT}(of)?)?(units?|hours|hrs)(perweek)?|(min|max)(imum)?cred(it)?s?|units(min|max)(imum)?`,
    ),
  },
  countsAs: {
    header: "Counts as",
    hint: "toward a load",
    exact: whole(
      "counts?(as|for)|(faculty|instructor)(work)?load|workload|(work|teaching)?load(value|weight|credit|hour|unit)s?",
      "(teaching)?load|teaching(credit|unit)s?|wtus?",
    ),
    shown: ({ size }, department) =>
      (department.unit === "credits" || unitsOf(size) !== 1) && `counts as ${amountWords(department, size)}`,
    json: ({ size }) => ({ size: unitsOf(size) }),
  },
  split: {
    header: "Split",
    hint: "may be shared",
    exact: whole("(can|may)?(be)?(split|splittable|shareable)(allowed)?|(can|may)beshared|allowsplit(ting)?"),
    json: ({ split }) => ({ split }),
  },
  meets: {
    header: "Meets",
    hint: "days and times",
    shown: ({ meets }) => meetsText(meets),
    json: ({ meets }) => ({ meets: meets.map(meetingText) }),
  },
  days: { header: "Days" },
  time: { header: "Time" },
  start: { header: "Start time" },
  end: { header: "End time" },
  slot: { header: "Slot", hint: "a named time" },
  subject: { header: "Subject", hint: "first part of a code" },
  number: { header: "Number", hint: "second part of a code" },
  classNumber: {
    header: "CRN",
    isAuxiliary: true,
    exact: whole("(ssbsect)?crn|coursereference(no|number)|(class|call)(no|nr|num|nbr|number)|synonym"),
  },
  crossListed: {
    header: "Cross-listed with",
    exact: whole(
      "(cross|x)li?st(ed|ings?)?(with|as|group|id|code|courses?)?|alsolistedas|comb(ined)?(with|sect(ion)?s?(id)?)",
    ),
  },
} satisfies Record<string, Column<Class>>;
