import { wordsOf } from "./text";

const REFUSAL =
  /\b(cannot|can ?not|can t|cant|unable|not able|never|not (qualified|eligible)|unqualified|ineligible|unavailable|not available|not possible|impossible|will not|won t|must not|(do not|don t) (assign|allot|schedule)|unwilling|not willing|refuse|veto|no way)\b/;

/** "Cannot teach" and the like. */
export function isRefusal(text: string): boolean {
  const words = wordsOf(text);
  return REFUSAL.test(words) && !/\bnever taught\b|\bt wait\b/.test(words);
}

/** A refusal and nothing more, so that no title is taken for one. */
export function isBareRefusal(text: string): boolean {
  const rest = wordsOf(text).replace(REFUSAL, "");
  return isRefusal(text) && /^( *\b(i|am|me|to|in|teach|it|this|course|semester|term|year))* *$/.test(rest);
}
