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

/** A legend may be spread over cells: "1 - Low" in one and "5 - High" in another. */
function legendIn(texts: readonly string[]): Direction[] {
  const direction = legendOf(texts.join("; "));
  return direction ? [direction] : [];
}

/** Which end is best, by the most explicit evidence that there is. Undefined when there is none, or it conflicts. */
export function directionOf(
  { headers, overhead, above }: Captions,
  marks: ReadonlyMap<string, Mark>,
): Direction | undefined {
  const numbers = [...marks].flatMap(([text, mark]) => (mark.kind === "number" ? [{ text, ...mark }] : []));
  const evidence = [
    headers.flatMap((text) => legendOf(text) ?? []),
    numbers.flatMap(({ direction }) => direction ?? []),
    legendIn(numbers.map(({ text }) => text)),
    legendIn(above),
    headers.flatMap(directionsNamed),
    overhead.flatMap(directionsNamed),
    // A title such as "Teaching preferences" names the sheet, and says nothing of its numbers.
    above.flatMap((text) => directionsNamed(wordsOf(text).replace(/\b(pref|choice)\w*/g, ""))),
  ];
  const said = new Set(evidence.find(({ length }) => length > 0));
  return said.size === 1 ? [...said][0] : undefined;
}
