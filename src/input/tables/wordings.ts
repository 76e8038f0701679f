export interface Wording {
  /** Whole headers, squeezed; the earlier pattern is the surer. */
  readonly exact: readonly RegExp[];
  /** Words within a longer header, such as a form's question. */
  readonly within?: RegExp;
}

const PERSON =
  "(instructor|faculty|prof|professor|teacher|lecturer|staff|person|employee|tutor|respondent|ta|teachingassistant|colleague)(member)?s?";
const COURSE = "(course|subject|module|class|paper|unit)s?";
const COUNT = "(no|nr|num|number|count|total|n)";
const SECTION = "(section|sect|sctn|sec)";
const whole = (pattern: string): RegExp => new RegExp(`^(${pattern})$`);

/** The ways in which people head a column. Those of limits and of times are read word by word, in their own folders. */
export const WORDINGS = {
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
      whole(`(${COURSE}|section|short|long)?title|title(short|long)(desc)?|${COURSE}name`),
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
    within: /(?<!half )\bsections\b|^(groups|offerings|times offered)$/,
  },
  section: {
    exact: [
      whole(
        `(class|course)?${SECTION}(no|nr|num|numb|number|nbr|label|code|letter)|((ssbsect)?seq(uence)?|offering)(no|numb?|number)`,
      ),
      whole(`(class|course)?${SECTION}(id|definition|name(andtitle)?)?|seq`),
    ],
  },
  classNumber: {
    exact: [whole("(ssbsect)?crn|coursereference(no|number)|(class|call)(no|nr|num|nbr|number)|synonym")],
  },
  crossListed: {
    exact: [
      whole(
        "(cross|x)li?st(ed|ings?)?(with|as|group|id|code|courses?)?|alsolistedas|comb(ined)?(with|sect(ion)?s?(id)?)",
      ),
    ],
  },
  term: {
    exact: [
      whole(
        "(academic|teaching|offering|ssbsect)?(term|semester|sem|quarter|trimester)s?(name|code|descr?|description|offered)?",
      ),
      whole("(academic|teaching|study)period|strm"),
    ],
    within: /^(when )?(offered|taught|runs)( in)?$|^(session|season|period|when)$/,
  },
  credits: {
    exact: [
      whole(
        `(course|class|section|semester|${COUNT}(of)?)?((credit|cred|cr)s?(hours?|hrs?|points?|units?|value)?|ects|s?ch)`,
      ),
      whole(
        `(course|class|semester|contact|weekly|teaching|min|max|${COUNT}(of)?)?(units?|hours|hrs)(perweek)?|(min|max)(imum)?cred(it)?s?|units(min|max)(imum)?`,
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
  split: {
    exact: [whole("(can|may)?(be)?(split|splittable|shareable)(allowed)?|(can|may)beshared|allowsplit(ting)?")],
  },
  rule: { exact: [whole("(rule|constraint|restriction|requirement|decision)s?(type|kind)?|must(or)?never")] },
  started: { exact: [whole("start(time|date)|responseid")] },
  submitted: {
    exact: [whole("timestamp|completiontime|enddate|recordeddate|(date)?submitted(at|on)?|submission(time|date)")],
  },
  finished: { exact: [whole("finished")] },
} satisfies Record<string, Wording>;
