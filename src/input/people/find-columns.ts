import { isRefusal } from "../cells/refusal";
import { type Cell, mostly } from "../cells/sheet-view";
import { wordsOf } from "../cells/text";
import { COLUMNS, type Field } from "../columns/columns";
import { typeNamed } from "../courses/course-type";
import { looksLikeTerm, type Terms } from "../courses/terms";
import { columnsNamed, namesExactly, sureness } from "../tables/fields";
import { type Header, sampleOf, type Table } from "../tables/table";
import { holdsToken, lineTokens } from "../times/cell-times";
import { EACH_TERM, type LimitHeader, limitHeaderOf, SECTION } from "./limit-headers";
import { isLimitLike, isSpeltAsCategory } from "./limit-values";

const LONGEST_HEADER = 300;
const MOST_WORDS = 4;
const PLAIN =
  /^(busy|blocked|(busy|blocked|blackout|excluded) (times?|days?|slots?)|(time|schedule|scheduling) conflicts?|days? off|(unavailab\w+|not available|non availability)( (on|at|during))?)$/;

/** The days or hours that a column is confined to, as in a form's grid: the Monday of "Unavailable [Monday]". */
export function timesInHeader(label: string): string | undefined {
  const [, bracketed, day] = /\[(.+)\]$|\b((?:mon|tues|wednes|thurs|fri|satur|sun)day)s?\W*$/i.exec(label) ?? [];
  const isTimes = bracketed && lineTokens(bracketed).every(({ kind }) => kind === "days" || kind === "hours");
  return isTimes ? bracketed : day;
}

