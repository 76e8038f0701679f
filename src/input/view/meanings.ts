import { COURSE_TYPES, type Wording } from "../../model/department";
import { DAY_NAMES } from "../../model/meetings";
import { CLASS_COLUMNS } from "../columns/class-columns";
import type { Column } from "../columns/column";
import { COLUMNS } from "../columns/columns";
import { PERSON_COLUMNS } from "../columns/person-columns";
import { typeWords } from "../courses/course-type";
import { IGNORE } from "../glossary/glossary";
import { type InputRole, ROLES, SHEET_NAMES } from "../roles";
import type { Meaning } from "./sheet-reading";

/** What goes in the Glossary, alone or with a label that explains it. */
type Offer = string | readonly [means: string, label: string];

function meaningsOf(offers: readonly Offer[], ignoring: string): Meaning[] {
  const all = [...offers, [IGNORE, ignoring] as const].map((offer) =>
    typeof offer === "string" ? { means: offer, label: offer } : { means: offer[0], label: offer[1] },
  );
  const seen = new Set<string>();
  return all.filter(({ means }) => !seen.has(means) && seen.add(means));
}

export const SHEET_MEANINGS = meaningsOf(Object.values(SHEET_NAMES), "Ignore this sheet");

function offersOf(columns: Record<string, Column>): Offer[] {
  return Object.values(columns).flatMap(({ header, hint, isAuxiliary }): Offer[] =>
    isAuxiliary ? [] : [[header, hint ? `${header} (${hint})` : header]],
  );
}

const WISHES: readonly Offer[] = [
  ["Preferences", "Preferences (a list, best first)"],
  ["Course", "Course (one a row)"],
  ["Rank", "Rank (1 is best)"],
  ["Rating", "Rating (highest is best)"],
  ["Name (rank)", "Name, beside ranks (1 is best)"],
  ["Name (rating)", "Name, beside ratings (highest is best)"],
  ["Favourite", "Favourite (tied courses)"],
  ["Happy to", "Happy to (tied courses)"],
  ["If needed", "If needed (tied courses)"],
  "Cannot teach",
];
const RULES: readonly Offer[] = [
  [COLUMNS.name.header, "Instructor"],
  ...(["course", "rule", "term", "section", "load"] as const).map((field) => COLUMNS[field].header),
];

export const CHOICE = "Choice";
const NUMBERS = [1, 2, 3, 4, 5, 6];

/** What a column of a sheet may be. A sheet without a role may turn out to have any. */
export function columnMeanings(
  role: InputRole | undefined,
  isNumbered: boolean,
  wording: Wording,
  terms: readonly string[],
): Meaning[] {
  const isHalves = wording.categories || wording.degreeLevels;
  const { name, firstName, lastName, email, category, ...others } = PERSON_COLUMNS;
  const names = offersOf({ name, firstName, lastName, email });
  const limits = [...offersOf(isHalves ? { category, ...others } : others), ...terms.map((term) => `Max ${term}`)];
  const plain = Object.fromEntries(Object.entries(CLASS_COLUMNS).filter(([field]) => field !== "degree"));
  const inEachTerm = (headers: readonly string[]): string[] =>
    terms.length > 1 ? headers.flatMap((header) => terms.map((term) => `${header} (${term})`)) : [];
  const times = inEachTerm(
    (["unavailable", "available", "prefers", "avoids"] as const).map((field) => COLUMNS[field].header),
  );
  const choices: Offer[] = isNumbered ? [[CHOICE, "Choice (by its number)"]] : NUMBERS.map((n) => `${CHOICE} ${n}`);
  const offers: Record<InputRole, readonly Offer[]> = {
    courses: [
      ...offersOf(isHalves ? CLASS_COLUMNS : plain),
      ...Object.values(DAY_NAMES).map((day): Offer => [day, `${day} (its hours, or a tick)`]),
      ...WORD_OFFERS.terms.slice(0, 4).map((term) => `${term} sections`),
    ],
    preferences: [
      ...names,
      ...choices,
      ...(wording.degreeLevels ? COURSE_TYPES.map(typeWords) : []),
      ...inEachTerm(["Preferences"]),
      ...WISHES,
      COLUMNS.term.header,
      ["Timestamp", COLUMNS.submitted.header],
      ...limits,
      ...times,
    ],
    instructors: [...names, ...limits, ...times],
    rules: RULES,
    lastYear: [[COLUMNS.name.header, "Instructor"], COLUMNS.course.header],
  };
  return meaningsOf(role ? offers[role] : ROLES.flatMap((any) => offers[any]), "Ignore this column");
}

const MARKS = ["1st", "2nd", "3rd", "4th", "5th", "6th"].map((ordinal) => `${ordinal} choice`);
const TIMES: readonly Offer[] = [
  ...Object.values(DAY_NAMES),
  "before",
  "after",
  "from",
  "to",
  "and",
  "no",
  "morning",
  "afternoon",
  "evening",
  "am",
  "pm",
  ["TBA", "No set time"],
];

/** What a word may mean, by the kind of value that was expected of it. */
export const WORD_OFFERS = {
  marks: [...MARKS, "Last resort", "High", "Medium", "Low", "Not interested", "Cannot teach"],
  times: TIMES,
  rules: ["must", "never", "qualified", "prefer", "avoid"],
  types: ["Required", "Elective"],
  degreeTypes: COURSE_TYPES.map(typeWords),
  terms: ["Fall", "Winter", "Spring", "Summer", "1st term", "2nd term", "3rd term", "4th term", "All year"],
  statuses: ["Cancelled", "Active"],
  yesOrNo: ["yes", "no"],
  amounts: ["0", "0.5", "1", "1.5", "2", "3", "4", "5", "6"],
} satisfies Record<string, readonly Offer[]>;

export function wordMeanings(offers: readonly Offer[]): Meaning[] {
  return meaningsOf(offers, "Nothing: read it as blank");
}
