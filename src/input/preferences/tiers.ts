import { ordinalOf } from "../cells/ordinal";
import { ownText } from "../cells/problem-at";
import { wordsOf } from "../cells/text";
import type { Catalogue } from "../courses/catalogue";
import { namesTypes } from "../courses/course-type";
import { type Header, headerCell } from "../tables/table";
import type { LayoutFinder } from "./layout";
import { asksOtherwise, holdsCodes, isUnanswered } from "./list-columns";
import { assumedTiers } from "./messages";
import type { WishList } from "./wish-list";
import { LEVEL, levelOf } from "./word-levels";

/** A column of courses that a person wants about equally. */
interface Tier {
  readonly column: number;
  /** Higher is better. */
  readonly level: number;
  /** Its header asks for an order, so its courses are not tied. */
  readonly isRanked: boolean;
}

const NUMBERED = /\b(?:tier|group|band|level) (\d|[a-e])\b/;

function levelNamed(label: string): number | undefined {
  const words = wordsOf(label);
  const numbered = NUMBERED.exec(words)?.[1];
  if (numbered) return -(Number(numbered) || "abcde".indexOf(numbered) + 1);
  const level = levelOf(words);
  return level === LEVEL.none ? undefined : level;
}

function tiersUnder(header: Header, catalogue: Catalogue, taken: ReadonlySet<number>): Tier[] {
  const { labels } = header;
  const free = [...labels.keys()].filter(
    (column) => labels[column] && !taken.has(column) && !asksOtherwise(labels[column]),
  );
  const tiers = free.flatMap((column) => {
    const level = levelNamed(labels[column]);
    const isConfirmed =
      level !== undefined && (holdsCodes(header, column, catalogue) || isUnanswered(header, column, catalogue));
    return isConfirmed ? [{ column, level, isRanked: /\b(rank|order|best first)/i.test(labels[column]) }] : [];
  });
  if (new Set(tiers.map(({ level }) => level)).size < 2) return [];
  const lists = free.filter((column) => holdsCodes(header, column, catalogue));
  const isOtherList = (label: string): boolean =>
    namesTypes(label) || ((ordinalOf(label) ?? 1) > 1 && !NUMBERED.test(wordsOf(label)));
  const filled = tiers.filter(({ column }) => lists.includes(column));
  const isPlausible = 2 * filled.length > lists.length && !lists.some((column) => isOtherList(labels[column]));
  return isPlausible ? tiers.sort((a, b) => b.level - a.level) : [];
}

function readTiers({ view }: Header, tiers: readonly Tier[], rows: readonly number[], wishes: WishList): void {
  let place = -1;
  let last: Tier | undefined;
  for (const tier of tiers) {
    for (const course of rows.flatMap((row) => wishes.take(view.cell(row, tier.column)))) {
      if (tier.isRanked || tier.level !== last?.level) place++;
      wishes.places.set(course, place);
      last = tier;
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
