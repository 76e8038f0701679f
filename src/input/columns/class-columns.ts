import { unitsOf } from "../../model/amounts";
import { type Class, isElective } from "../../model/department";
import { meetingText, meetsText } from "../../model/meetings";
import { amountWords, classWords, counted, typeWords } from "../../model/words";
import { looksLikeCode } from "../courses/catalogue";
import { entriesOf } from "../courses/codes-in-cell";
import { spanIn } from "../times/dates";
import { type Column, COUNT, COURSE, FLAG, GROUP, PERSON, whole } from "./column";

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
      "(section|special)?topic",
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
    within: /^(?!.*\b(last|previous|prior|cap)\b).*(?<!half )\bsections\b|^(groups|offerings|times offered)$/,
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
  minutes: { header: "Minutes", hint: "how long it meets" },
  date: { header: "Date", hint: "of one meeting" },
  slot: { header: "Slot", hint: "a named time" },
  weeks: {
    header: "Weeks",
    hint: "part of a term",
    exact: whole(
      "(teaching|term|meeting)?weeks(ofterm|taught|offered)?|weekrange|partofterm|p(ar)?tofterm|termpart|half(ofterm)?|(meeting|class)?dates|daterange",
      "session|week",
    ),
    parser: {
      isLimit: true,
      expects: 'Type "1-7", "first half", or its first and last dates.',
      choices: ["first half", "second half", "whole term"],
      parse: (text, { cell }) => spanIn(text, cell),
    },
    shown: ({ weeks }) => weeks?.text,
    json: ({ weeks }) => ({ weeks: weeks?.text }),
  },
  startDate: {
    header: "Start date",
    exact: whole("(class|meeting|mtg|ssrmeet|ptrm|sec|section)?((start|begin|first|from)(date|dt)|date(from|start))"),
  },
  endDate: {
    header: "End date",
    exact: whole("(class|meeting|mtg|ssrmeet|ptrm|sec|section)?((end|last|to|finish)(date|dt)|date(to|end))"),
  },
  samePersonAs: {
    header: "Same person as",
    hint: "another class",
    exact: whole(
      `(taughtby|needs|requires)?(the)?same(${PERSON}|instr)(as|with)?|link(ed|s)?(to|with|${COURSE}|section)?|(paired|pairs?|goes|keep|tied)(with|to)|(continues|continuationof|follows|sequence(with)?|lab(for|of))`,
    ),
    within: /\bsame (person|instructor|teacher|lecturer|prof|professor|faculty)\b/,
    parser: {
      isLimit: true,
      expects: "Type the code of one other class, with its section and term if it has several.",
      parse: (text, { catalogue }) =>
        entriesOf({ value: text, text }, catalogue).some(
          (entry) => entry.course !== undefined || looksLikeCode(entry.text.split(/ ?[(,]| sec/)[0]),
        )
          ? text
          : undefined,
    },
    shown: ({ samePersonAs }, department) =>
      samePersonAs !== undefined && `same person as ${classWords(department, samePersonAs)}`,
    json: ({ samePersonAs }, department) => ({
      samePersonAs: samePersonAs === undefined ? undefined : classWords(department, samePersonAs),
    }),
  },
  rotate: {
    header: "Rotate",
    hint: "not last year's instructor",
    exact: whole(`(should|must)?rotat(e[sd]?|ion|ing)(${PERSON}|yearly|annually|eachyear)?|taketurns`),
    parser: FLAG,
    shown: ({ rotate }) => rotate && "rotates",
    json: ({ rotate }) => ({ rotate }),
  },
  area: {
    header: "Area",
    hint: "a group, for rules",
    exact: whole(`(${COURSE}|teaching)?(group|area|field|track|cluster)`),
    parser: GROUP,
    shown: ({ group }) => group && `in ${group}`,
    json: ({ group }) => ({ group }),
  },
  subject: { header: "Subject", hint: "first part of a code" },
  number: { header: "Number", hint: "second part of a code" },
  classNumber: {
    header: "CRN",
    hint: "the registrar's number",
    exact: whole("(ssbsect)?crn|coursereference(no|number)|(class|call)(no|nr|num|nbr|number)|synonym"),
  },
  crossListed: {
    header: "Cross-listed with",
    exact: whole(
      "(cross|x)li?st(ed|ings?)?(with|as|group|id|code|courses?)?|alsolistedas|comb(ined)?(with|sect(ion)?s?(id)?)",
      "(meets|taught|offered|held|joint(ly)?|concurrent|stacked|(co|dual)(listed|located|convened|scheduled))with|(co|dual)listed(as)?|sameclassas|(cross|x)li?st(ed)?(sections?|classes)",
    ),
  },
  status: { header: "Status", hint: "cancelled rows are left out" },
} satisfies Record<string, Column<Class>>;