function questionIn(label: string): string {
  const question = label.replace(timesInHeader(label) ?? "", "").replace("[]", "");
  return label.length > LONGEST_HEADER || /\[|\d ?=/.test(question) ? "" : wordsOf(question);
}

/** "Unavailable", "Times you cannot teach". A column of courses that somebody cannot teach is a wish. */
function headsAbsences(label: string): boolean {
  const words = questionIn(label);
  if (PLAIN.test(words)) return true;
  const isAboutTimes = /\b(times?|days?|when|slots?|hours)\b/.test(words) && !/\b(courses?|rank|rate)\b/.test(words);
  return isAboutTimes && (isRefusal(words) || /unavailab|can you not/.test(words));
}

/** "Cannot teach" and "Conflicts" are about times if times stand under them. */
function mayHeadAbsences(label: string): boolean {
  const question = questionIn(label);
  const words = question.split(" ");
  const isRefused = isRefusal(question) || /\b(conflicts?|away|no teach(ing)?)\b/.test(question);
  return isRefused && words.length <= MOST_WORDS && !words.some((word) => word.length > 2 && looksLikeTerm(word));
}

export interface LimitColumn extends LimitHeader {
  readonly column: number;
}

/** The columns that say how much and when a person may teach. */
export interface PeopleColumns {
  readonly columns: Table["columns"];
  readonly others: ReadonlyMap<number, string>;
  readonly limits: readonly LimitColumn[];
  readonly absences: readonly number[];
}

/** Whether a header alone shows that its column is about the person, and not about their wishes. */
export function isPeopleHeader(label: string, terms: Terms): boolean {
  if (headsAbsences(label)) return true;
  const limit = label.includes("[") ? undefined : limitHeaderOf(label, terms);
  return limit !== undefined && (limit.isSure || /number|how many|\bper\b|load|#/i.test(label)) && label.length < 60;
}

/** A header that is a maximum only on a sheet that is known to be about instructors. */
export function isBareAmount(label: string): boolean {
  return /^(sections|classes|courses|credits|(credit|contact|contract) hours)$/.test(wordsOf(label));
}

function isMaximum({ bound, term }: LimitHeader): boolean {
  return (bound === "max" || bound === "exact") && !term;
}

function namesTimes(cell: Cell): boolean {
  return holdsToken(cell, "days") || holdsToken(cell, "hours");
}

function fieldOf({ bound, unit }: LimitHeader): Field {
  if (bound === "category") return bound;
  return bound === "preps" ? "maxPreps" : `${bound}${unit && unit !== SECTION ? "Credits" : "Load"}`;
}

/** `hasCategories`: another sheet has them, and no one word such as Capacity is sure enough to outrank those. */
export function peopleColumns(
  header: Header,
  taken: ReadonlySet<number>,
  terms: Terms,
  hasCategories: boolean = false,
): PeopleColumns {
  const { labels } = header;
  const holds = (test: (cell: Cell) => unknown) => (column: number) => mostly(sampleOf(header, column), test);
  const isFree = (column: number): boolean => !taken.has(column) && !holds(({ text }) => typeNamed(text))(column);
  const named = (heading: Field): number[] => columnsNamed(labels, heading).filter(isFree);
  const categories = named("category").filter(
    (column) =>
      sureness(labels[column], "category") >= sureness(labels[column], "maxLoad") ||
      /\((in )?half.?sections\)/i.test(labels[column]),
  );
  const numeric = categories.find(holds(isLimitLike)) ?? named("type").find(holds(isSpeltAsCategory));

  // Beside a Course, bare Credits or Sections are the course's.
  const isByCourse = labels.some((label) => namesExactly(label, "course", "type") && !isBareAmount(label));
  const found = [...labels.keys()].flatMap((column): LimitColumn[] => {
    const isCount = !isByCourse && isBareAmount(labels[column]) && holds(({ text }) => /^\d\d?\b/.test(text))(column);
    const label = isCount ? `Number of ${labels[column]}` : labels[column];
    const limit = taken.has(column) || categories.includes(column) ? undefined : limitHeaderOf(label, terms);
    const isBareLoad = limit && sureness(labels[column], "load") > 2;
    const isOutranked = hasCategories && limit && isMaximum(limit) && (isCount || !/\w\W+\w/.test(label));
    return limit && isFree(column) && (limit.isSure || isBareLoad || (!isOutranked && holds(isLimitLike)(column)))
      ? [{ ...limit, column }]
      : [];
  });
  const limits = foremost(withoutLoneTerm(found, labels, terms), numeric !== undefined);
  // Beside a maximum, a Category of "Adjunct" is about something else.
  const hasMaximum = limits.some(({ bound }) => bound === "max" || bound === "exact");
  const category = numeric ?? categories.find((column) => !hasMaximum || sampleOf(header, column).length === 0);
  if (category !== undefined) limits.unshift({ bound: "category", unit: SECTION, isSure: true, column: category });

  const isAway = (column: number): boolean =>
    headsAbsences(labels[column]) || (mayHeadAbsences(labels[column]) && holds(namesTimes)(column));
  const absences = [...labels.keys()].filter((column) => !taken.has(column) && isAway(column));
  const columns: Partial<Record<Field, number>> = absences.length > 0 ? { unavailable: absences[0] } : {};
  const others = new Map(absences.slice(1).map((column): [number, string] => [column, COLUMNS.unavailable.header]));
  for (const limit of limits) {
    const { term, column } = limit;
    if (term === undefined) columns[fieldOf(limit)] = column;
    else
      others.set(
        column,
        term === EACH_TERM ? "Max in each term" : `Max ${terms.names[terms.find(term) ?? -1] ?? term}`,
      );
  }
  return { columns, others, limits, absences };
}

/** Where classes have no terms, "Max load (Fall 2027)" by itself is just the maximum. */
function withoutLoneTerm(
  limits: readonly LimitColumn[],
  labels: readonly string[],
  terms: Terms,
): readonly LimitColumn[] {
  const [first, second] = limits.filter(({ bound, term, isSure }) => bound === "max" && (isSure || term));
  const isLone =
    terms.names.length === 0 &&
    first?.term &&
    !second &&
    /load|sections|courses|classes|credits/i.test(labels[first.column]);
  return limits.map((limit) =>
    isLone && limit === first ? { ...limit, term: undefined, unit: limit.unit ?? SECTION } : limit,
  );
}

/** One column for each limit. A header that only may be the maximum gives way to one that surely is. */
function foremost(limits: readonly LimitColumn[], hasCategory: boolean): LimitColumn[] {
  const maximums = limits.filter(isMaximum);
  const best =
    hasCategory || maximums.some(({ isSure }) => isSure)
      ? undefined
      : (maximums.find(({ unit }) => unit) ?? maximums[0]);
  const kept = limits.filter(
    (limit) => limit.isSure || !isMaximum(limit) || limit === best || (limit.bound === "exact" && best),
  );
  const keyOf = (limit: LimitColumn): string => `${fieldOf(limit)} ${limit.term}`;
  return kept.filter((limit) => kept.find((other) => keyOf(other) === keyOf(limit)) === limit);
}
