import { nameWords } from "./names";

const SHORTEST_FOR_A_SLIP = { word: 4, name: 7 };
const LONGEST_NAME = 60;

/**
 * Keys that two spellings of one name would share: its words in any order, and the same with a letter dropped.
 * Comparing keys, and not every pair of names, keeps this linear.
 */
function spellings(words: readonly string[]): string[] {
  const keyOf = (parts: readonly string[]): string => [...parts].sort().join("");
  const keys = [keyOf(words), words.join("")];
  if (keys[0].length < SHORTEST_FOR_A_SLIP.name || keys[0].length > LONGEST_NAME) return keys;
  words.forEach((word, at) => {
    if (word.length < SHORTEST_FOR_A_SLIP.word || /\d/.test(word)) return;
    const others = words.filter((_, other) => other !== at);
    for (let cut = 0; cut < word.length; cut++) keys.push(keyOf([...others, word.slice(0, cut) + word.slice(cut + 1)]));
  });
  return keys;
}

/** The ways in which a name might be shortened: "Ines M. Varga" to "Ines Varga", "I. Varga" or "Varga". */
function shortForms(words: readonly string[]): string[] {
  const [first, last] = [words[0], words[words.length - 1]];
  if (words.length < 2 || /\d/.test(words.join("")) || last.length < 2) return [];
  return [`${first} ${last}`, `${first[0]} ${last}`, `${last} ${first[0]}`, last, first];
}

/** Pairs of indexes whose names look like one person's, the later first. */
export function similarPairs(names: readonly string[]): [number, number][] {
  const words = names.map(nameWords);
  const bySpelling = new Map<string, number>();
  const byWhole = new Map(words.map((parts, index) => [parts.join(" "), index]));
  const earlierOf = new Map<number, number>();
  const pair = (a: number, b: number | undefined): void => {
    if (b !== undefined && a !== b && !earlierOf.has(Math.max(a, b))) earlierOf.set(Math.max(a, b), Math.min(a, b));
  };
  words.forEach((parts, index) => {
    for (const key of spellings(parts).filter(Boolean)) {
      pair(index, bySpelling.get(key));
      if (!bySpelling.has(key)) bySpelling.set(key, index);
    }
    for (const form of shortForms(parts)) pair(index, byWhole.get(form));
  });
  return [...earlierOf].sort(([a], [b]) => a - b);
}
