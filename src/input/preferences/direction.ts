import { wordsOf } from "../cells/text";
import { type Direction, legendOf } from "./legend";
import type { Mark } from "./marks";

const RANK = /\brank(s|ed|ings?)?\b/;
const WISH = /\b(choices?|pref(erence)?s?)\b/;
const RATING = /\b(rate[ds]?|ratings?)\b/;

/** The words on a sheet that may say which way its numbers run. */
interface Captions {
  /** The headers of the numbers, without the courses in them. */
  readonly headers: readonly string[];
  /** A header merged over those. */
  readonly overhead: readonly string[];
  /** Titles and instructions. */
  readonly above: readonly string[];
}

/** In "Rate your preference" the preference is what is rated, and says nothing of the numbers. */
export function directionsNamed(text: string): Direction[] {
  const words = wordsOf(text);
  if (RATING.test(words)) return RANK.test(words) ? ["lowest", "highest"] : ["highest"];
  return RANK.test(words) || WISH.test(words) ? ["lowest"] : [];
}

/** Under "preference" the lowest number is best. "Preference score" may well run the other way, as may 0.2, or 40 and 90. */
export function mayBeScore(header: string, values: ReadonlySet<number>): boolean {
  const words = wordsOf(header);
  const positive = [...values].filter((value) => value > 0);
  const areOddRanks =
    positive.some((value) => value < 1) ||
    (positive.every((value) => value > 3) && positive.some((value) => value > 9));
  const isNamedScore = /\b(score|weight|points|strength|level|value)s?\b/.test(words);
  return WISH.test(words) && !RANK.test(words) && !legendOf(header) && (isNamedScore || areOddRanks);
}

/** A legend may be spread over cells: "1 - Low" in one and "5 - High" in another. */
function legendIn(texts: readonly string[]): Direction[] {
  const direction = legendOf(texts.join("; "));
  return direction ? [direction] : [];
}

/** A number among the marks, and the text that it stands in. */
type NumberMark = Extract<Mark, { kind: "number" }> & { readonly text: string };

/** Whether numbers run from dislike to liking, as -3 to 3 do. A lone -1 among ranks up to 5 is some code instead. */
export function isSigned(values: ReadonlySet<number>): boolean {
  const negatives = [...values].filter((value) => value < 0);
  const highest = [...values].reduce((a, b) => Math.max(a, b), 0);
  return (
    negatives.length > 1 ||
    (negatives.length === 1 && highest <= 1 - negatives[0] && negatives[0] >= -2 * Math.max(highest, 2))
  );
}

/** Ranks do not go below zero, so a signed scale is one of ratings, unless its words say otherwise. */
function signedDirections(texts: readonly string[]): Direction[] {
  const isContrary = texts.some((text) => RANK.test(wordsOf(text)) || /\b(cost|penalt)/i.test(text));
  return isContrary ? ["lowest", "highest"] : ["highest"];
}

/** Which end is best, by the most explicit evidence that there is. Undefined when there is none, or it conflicts. */
export function directionOf(
  { headers, overhead, above }: Captions,
  numbers: readonly NumberMark[],
): Direction | undefined {
  const evidence = [
    headers.flatMap((text) => legendOf(text) ?? []),
    numbers.flatMap(({ direction }) => direction ?? []),
    legendIn(numbers.map(({ text }) => text)),
    legendIn(above),
    isSigned(new Set(numbers.map(({ value }) => value))) ? signedDirections([...headers, ...overhead]) : [],
    headers.flatMap(directionsNamed),
    overhead.flatMap(directionsNamed),
    // A title such as "Teaching preferences" names the sheet, and says nothing of its numbers.
    above.flatMap((text) => directionsNamed(wordsOf(text).replace(/\b(pref|choice)\w*/g, ""))),
  ];
  const said = new Set(evidence.find(({ length }) => length > 0));
  return said.size === 1 ? [...said][0] : undefined;
}
