import { quantityOf } from "../cells/numbers";
import type { Cell } from "../cells/sheet-view";
import { fold, remembering, wordsOf } from "../cells/text";

const UNIT =
  /(?<=\d) ?([x×]|sections?|courses?|class(es)?|preps?|(credit |contact )?hours?|hrs?|credits?|cr|units?|ects)\.?$/;

const bare = remembering((text) =>
  fold(text.replace(/ ?½/, ".5"))
    .replace(/(?<=\d)( ?\(.*\)| [-=] \D.*|: .*)$/, "")
    .replace(/^(category|cat\.?|type)?[ :_]*([x×][ ._-]?)?/, "")
    .replace(UNIT, ""),
);

/** The number in "2", "x2", "Category 2", "x2 (one section)" or "9 credits"; 0 for "on leave". */
export function limitIn(text: string): number | undefined {
  if (/^\d+$/.test(text)) return Number(text);
  if (/^(on )?(sabbatical( leave)?|leave)$/.test(wordsOf(text))) return 0;
  const number = bare(text);
  if (/^i{1,3}$/.test(number)) return number.length;
  // "3/2" is a load for each of two terms, and not one and a half.
  const [, above, below] = /^(\d+)\/(\d+)$/.exec(number) ?? [];
  return Number(above) >= Number(below) || above === "0" ? undefined : quantityOf(number);
}

/** The parts of "2+2". "2/2" and "3-2" are the same, but "2-3" could be a range, "1/2" a half and "2,2" a decimal. */
export function partsIn(text: string): { parts: number[]; isSure: boolean } | undefined {
  const pieces = bare(text).split(/ ?[+/:-] ?|(?<=^[1-5]), ?(?=[1-4]$)/);
  const parts = pieces.flatMap((piece) => (piece === "" ? [] : (limitIn(piece) ?? [])));
  if (pieces.length < 2 || parts.length < pieces.length) return undefined;
  const isRising = parts.length === 2 && parts[0] < parts[1];
  const mayBeOne = /^\d,/.test(text) || (isRising && (text.includes("-") || /^1 ?\/ ?2/.test(text)));
  return { parts, isSure: text.includes("+") || !mayBeOne };
}

/** "2+1 or 1+2": one total, and the most in each term. */
export function alternativesIn(text: string): { parts: number[]; total: number } | undefined {
  const all = text.split(/ or | ?[;|] ?|(?<=\+ ?\d) ?[,/] ?(?=\d ?\+)/i).map((option) => partsIn(option)?.parts ?? []);
  const [total, ...totals] = all.map((parts) => parts.reduce((sum, part) => sum + part, 0));
  const areAlike =
    all.every(({ length }) => length > 1 && length === all[0].length) && totals.every((other) => other === total);
  return all.length > 1 && areAlike
    ? { parts: all[0].map((_, at) => Math.max(...all.map((parts) => parts[at]))), total }
    : undefined;
}

/** The words that follow a number, unless they only say it again: the "if funded" of "2 (if funded)". */
export function remarkIn(text: string): string | undefined {
  const [, ...found] = /\d(?: ?\((.*)\)| [-=] (\D.*)|: (.*))$/.exec(text) ?? [];
  const remark = found.find(Boolean);
  const said =
    /\b(\d+|half|one|two|three|and|a|of|max(imum)?|load|sections?|courses?|class(es)?|credits?|hours?|units?)\b/g;
  return remark && wordsOf(remark).replace(said, "").trim() !== "" ? remark : undefined;
}

export function isLimitLike({ text }: Cell): boolean {
  return (limitIn(text) ?? partsIn(text) ?? alternativesIn(text)) !== undefined;
}

/** "x2" and "Category 2" are categories under any header. */
export function isSpeltAsCategory({ text }: Cell): boolean {
  return /^([x×]|cat)\D*\d/i.test(text);
}
