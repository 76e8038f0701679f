import { isRefusal } from "../cells/refusal";
import { fold, wordsOf } from "../cells/text";

const DISINTEREST =
  /^(n|false)$|\b(not(?! (very|really|so|sure|mind)\b)|no interest|uninterested|don t (want|like)|dislike|hate|terrible|awful|disagree|avoid)\b/;
const POOR = "low|poor|bad|weak|un(happy|likely|comfortable|familiar|prepared|suited|suitable)";

/** Tried in order, since "very low" and "somewhat interested" hold words of other levels. */
const WORD_LEVELS: readonly (readonly [RegExp, number])[] = [
  [DISINTEREST, 0],
  [new RegExp(`\\b((very|extremely|highly) (${POOR}|little)|least|lowest|worst|last resort|emergenc(y|ies))\\b`), 1],
  [
    new RegExp(
      `\\b(${POOR}|less|reluctant(ly)?|not (very|really|so)|(if|when|as) (needed|necessary|required|need be|i (must|have to)|asked)|only if|if desperate|(at|in) a (pinch|push)|reserves?|back ?ups?|fall ?backs?)\\b`,
    ),
    2,
  ],
  [/\b(slight(ly)?|a little|tolera(te|ble))\b/, 3],
  [/\b(neutral|indifferent|maybe|possibly|fair|not sure|(not|don t) mind)\b/, 4],
  [/\b(somewhat|fairly)\b/, 6],
  [/\b(moderate(ly)?|medium|med|average|secondary)\b/, 7],
  [/\b(extremely|love|dream|top|favou?rite|most|ideal|highest|best|very high|excellent)\b/, 11],
  [/\b(very|strong(ly)?|highly|eager|definitely|really|great)\b/, 10],
  [/\b(high|prefer(red)?|want(ed)?|keen|primary)\b/, 9],
  [/^(y|true)$|\b(interested|like(ly)?|yes|good|glad(ly)?|happ(y|ily)|comfortable|agree)\b/, 8],
  [/\b(willing|would (teach|do|take|accept|consider)|open to|can|could|able|ok|okay|fine|acceptable)\b/, 5],
];

export const LEVEL = { none: 0, low: 2, willing: 5, yes: 8, high: 9 } as const;

/** How keen some folded words are, on a scale where highest is best. */
export function levelOf(words: string): number | undefined {
  if (words.startsWith("neither ")) return levelOf("neutral");
  return WORD_LEVELS.find(([pattern]) => pattern.test(words))?.[1];
}

/** Which end of a scale of numbers is best. */
export type Direction = "lowest" | "highest";

/** A number and the words that explain it, as in "1 = best". */
interface Anchor {
  readonly value: number;
  readonly words: string;
  /** It is surely a part of a legend, even with no other beside it. */
  readonly standsAlone: boolean;
}

/** Numbers that are no point on a scale: in "1 to 5, best first" and "your 3 best" the words are not about them. */
const OTHER_NUMBERS =
  /-?\d+ ?(-|to) ?[+-]?\d+|\b(your|top|up to|at most|at least|semester|sem|term|year|round|part|section|question|q) ?\d+/g;
const ANCHOR =
  /(?<![\p{L}\d.])((?:(?<![^\s(,;:])-)?[1-9]\d?)(?!\d) ?(=|(?:is|being|means|for|as)\b|[-:(]|)((?:(?!-\d)[^\d,;.()[\]])+)/gu;
const SUPERLATIVE = /^(the )?(best|worst|highest|lowest|most|least)( preferred| to)?$/;

function anchorsIn(text: string): Anchor[] {
  return [...fold(text).replace(OTHER_NUMBERS, ";").matchAll(ANCHOR)].map(([, value, link, rest]) => {
    const words = wordsOf(rest)
      .replace(/\bfirst(?= choice| preference|$)/, "best")
      .replace(/\blast(?= choice| preference|$)/, "worst");
    return { value: Number(value), words, standsAlone: /[=a-z]/.test(link) || SUPERLATIVE.test(words) };
  });
}

/** The direction that words such as "1 = best" or "from 1 (very low) to 5 (very high)" spell out. */
export function legendOf(text: string): Direction | undefined {
  const stated = /\b(?:(low)|high)(?:er|est)? (?:numbers? |value )?(?:is |are )?(?:best|better)\b/.exec(wordsOf(text));
  if (stated) return stated[1] ? "lowest" : "highest";
  const anchors = anchorsIn(text)
    .flatMap((anchor) => {
      const level = isRefusal(anchor.words) ? undefined : levelOf(anchor.words);
      return level === undefined ? [] : [{ ...anchor, level }];
    })
    .sort((a, b) => a.value - b.value);
  if (anchors.length === 0) return undefined;
  const [first, last] = [anchors[0], anchors[anchors.length - 1]];
  if (first.value !== last.value && first.level !== last.level) return first.level > last.level ? "lowest" : "highest";
  if (!first.standsAlone || (first.level > LEVEL.low && first.level < LEVEL.high)) return undefined;
  return first.value <= 1 === first.level >= LEVEL.high ? "lowest" : "highest";
}

/** The numbers that rule a course out, as in "9 = cannot teach". */
export function refusingNumbers(text: string): number[] {
  return anchorsIn(text).flatMap(({ value, words, standsAlone }) => (standsAlone && isRefusal(words) ? [value] : []));
}
