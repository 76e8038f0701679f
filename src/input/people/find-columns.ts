import { isSlot } from "../../model/meetings";
import { isRefusal } from "../cells/refusal";
import { type Cell, mostly } from "../cells/sheet-view";
import { fold, isPlaceholder, wordsOf, yesOrNo } from "../cells/text";
import { COLUMNS, type Field } from "../columns/columns";
import { PERSON_COLUMNS } from "../columns/person-columns";
import type { Catalogue } from "../courses/catalogue";
import { namesCourse } from "../courses/codes-in-cell";
import { typeNamed } from "../courses/course-type";
import { isSeason, looksLikeTerm, type Terms } from "../courses/terms";
import { columnsNamed, namesExactly, sureness } from "../tables/fields";
import { type DetailColumns, findDetails } from "../tables/read-details";
import { type Header, isGlossed, sampleOf, type Table } from "../tables/table";
import { holdsToken, lineTokens } from "../times/cell-times";
import { EACH_TERM, type LimitHeader, limitHeaderOf, SECTION } from "./limit-headers";
import { isLimitLike, isSpeltAsCategory } from "./limit-values";

const LONGEST_HEADER = 300;
const MOST_WORDS = 4;
const PLAIN =
  /^(busy|blocked|(busy|blocked|blackout|excluded) (times?|days?|slots?)|(time|schedule|scheduling) conflicts?|days? off|(unavailab\w+|not available|non availability)( (on|at|during))?)$/;

/** The days or hours that a column is confined to, as in a form's grid: the Monday of "Unavailable [Monday]". */
function timesInHeader(label: string): string | undefined {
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

/** A column of somebody's times. Its header may confine it to a term, or to some days or hours. */
export interface TimeColumn {
  readonly column: number;
  readonly field: "unavailable" | "available" | "prefers" | "avoids";
  readonly term?: number;
  readonly when?: string;
}

/** The columns that say how much and when a person may teach. */
export interface PeopleColumns {
  readonly columns: Table["columns"];
  readonly others: ReadonlyMap<number, string>;
  readonly limits: readonly LimitColumn[];
  readonly times: readonly TimeColumn[];
  readonly details: DetailColumns;
}

/** The columns that are about the person whatever the layout of their choices. Rank and Priority may be about a course. */
export function columnsAboutPeople(header: Header, catalogue: Catalogue): number[] {
  const details = findDetails(
    header,
    PERSON_COLUMNS,
    () => true,
    () => catalogue,
  );
  const isSure = (column: number): boolean =>
    details.has(column) && !namesExactly(header.labels[column], "group", "priority");
  return [...header.labels.keys()].filter(
    (column) =>
      isSure(column) ||
      headsLimit(header.labels[column], catalogue.offer.terms) ||
      timeColumn(header, column, catalogue),
  );
}

/** Whether some value of a column is about times, and most are not courses. An empty column may be. */
function holdsTimes(header: Header, { column, term, when }: TimeColumn, catalogue: Catalogue): boolean {
  const cells = sampleOf(header, column).filter(({ text }) => !isPlaceholder(text) || yesOrNo(text) === false);
  const slots = new Set(catalogue.classes.flatMap(({ meets }) => meets.filter(isSlot).map(({ slot }) => fold(slot))));
  const isTimes = (cell: Cell): boolean => {
    const { text } = cell;
    if (yesOrNo(text) !== undefined) return when !== undefined || term !== undefined;
    if (
      fold(text)
        .split(/ ?[,;] ?/)
        .some((name) => slots.has(name))
    )
      return true;
    const isWorded =
      namesTimes(cell) ||
      holdsToken(cell, "clock") ||
      /^no \d/i.test(text) ||
      catalogue.offer.terms.within(text).length > 0;
    return isWorded && !namesCourse(cell, catalogue);
  };
  if (cells.some(isTimes)) return !mostly(cells, (cell) => !isTimes(cell) && namesCourse(cell, catalogue));
  return cells.every(({ text }) => isPlaceholder(text));
}

function timeColumn(header: Header, column: number, catalogue: Catalogue): TimeColumn | undefined {
  const { terms } = catalogue.offer;
  if (header.labels[column].length > LONGEST_HEADER) return undefined;
  const { term, rest: label } = terms.inHeader(header.labels[column]);
  const question = questionIn(label);
  // It is about a term in which no class runs.
  const isStray = terms.names.length > 0 && question.split(" ").some((word) => word.length > 3 && isSeason(word));
  if (question === "" || (isStray && terms.within(label).length === 0)) return undefined;
  const scope = { column, term: terms.names.length > 1 ? term : undefined, when: timesInHeader(label) };
  const isAway = (cell: Cell): unknown => namesTimes(cell) || (term !== undefined && yesOrNo(cell.text));
  if (headsAbsences(label) || (mayHeadAbsences(label) && mostly(sampleOf(header, column), isAway)))
    return { ...scope, field: "unavailable" };
  const field = (["avoids", "prefers", "available"] as const).find(
    (own) => sureness(question.replace(/ on$/, ""), own) > 0,
  );
  return field && (isGlossed(header, column) || holdsTimes(header, { ...scope, field }, catalogue))
    ? { ...scope, field }
    : undefined;
}

/** Whether a header alone shows that its column is a limit. */
function headsLimit(label: string, terms: Terms): boolean {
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
  given: ReadonlySet<number>,
  catalogue: Catalogue,
  hasCategories: boolean = false,
): PeopleColumns {
  const { labels } = header;
  const { terms } = catalogue.offer;
  const details = findDetails(
    header,
    PERSON_COLUMNS,
    (column) => !given.has(column),
    () => catalogue,
  );
  const times = [...labels.keys()].flatMap((column) =>
    given.has(column) || details.has(column) ? [] : (timeColumn(header, column, catalogue) ?? []),
  );
  const taken = new Set([...given, ...details.keys(), ...times.map(({ column }) => column)]);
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

  const columns: Partial<Record<Field, number>> = {};
  const others = new Map(
    columnsNamed(labels, "remark")
      .filter(isFree)
      .map((column) => [column, COLUMNS.remark.header]),
  );
  for (const { column, field, term, when } of [
    ...times,
    ...Array.from(
      details,
      ([column, field]): Partial<Omit<TimeColumn, "field">> & { column: number; field: Field } => ({ column, field }),
    ),
  ]) {
    const scope = [terms.names[term ?? -1], when].filter(Boolean).join(", ");
    columns[field] ??= column;
    others.set(column, COLUMNS[field].header + (scope && ` (${scope})`));
  }
  for (const limit of limits) {
    const { term, column } = limit;
    if (term === undefined) columns[fieldOf(limit)] = column;
    else
      others.set(
        column,
        term === EACH_TERM ? "Max in each term" : `Max ${terms.names[terms.find(term) ?? -1] ?? term}`,
      );
  }
  return { columns, others, limits, times, details };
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
