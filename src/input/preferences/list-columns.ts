import { COURSE_TYPES, type CourseType } from "../../model/department";
import { ordinalOf } from "../cells/numbers";
import { wordsOf } from "../cells/text";
import type { Catalogue } from "../courses/catalogue";
import { entriesOf, namesCourse } from "../courses/codes-in-cell";
import { typeNamed, typesNamed } from "../courses/course-type";
import { namesExactly } from "../tables/fields";
import { type Header, sampleOf } from "../tables/table";
import { holdsCodes, isUnanswered } from "./column-contents";

const WISH =
  /pref|choice|choose|\b(rank|wish|want|option|pick|priorit|course|subject|module|class|teach|interest|favou?rit|select|list|request|codes?\b)/;
const PLAIN_WISH = /pref|choice|wish|rank|course/i;
const SOMETHING_ELSE =
  /\b(taught|previous(ly)?|past|last (year|term|semester|time)|currently|current (courses?|teaching|load)|assigned|allott?ed|allocated|comments?|notes?|remarks?|reasons?|why|how many|number of|no of|count|(class)?rooms?|buildings?|avoid|not (want|like|wish|to)|rather not|prefer not|(?<!most .*|at )least)\b/;

const POSITION = /\b(\d+( (st|nd|rd|th))?|first|second|third|fourth|fifth|sixth|top|your|optional|if any)\b/g;

const LONGEST_PLAIN_HEADER = 30;

/** A column whose cells name courses, best first. */
export interface ListColumn {
  readonly column: number;
  /** Its header, or the one that covers it. */
  readonly label: string;
  /** The types that belong in it: all four in a single ranking. */
  readonly types: readonly CourseType[];
  /** The 2 of "Preference 2". */
  readonly ordinal?: number;
}

export function isSingleRanking({ types }: Pick<ListColumn, "types">): boolean {
  return types.length === COURSE_TYPES.length;
}

/** In a long question, the first sentence says what is asked, and the rest gives advice. */
function questionOf(label: string): string {
  const [first] = label.split(/(?<=\p{L}{3})[.?:] |\(/u);
  return WISH.test(wordsOf(first)) && !typeNamed(label) ? first : label;
}

function labelled(header: Header, column: number, catalogue: Catalogue): ListColumn | undefined {
  const label = header.labels[column];
  const { term, rest } = catalogue.offer.terms.inHeader(label);
  const words = wordsOf(rest);
  const types = typesNamed(label.length > LONGEST_PLAIN_HEADER ? questionOf(label) : label);
  const list = { column, label, types, ordinal: ordinalOf(rest) };
  if (list.types.length === 1) return list;
  if (term !== undefined && words === "") return holdsCodes(header, column, catalogue) ? list : undefined;
  const isWish = WISH.test(words);
  const isBareOrdinal = list.ordinal !== undefined && /^(\d+( (st|nd|rd|th))?|\p{L}+|[pc] \d+)$/u.test(words);
  if (!isWish && !isBareOrdinal && isSingleRanking(list)) return undefined;
  return (isWish && (list.ordinal !== undefined || isUnanswered(header, column, catalogue))) ||
    holdsCodes(header, column, catalogue)
    ? list
    : undefined;
}

/** The columns of lists, in the order of their ordinals. A header also covers the unheaded columns after it. */
export function listColumns(header: Header, catalogue: Catalogue, taken: ReadonlySet<number>): ListColumn[] {
  const { labels, view } = header;
  const found: ListColumn[] = [];
  // Beyond an empty column there may be instructions, so there only codes count.
  const goesOn = (column: number): boolean =>
    sampleOf(header, column).length > 0 &&
    (found.at(-1)?.column === column - 1 || holdsCodes(header, column, catalogue));
  let previous: ListColumn | undefined;
  for (let column = 0; column < Math.max(labels.length, view.filled.length); column++) {
    if (taken.has(column)) previous = undefined;
    else if (labels[column]) previous = labelled(header, column, catalogue);
    else if (previous && !goesOn(column)) continue;
    if (previous) found.push({ ...previous, column });
  }
  const lists = foremost(header, found, catalogue);
  return lists
    .map((list) => (opensSeries(list, lists) ? { ...list, ordinal: 0 } : list))
    .sort((a, b) => (a.ordinal ?? Number.MAX_VALUE) - (b.ordinal ?? Number.MAX_VALUE));
}

/** The first of a series often has no number: "Course", "Course2", or "Preferred course", "2nd choice". */
function opensSeries({ column, label, types, ordinal }: ListColumn, lists: readonly ListColumn[]): boolean {
  if (ordinal !== undefined) return false;
  const numbered = lists.filter((other) => other.ordinal !== undefined && other.types.join() === types.join());
  if (numbered.length === 0 || numbered[0].column < column) return false;
  const stemOf = (text: string): string => wordsOf(text).replace(/ \d+$/, "");
  return numbered.every((other) => other.ordinal !== 1) || stemOf(numbered[0].label) === stemOf(label);
}

/** Whether a header asks about something other than wishes, as "Taught last year" does. */
export function asksOtherwise(label: string): boolean {
  return SOMETHING_ELSE.test(wordsOf(label.split(/[.?:] |\((?=.{20})/)[0]));
}

/** Of the columns that could be lists, those that are. Each test narrows them down, unless it would leave none. */
function foremost(header: Header, lists: ListColumn[], catalogue: Catalogue): ListColumn[] {
  const holdsWishes = ({ column, label }: ListColumn): boolean =>
    sampleOf(header, column).some((cell) =>
      PLAIN_WISH.test(label) ? entriesOf(cell, catalogue).length > 0 : namesCourse(cell, catalogue),
    );
  // "Choice 1 and 2 the same?" is worded like a choice, but its answers are no courses. "Choice 3" is one regardless.
  const stemOf = ({ label }: ListColumn): string => wordsOf(label).replace(POSITION, "").replace(/ +/g, " ").trim();
  const confirmed = new Set(lists.filter(({ column }) => holdsCodes(header, column, catalogue)).map(stemOf));
  const tests: ((list: ListColumn) => boolean)[] = [
    ({ label }) => !asksOtherwise(label),
    // Beside lists, a bare "Fall" may be what somebody teaches now.
    ({ label }) => catalogue.offer.terms.inHeader(label).rest !== "",
    // Lists by type leave no room for a single ranking.
    (list) => !isSingleRanking(list),
    (list) => !isSingleRanking(list) || confirmed.has(stemOf(list)) || /^(choice|preference)?$/.test(stemOf(list)),
    // A column of titles only repeats the codes beside it.
    ({ label }) => !namesExactly(label, "title") || namesExactly(label, "course"),
    (list) => !isSingleRanking(list) || list.ordinal !== undefined || holdsWishes(list),
  ];
  const asked = lists.filter(({ label }) => !asksOtherwise(label) || /pref|rank|choice|like to teach/i.test(label));
  return tests.reduce((left, test) => (left.some(test) ? left.filter(test) : left), asked);
}
