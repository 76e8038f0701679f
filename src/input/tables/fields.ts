import { squeeze, wordsOf } from "../cells/text";

/** For each thing that a column can hold, the header that surely means it. */
export const FIELD_NAMES = {
  name: "Name",
  category: "Category",
  maxLoad: "Max load",
  minLoad: "Min load",
  exactLoad: "Exact load",
  maxCredits: "Max credits",
  minCredits: "Min credits",
  exactCredits: "Exact credits",
  maxPreps: "Max preps",
  unavailable: "Unavailable",
  course: "Course code",
  title: "Title",
  type: "Type",
  sections: "Sections",
  section: "Section label",
  term: "Term",
  meets: "Meets",
  days: "Days",
  start: "Start time",
  end: "End time",
  slot: "Slot",
  credits: "Credits",
  countsAs: "Counts as",
  split: "Split",
  rule: "Rule",
  load: "Load",
} as const;

/** What a column holds. `course` is the column of codes, also on the Courses sheet. */
export type Field = keyof typeof FIELD_NAMES;

/** The headers of these are read by their words, in `people/limit-headers` and `times/time-columns`. */
type Composed =
  | `${"min" | "exact"}Load`
  | `${string}Credits`
  | "maxPreps"
  | "unavailable"
  | "meets"
  | "days"
  | "start"
  | "end"
  | "slot";

/** What a header can name by one of a list of wordings. */
export type Heading =
  | Exclude<Field, Composed>
  | "firstName"
  | "lastName"
  | "email"
  | "degree"
  | "started"
  | "submitted"
  | "finished"
  | "classNumber"
  | "crossListed";

interface Wording {
  /** Whole headers, squeezed; the earlier pattern is the surer. */
  readonly exact: readonly RegExp[];
  /** Words within a longer header, such as a form's question. */
  readonly within?: RegExp;
}

const PERSON = "(instructor|faculty|prof|professor|teacher|lecturer|staff|person|employee|tutor|respondent)(member)?s?";
const COURSE = "(course|subject|module|class|paper|unit)s?";
const COUNT = "(no|nr|num|number|count|total|n)";
const SECTION = "(section|sect|sec)";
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
    exact: [
      whole(`(${COURSE})?codes?|(${COURSE}|catalog(ue)?)(id|no|nr|num|number)`),
      whole(`${COURSE}|courselisting`),
    ],
    within: /\bcourse code\b/,
  },
  title: {
    exact: [
      whole(`(${COURSE}|section|short|long)?title|${COURSE}name`),
      whole(`name|(course|class)?descr(iption)?|${COURSE}`),
    ],
  },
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
      whole(`(${COUNT}(of)?)?(sections|secs|sects)(${COUNT}|offered|needed|required)?`),
      whole(`${COUNT}(of)?(${SECTION}|classes|groups|offerings)|${SECTION}(count|total)`),
    ],
    within: /(?<!half )\bsections\b/,
  },
  section: {
    exact: [
      whole(
        `(class|course)?${SECTION}(no|nr|num|numb|number|nbr|label|code|letter)|(ssbsect)?seq(uence)?(no|numb?|number)`,
      ),
      whole(`(class|course)?${SECTION}(id|name(andtitle)?)?|seq`),
    ],
  },
  classNumber: {
    exact: [whole("(ssbsect)?crn|coursereference(no|number)|(class|call)(no|nr|num|nbr|number)|synonym")],
  },
  crossListed: {
    exact: [
      whole("(cross|x)li?st(ed|ings?)?(with|as|group|id|code|courses?)?|alsolistedas|combined(with|sections?(id)?)"),
    ],
  },
  term: {
    exact: [
      whole(
        "(academic|teaching|offering|ssbsect)?(term|semester|sem|quarter|trimester)s?(name|code|descr?|description|offered)?",
      ),
      whole("(academic|teaching|study)period|strm"),
    ],
  },
  credits: {
    exact: [
      whole(`(course|class|section|semester|${COUNT}(of)?)?((credit|cred|cr)s?(hours?|hrs?|points?|units?)?|ects)`),
      whole(
        `(course|class|semester|contact|min|max|${COUNT}(of)?)?(units?|hours|hrs)|(min|max)(imum)?cred(it)?s?|units(min|max)(imum)?`,
      ),
    ],
  },
  countsAs: {
    exact: [
      whole(
        "counts?(as|for)|(faculty|instructor)(work)?load|workload|(work|teaching)?load(value|weight|credit|hour|unit)s?",
      ),
      whole("(teaching)?load|teaching(credit|unit)s?|wtus?"),
    ],
  },
  split: { exact: [whole("(can|may)?(be)?(split|splittable|shared|shareable)(allowed)?|allowsplit(ting)?")] },
  rule: { exact: [whole("(rule|constraint|restriction|requirement|decision)s?(type|kind)?|must(or)?never")] },
  started: { exact: [whole("start(time|date)|responseid")] },
  submitted: {
    exact: [whole("timestamp|completiontime|enddate|recordeddate|(date)?submitted(at|on)?|submission(time|date)")],
  },
  finished: { exact: [whole("finished")] },
};

const LONGEST_HEADER = 300;

const HEADINGS = Object.keys(WORDINGS) as Heading[];

/** Every row near the top of every sheet is tried as a header, for every heading. */
const MOST_REMEMBERED = 20_000;
const remembered = new Map<string, Partial<Record<Heading, number>>>();

/** A header's letters and digits, without a remark in brackets. "Sec #" is a number, as "Sec no" is. */
export function bareHeader(label: string): string {
  return squeeze(
    label.replace(/(?<=\S) ?[([].*[)\]]/, "").replace(/(?<=\b(sec|sect|section|class|course|catalog)\.? ?)#/i, "no"),
  );
}

function scoresOf(label: string): Partial<Record<Heading, number>> {
  const [bare, words] = [bareHeader(label), wordsOf(label)];
  const scores: Partial<Record<Heading, number>> = {};
  for (const heading of HEADINGS) {
    const { exact, within } = WORDINGS[heading];
    const at = exact.findIndex((pattern) => pattern.test(bare));
    if (at >= 0) scores[heading] = 1 + exact.length - at;
    else if (within?.test(words)) scores[heading] = 1;
  }
  if (remembered.size >= MOST_REMEMBERED) remembered.clear();
  remembered.set(label, scores);
  return scores;
}

/** How surely a header names a heading: 0 for not at all, 1 for words within it, more for the whole header. */
export function sureness(label: string, heading: Heading): number {
  if (label.length < 2 || label.length > LONGEST_HEADER) return 0;
  return (remembered.get(label) ?? scoresOf(label))[heading] ?? 0;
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
  return HEADINGS.filter((heading) => labels.some((label) => namesExactly(label, heading))).length;
}
