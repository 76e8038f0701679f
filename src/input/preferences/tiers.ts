import { ordinalOf } from "../cells/numbers";
import { ownText } from "../cells/problem-at";
import { isRefusal } from "../cells/refusal";
import { wordsOf } from "../cells/text";
import type { Catalogue } from "../courses/catalogue";
import { entriesOf } from "../courses/codes-in-cell";
import { namesTypes } from "../courses/course-type";
import { type Header, headerCell, sampleOf } from "../tables/table";
import { holdsCodes, isUnanswered } from "./column-contents";
import type { LayoutFinder } from "./layout";
import { LEVEL, levelOf } from "./legend";
import { asksOtherwise } from "./list-columns";
import { termOfColumn } from "./list-kinds";
import { assumedTiers } from "./messages";
import type { WishList } from "./wish-list";

/** A column of courses that a person wants about equally. */
interface Tier {
  readonly column: number;
  /** Higher is better. */
  readonly level: number;
  /** Its header asks for an order, so its courses are not tied. */
  readonly isRanked: boolean;
}

const NUMBERED = /\b(?:tier|group|band|level) (\d|[a-e])\b/;
const SEVERAL = /\b(choices|preferences|picks)\b/;

/** The 2 of "Tier 2", "Tier B" or "Second choices". */
function tierNumber(label: string): number | undefined {
  const words = wordsOf(label);
  const numbered = NUMBERED.exec(words)?.[1];
  if (numbered) return Number(numbered) || "abcde".indexOf(numbered) + 1;
  return SEVERAL.test(words) ? ordinalOf(label) : undefined;
}

/** The level of each header. One that is not understood, between two that are, is between them. */
function levelsOf(labels: readonly string[]): (number | undefined)[] {
  const numbers = labels.map(tierNumber);
  if (numbers.filter(Boolean).length > 1) return numbers.map((number) => number && -number);
  if (labels.some((label) => (ordinalOf(label) ?? 1) > 1)) return [];
  const levels = labels.map((label) => levelOf(wordsOf(label)));
  return levels.map((level, at) => {
    const [before, after] = [levels[at - 1], levels[at + 1]];
    const isBetween = before && after && before !== after && !isRefusal(labels[at]);
    return level === LEVEL.none ? undefined : (level ?? (isBetween ? (before + after) / 2 : undefined));
  });
}

function tiersUnder(header: Header, catalogue: Catalogue, taken: ReadonlySet<number>): Tier[] {
  const { labels } = header;
  const free = [...labels.keys()].filter(
    (column) => labels[column] && !taken.has(column) && !asksOtherwise(labels[column]),
  );
  const filled = free.filter((column) => holdsCodes(header, column, catalogue));
  if (filled.length === 0 || filled.some((column) => namesTypes(labels[column]) && !/\bif /i.test(labels[column])))
    return [];
  const lists = free.filter((column) => filled.includes(column) || isUnanswered(header, column, catalogue));
  const tiers = levelsOf(lists.map((column) => labels[column])).flatMap((level, at) =>
    level === undefined
      ? []
      : [{ column: lists[at], level, isRanked: /\b(rank|order|best first)/i.test(labels[lists[at]]) }],
  );
  const holdsSeveral = (column: number): boolean =>
    sampleOf(header, column).some((cell) => entriesOf(cell, catalogue).length > 1);
  const isPlausible =
    new Set(tiers.map(({ level }) => level)).size > 1 &&
    2 * tiers.filter(({ column }) => filled.includes(column)).length > filled.length &&
    (filled.some(holdsSeveral) || !tiers.every(({ column }) => SEVERAL.test(wordsOf(labels[column]))));
  return isPlausible ? tiers.sort((a, b) => b.level - a.level) : [];
}

/** The tiers of each term are a list of their own. */
function readTiers({ view, labels }: Header, tiers: readonly Tier[], rows: readonly number[], wishes: WishList): void {
  const ends = new Map<string | undefined, { place: number; level: number }>();
  for (const { column, level, isRanked } of tiers) {
    const term = termOfColumn(labels[column], wishes.catalogue);
    for (const { wish } of rows.flatMap((row) => wishes.take(view.cell(row, column), { term }))) {
      const end = ends.get(term);
      const place = end ? end.place + Number(isRanked || level !== end.level) : 0;
      wishes.place(wish, place);
      ends.set(term, { place, level });
    }
  }
}

/** A column for each degree of keenness, such as Favourite, Happy to and If needed. Courses in one column are tied. */
export const findTiers: LayoutFinder = (header, catalogue, taken) => {
  const tiers = tiersUnder(header, catalogue, taken);
  if (tiers.length === 0) return undefined;
  const levels = [...new Set(tiers.map(({ level }) => level))];
  return {
    columns: tiers.map(({ column }) => column),
    uses: new Map(tiers.map(({ column, level }) => [column, `Choices, tier ${levels.indexOf(level) + 1}`])),
    secondRow: "depends",
    open(_rows, problems) {
      const headers = levels.map((level) =>
        tiers.flatMap((tier) => (tier.level === level ? [ownText(headerCell(header, tier.column))] : [])),
      );
      problems.push(assumedTiers(headerCell(header, tiers[0].column), headers));
      return { description: "choices in tiers", read: (rows, wishes) => readTiers(header, tiers, rows, wishes) };
    },
  };
};
