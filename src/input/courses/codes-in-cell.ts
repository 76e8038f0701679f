import { isCaveat } from "../cells/left-over";
import { isBareRefusal } from "../cells/refusal";
import type { Cell } from "../cells/sheet-view";
import { escaped, isErrorValue, isPlaceholder, textOf } from "../cells/text";
import { type Catalogue, LABEL_BREAK, looksLikeCode, perCatalogue } from "./catalogue";
import { narrowedEntry } from "./class-names";
import { codeAt, describedEntries, type Entry, withoutCrossListings } from "./codes-among-words";

/** These may also stand inside a title, so what follows them may go on with it. */
const SOFT_BREAK = /[,，、،&]|(?<!\d [a-z])\/|\/(?![a-z] )|\s(?:and|or|then|\+)\s/i;
const HARD_BREAK =
  /[;；؛|>→•\n\r\t]|(?<=\d\p{L}? ?|\) ?|\p{L} )=(?= ?\p{L}+(?: \p{L}+)? ?\d| ?\d{3})|(?<=^|\s)(?<!\([^()]{0,20}\p{L}\.?\s)\(?\d{1,2}[.)](?=\s+[^\s>=–-]|\p{L})/u;
const BREAK = new RegExp(`(${HARD_BREAK.source}|${SOFT_BREAK.source})`, "iu");
const MOST_PIECES_IN_A_TITLE = 6;

interface Piece {
  readonly text: string;
  readonly breakBefore: string;
}

const listIn = perCatalogue(parseList);

/** The courses that a cell lists, in order. Placeholders are left out; all other text is accounted for. */
export function entriesOf({ value, text }: Pick<Cell, "value" | "text">, catalogue: Catalogue): readonly Entry[] {
  if (text === "") return [];
  return isErrorValue(text) ? [{ text }] : listIn(String(value), catalogue);
}

export function namesCourse(cell: Cell, catalogue: Catalogue): boolean {
  return entriesOf(cell, catalogue).some(({ course }) => course !== undefined);
}

/** The course that text names, if it names one and nothing else. */
export function soleEntry(text: string, catalogue: Catalogue): (Entry & { course: number }) | undefined {
  const [{ course, ...entry } = { text }, other] = entriesOf({ value: text, text }, catalogue);
  return course === undefined || other ? undefined : { ...entry, course };
}

const compounds = new WeakMap<Catalogue, RegExp | undefined>();

/** Cuts a list at its breaks, but for those within a known code, term or label, as in "LIN 410&610". */
function piecesOf(list: string, catalogue: Catalogue): Piece[] {
  if (!compounds.has(catalogue)) {
    const names = [
      ...catalogue.offer.terms.names,
      ...catalogue.courses.map(({ code }) => code),
      ...catalogue.classes.flatMap(({ section }) => section ?? []),
    ];
    const patterns = [...new Set(names)]
      .filter((name) => BREAK.test(name))
      .sort((a, b) => b.length - a.length)
      .map((name) =>
        name
          .match(/[\p{L}\p{M}]+|\d+|\S/gu)
          ?.map(escaped)
          .join(" ?"),
      );
    compounds.set(
      catalogue,
      patterns.length > 0 ? new RegExp(`(?<![\\p{L}\\d])(${patterns.join("|")})(?!\\d)`, "giu") : undefined,
    );
  }
  const compound = compounds.get(catalogue);
  const masked = compound ? list.replace(compound, (name) => "x".repeat(name.length)) : list;
  let at = 0;
  const parts = masked.split(BREAK).map(({ length }) => list.slice(at, (at += length)));
  return parts.flatMap((text, index) => (index % 2 === 0 ? [{ text, breakBefore: parts[index - 1] ?? "" }] : []));
}

/** "spring only" and "but not again" go on about the course before them. */
function goesOn(text: string, catalogue: Catalogue): boolean {
  return (
    !isPlaceholder(text) &&
    (isCaveat(text) || /^sec(t|tion)?\b/i.test(text) || catalogue.offer.terms.within(text).length > 0)
  );
}

/** The entry of a course once more words have come after it. */
function extended(entry: Entry, whole: string, more: string, catalogue: Catalogue): Entry {
  const narrower = narrowedEntry(whole, catalogue);
  if (narrower?.course === entry.course && narrower) return narrower;
  return {
    ...entry,
    term: undefined,
    remark: textOf(`${entry.term ?? ""} ${entry.remark ?? ""}${more}`).replace(/^[, ]+|\)$/g, ""),
  };
}

