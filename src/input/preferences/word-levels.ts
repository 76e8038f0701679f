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
