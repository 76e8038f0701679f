import { squeeze, wordsOf } from "../cells/text";

/** What a column holds. `course` is the column of codes, also on the Courses sheet. */
export type Field = "name" | "category" | "maxLoad" | "course" | "title" | "type" | "sections" | "rule" | "load";

/** For each field, the header that surely means it. */
export const FIELD_NAMES: Readonly<Record<Field, string>> = {
  name: "Name",
  category: "Category",
  maxLoad: "Max load",
  course: "Course code",
  title: "Title",
  type: "Type",
  sections: "Sections",
  rule: "Rule",
  load: "Load",
};

/** Everything that a header can name, beyond the fields that other parts of Allot are told of. */
export type Heading = Field | "firstName" | "lastName" | "email" | "degree" | "started" | "submitted" | "finished";

interface Wording {
  /** Whole headers, squeezed; the earlier pattern is the surer. */
  readonly exact: readonly RegExp[];
  /** Words within a longer header, such as a form's question. */
  readonly within?: RegExp;
}

const PERSON = "(instructor|faculty|prof|professor|teacher|lecturer|staff|person|employee|tutor|respondent)(member)?s?";
const COURSE = "(course|subject|module|class|paper|unit)s?";
const COUNT = "(no|nr|num|number|count|total|n)";
const whole = (pattern: string): RegExp => new RegExp(`^(${pattern})$`);

const WORDINGS: Readonly<Record<Heading, Wording>> = {
  name: {
    exact: [
      whole(
        `(your)?(${PERSON})?(full)?names?\\d?|nameof(the)?${PERSON}|${PERSON}|who|people|taughtby|(your)?firstandlastname`,
      ),
    ],
    within: new RegExp(
      `^(?!.*\\b(course|subject|file|user|department|first|last|given|family)\\b).*\\bname\\b|\\b(who are you|first and last name)\\b|^${PERSON} (${PERSON}|id|code|initials)$`,
    ),
  },
  firstName: { exact: [whole(`(whatisyour|your|recipient|${PERSON})?(first|given|fore)names?`)] },
  lastName: { exact: [whole(`(whatisyour|your|recipient|${PERSON})?(last|family|sur)name`)] },
  email: { exact: [whole(`(your|recipient|${PERSON})?(email(address|id)?|username)`)] },
  category: {
    exact: [
      whole(`(your|load|teaching|${PERSON})?(category|categories|cat|categ)|(max|maximum)?(halfsections|halves)`),
    ],
    within: /\bcategory\b|\bhalf sections\b/,
  },
  maxLoad: {
    exact: [whole(`(max|maximum)(teaching|course|${COUNT}(of)?)?(load|workload|sections|courses)|load(max|limit|cap)`)],
    within: /\bmax(imum)? (teaching |course )?load\b|\bhow many sections\b/,
  },
  load: { exact: [whole("(teaching|course|work)?loads?(insections)?"), whole("share|fraction|sections?(taught)?")] },
  course: {
    exact: [whole(`(${COURSE})?codes?|(${COURSE}|catalog(ue)?)(id|no|nr|num|number)`), whole(COURSE)],
    within: /\bcourse code\b/,
  },
  title: { exact: [whole(`(${COURSE})?title|${COURSE}name`), whole(`name|description|${COURSE}`)] },
  type: {
    exact: [
      whole(`(${COURSE})?(type|kind)|(type|kind)of${COURSE}`),
      whole(`(${COURSE})?(category|group|classification)`),
    ],
    within: /\btype\b/,
  },
  degree: { exact: [whole("(course|degree)?level|degree|programm?e?|fdhd|ugpg")] },
  sections: {
    exact: [
      whole(`(${COUNT}(of)?)?(sections|secs?|sects?)(${COUNT}|offered|needed|required)?`),
      whole(`(${COUNT}(of)?)?section${COUNT}?`),
    ],
    within: /(?<!half )\bsections\b/,
  },
  rule: { exact: [whole("(rule|constraint|restriction|requirement|decision)s?(type|kind)?|must(or)?never")] },
  started: { exact: [whole("start(time|date)|responseid")] },
  submitted: {
    exact: [whole("timestamp|completiontime|enddate|recordeddate|(date)?submitted(at|on)?|submission(time|date)")],
  },
  finished: { exact: [whole("finished")] },
};

const LONGEST_HEADER = 300;

/** How surely a header names a heading: 0 for not at all, 1 for words within it, more for the whole header. */
export function sureness(label: string, heading: Heading): number {
  if (label === "" || label.length > LONGEST_HEADER) return 0;
  const { exact, within } = WORDINGS[heading];
  const bare = squeeze(label.replace(/(?<=\S) ?[([].*[)\]]/, ""));
  const at = exact.findIndex((pattern) => pattern.test(bare));
  if (at >= 0) return 1 + exact.length - at;
  return within?.test(wordsOf(label)) ? 1 : 0;
}

/** Whether the whole of a header names one of some headings. */
export function namesExactly(label: string, ...headings: readonly Heading[]): boolean {
  return headings.some((heading) => sureness(label, heading) > 1);
}

/** The columns whose headers name a heading, surest first. */
export function columnsNamed(labels: readonly string[], heading: Heading): number[] {
  const scores = labels.map((label) => sureness(label, heading));
  return [...labels.keys()].filter((column) => scores[column] > 0).sort((a, b) => scores[b] - scores[a]);
}

/** How many different headings a row names outright. */
export function headingCount(labels: readonly string[]): number {
  return (Object.keys(WORDINGS) as Heading[]).filter((heading) => labels.some((label) => namesExactly(label, heading)))
    .length;
}