/** A title that Courses does not give is cut into pieces like the list, so its pieces are put together again here. */
function parseList(list: string, catalogue: Catalogue): Entry[] {
  const pieces = piecesOf(withoutCrossListings(list, catalogue, true), catalogue);
  const entries: Entry[] = [];
  let isInTitle = false;
  let runStart = 0;
  // The text of the last entry, while more words may belong to it.
  let open = "";
  for (let at = 0; at < pieces.length; at++) {
    const { breakBefore } = pieces[at];
    const text = textOf(pieces[at].text);
    if (!SOFT_BREAK.test(breakBefore)) [isInTitle, runStart, open] = [false, entries.length, ""];
    if (text === "") continue;
    if (
      (isInTitle || (open !== "" && !catalogue.isOwnCode(text) && goesOn(text, catalogue))) &&
      !holdsCourse(text, catalogue)
    ) {
      const more = breakBefore + pieces[at].text;
      if (open !== "") entries.push(extended(entries.splice(-1)[0], textOf((open += more)), more, catalogue));
      continue;
    }
    const run = knownRun(pieces.slice(at, at + MOST_PIECES_IN_A_TITLE), catalogue);
    const narrowed = run && run.length > 1 ? undefined : narrowedEntry(text, catalogue);
    const found = narrowed ? [narrowed] : (run?.entries ?? describedEntries(text, catalogue));
    if (endsTitle(text, found))
      while (entries.length > runStart && isMereWords(entries[entries.length - 1])) entries.pop();
    if (narrowed?.isTermFirst) runStart = entries.length;
    entries.push(...underHeading(found, entries[runStart]));
    isInTitle = !run && (narrowed ? narrowed.remark !== undefined || /\([^)]*$/.test(text) : startsTitle(text, found));
    open = found.at(-1)?.course === undefined ? "" : run && run.length > 1 ? found[0].text : text;
    at += (run?.length ?? 1) - 1;
  }
  return entries;
}

/** In "cannot teach: CS 101, CS 102" the words are about both, and so is the term of "Fall: CS 101, CS 102". */
function underHeading(found: readonly Entry[], first: Entry | undefined): readonly Entry[] {
  if (first?.isRemarkFirst && isBareRefusal(first.remark ?? ""))
    return found.map((entry) => ({ ...entry, remark: first.remark }));
  return first?.isTermFirst ? found.map((entry) => ({ ...entry, term: entry.term ?? first.term })) : found;
}

/** "CS 101 - Graphics" or "CS 101 Graphics", which ", Vision and Games" may follow. */
function startsTitle(text: string, [entry]: readonly Entry[]): boolean {
  return /(\s-|\d-|[–—:])\s*\p{L}|\([^)]*$/u.test(text) || (entry.remark !== undefined && !LABEL_BREAK.test(text));
}

/** "Games (CS 101)", which "Graphics, Vision and " may come before. */
function endsTitle(text: string, [entry]: readonly Entry[]): boolean {
  return entry?.isRemarkFirst === true && /[)\]]$/.test(text);
}

function isMereWords({ course, text }: Entry): boolean {
  return course === undefined && !/\d/.test(text);
}

const codeOf = perCatalogue((text, catalogue) => catalogue.byCode(textOf(text)));

/** The longest run of pieces that spells a code, a title or a placeholder exactly. */
function knownRun(pieces: readonly Piece[], catalogue: Catalogue): { entries: Entry[]; length: number } | undefined {
  const [first, second] = pieces.slice(0, 2).map(({ text }) => codeOf(text, catalogue));
  const startsWithCodes = first !== undefined && (pieces.length === 1 || second !== undefined);
  // Most lists are nothing but codes, and no code has a comma or a semicolon between two others.
  if (startsWithCodes && /^[,;\n]?$/.test(pieces[1]?.breakBefore ?? "")) {
    return { entries: [{ text: textOf(pieces[0].text), course: first }], length: 1 };
  }
  for (let length = pieces.length; length > 0; length--) {
    if (textOf(pieces[length - 1].text) === "") continue;
    const run = pieces.slice(0, length).map((piece, at) => (at > 0 ? piece.breakBefore : "") + piece.text);
    const text = textOf(run.join(""));
    const course = catalogue.find(text);
    if (course === undefined) {
      if (isPlaceholder(text) && !startsWithCodes) return { entries: [], length };
    } else if (length === 1 || !startsWithCodes || catalogue.courses[course].code.includes(pieces[1].breakBefore)) {
      // Without that test "1, 2" would be read as course 12.
      return { entries: [{ text, course }], length };
    }
  }
  return undefined;
}

const holdsCourse = perCatalogue((text, catalogue): boolean => {
  if (catalogue.byTitle(text) !== undefined || narrowedEntry(text, catalogue)) return true;
  const [head] = text.split(LABEL_BREAK);
  if (/\d{3}/.test(codeAt(text.split(" "), 0, catalogue)?.text ?? "")) return true;
  return looksLikeCode(head.trim()) || describedEntries(text, catalogue).some(({ course }) => course !== undefined);
});
