import type { Problem } from "../../model/problem";
import { contentOf, errorAt, errorValue } from "./problem-at";
import type { Cell, SheetView } from "./sheet-view";
import { isErrorValue, isPlaceholder, numberOf, textOf, wordsOf } from "./text";

/** A number, or a fraction such as 1/3. */
export function quantityOf(text: string): number | undefined {
  const [, whole = "0", above, below] =
    /^(?:(\d+) )?(\d+)[/⁄]([1-9]\d*)$/.exec(text.replace(/(?<=\d)(?=[¼-¾⅐-⅞])/, " ").normalize("NFKC")) ?? [];
  return below ? Number(whole) + Number(above) / Number(below) : numberOf(text);
}

const zeroBlanks = new WeakMap<SheetView, boolean>();

/** Some hosts hand a function 0 for each empty cell. Such a range has no blank at all, and zeros where it is padded. */
function hasZerosForBlanks(view: SheetView): boolean {
  const { rows } = view;
  const known =
    zeroBlanks.get(view) ??
    (rows.every((row) => row.every((value) => value !== "" && value !== null)) &&
      rows.some((row) => row.length > 1 && row.every((value) => value === 0)));
  zeroBlanks.set(view, known);
  return known;
}

/** The text of a cell in which 0 and blank mean different things. */
export function amountText({ view, value }: Cell): string {
  return value === 0 && hasZerosForBlanks(view) ? "" : textOf(value);
}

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

/** The half-sections in a Load cell: undefined when it is blank, a problem when it is no positive multiple of 0.5. */
export function halvesIn(cell: Cell, halvesPerUnit: number = 2): number | Problem | undefined {
  const text = textOf(cell.value);
  const load = numberOf(text);
  if (isErrorValue(text)) return errorValue(cell);
  if (load === undefined && isPlaceholder(text)) return undefined;
  return load !== undefined && load > 0 && Number.isInteger(halvesPerUnit * load)
    ? halvesPerUnit * load
    : badLoad(cell);
}

function badLoad(cell: Cell): Problem {
  const remedy = "Type the number of sections, such as 1, or 0.5 for half of one. For none, delete the row.";
  return errorAt(cell, "bad-load", `${contentOf(cell)} is not a load.`, remedy);
}
