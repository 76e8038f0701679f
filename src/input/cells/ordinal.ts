import { wordsOf } from "./text";

const ORDINALS = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth"];
const CARDINALS = ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"];
const ROMAN = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x"];

/** Numbers and ordinals that are no position. */
const IDIOMS = /\b(best|favou?rite|preferred) first\b|\b(first|1 st) (degree|year|semester|term)\b|\b(top|up to) \d+/g;

/** The position that a label names: "Third choice", "3rd", "Preference #3" and "Choice III" all give 3. */
export function ordinalOf(label: string): number | undefined {
  // Neither the number of a question nor the range of a scale is a position.
  const unnumbered = label.replace(/^q?\d+[.):] |\b\d+( to |[-–])\d+\b/gi, "");
  const aside = /\((\d+|(\S+ )?(choice|preference)( \S+)?)\)/i.exec(unnumbered)?.[1];
  return positionIn(unnumbered.replace(/(?<=\S) ?\(.*\)/, "")) ?? positionIn(aside ?? "");
}

function positionIn(text: string): number | undefined {
  const words = wordsOf(text).replace(IDIOMS, "").trim().split(" ");
  const [first, last] = [words[0], words[words.length - 1]];
  const positions = [
    Number(/\b(?:pref[a-z]*|choice|rank|option|wish|priority) (?:no |number )?(\d{1,3})\b/.exec(words.join(" "))?.[1]),
    ...words.map((word, at) =>
      /^\d+ (st|nd|rd|th)$/.test(`${word} ${words[at + 1]}`) ? Number(word) : ORDINALS.indexOf(word) + 1,
    ),
    ...[last, first].map((word) => (/^\d{1,3}$/.test(word) ? Number(word) : 0)),
    CARDINALS.indexOf(last) + 1,
    words.length > 1 ? ROMAN.indexOf(last) + 1 : 0,
    first === "top" ? 1 : 0,
  ];
  return positions.find((position) => position > 0);
}
