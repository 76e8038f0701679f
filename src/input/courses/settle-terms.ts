import { LIMITS } from "../../model/limits";
import type { Problem } from "../../model/problem";
import { distinct, listed } from "../../model/words";
import { readingsOf, withIgnore, wordInColumn } from "../cells/left-over";
import { changeTo, contentOf, noteAt, ownText, warningAt } from "../cells/problem-at";
import { type Cell, refOf } from "../cells/sheet-view";
import { tooManyTerms } from "../limits";
import { blockHeads, cellIn, headerCell } from "../tables/table";
import { spanIn } from "../times/dates";
import type { ClassRow } from "./class-rows";
import type { CoursesTable } from "./find-courses";
import {
  halfNamed,
  inYearOrder,
  isPlainTerm,
  isSlipFor,
  namesTwoSeasons,
  NTH_TERM,
  termKey,
  termNumber,
  Terms,
  usualSpellings,
} from "./terms";

// Terms decide what can clash, so every doubt about one is said aloud.

const UNCLEAR = "unclear-term";
const MOST_TERMS_A_YEAR = 4;
/** Far more than the limit of terms, which is reported. */
const MOST_NAMES = 100;

function namesIn(rows: readonly ClassRow[]): Map<string, Cell> {
  const cells = new Map<string, Cell>();
  for (const { term } of rows) if (term && !cells.has(termKey(term.text))) cells.set(termKey(term.text), term);
  return new Map([...cells.values()].map((cell) => [cell.text, cell]));
}

/** Rewrites the rows of each term, given the other terms. */
function byTerm(
  rows: readonly ClassRow[],
  rewrite: (cell: Cell, others: Terms) => ((row: ClassRow) => ClassRow[]) | undefined,
): ClassRow[] {
  const names = [...namesIn(rows)].slice(0, MOST_NAMES);
  const rewrites = new Map(
    names.map(([name, cell]) => [
      termKey(name),
      rewrite(cell, new Terms(names.flatMap(([other]) => (other === name ? [] : other)))),
    ]),
  );
  return rows.flatMap((row) => rewrites.get(termKey(row.term?.text ?? ""))?.(row) ?? row);
}

function inTerm(row: ClassRow, text: string): ClassRow {
  return { ...row, term: row.term && { ...row.term, text } };
}

/** "Fall/Spring" may be one class all year, or one in each. */
function withoutJointTerms(table: CoursesTable, rows: readonly ClassRow[], problems: Problem[]): ClassRow[] {
  return byTerm(rows, (cell, others) => {
    const [, each] = /^each of (.+)/i.exec(cell.text) ?? [];
    if (each) return (row) => each.split(/, ?/).map((name) => inTerm(row, name));
    const parts = cell.text
      .split(/ ?[/&+,;-] ?| (?:and|or) /i)
      .map((part) => others.names[others.find(part) ?? -1] ?? part);
    const known = distinct(parts.filter((part) => others.names.includes(part)));
    const isEvery = /^(both|either|each|every|any)\b/i.test(cell.text) && others.names.length > 0;
    if (!isEvery && known.length < (namesTwoSeasons(cell.text) ? 1 : 2)) return undefined;
    const named = isEvery ? inYearOrder(others.names.filter((name) => !namesTwoSeasons(name))) : parts;
    const message = `${contentOf(cell)} was read as one class that lasts all year, which counts once and toward no term's maximum.`;
    const remedy = 'If it runs once in each term, give it a row for each. If it lasts all year, type "All year".';
    const answers = readingsOf(cell, wordInColumn(headerCell(table, cell.column), cell), [
      ["All year", "It lasts all year"],
      [`Each of ${named.join(", ")}`, "It runs in each term"],
    ]);
    problems.push({ ...warningAt(cell, UNCLEAR, message, remedy), answers });
    return (row) => [{ ...row, term: undefined }];
  });
}

/** Beside Fall, "Fall A" and "Fall 2nd half" are parts of it. */
function withoutParts(table: CoursesTable, rows: readonly ClassRow[], problems: Problem[]): ClassRow[] {
  return byTerm(rows, (cell, others) => {
    const { term, part = "" } = others.partOf(cell.text) ?? {};
    // "Fall 2028" is no part of "Fall".
    if (term === undefined || /^\d\d/.test(part.replace(/^\d+ ?w.*/i, "")) || others.partOf(others.names[term]))
      return undefined;
    const [whole, half] = [others.names[term], halfNamed(part)];
    const named = half ? ({ kind: "half", half } as const) : spanIn(part, cell);
    const value = named && "kind" in named ? named : undefined;
    if (!value && named !== null) {
      const message = `${contentOf(cell)} was read as a part of ${whole} that may clash with any of its classes.`;
      const halves = ["1st", "2nd"].map((which) => [`${whole} ${which} half`, `The ${which} half`] as const);
      const answers = readingsOf(cell, ownText(cell), [...halves, [whole, `All of ${whole}`]]);
      problems.push({
        ...warningAt(cell, UNCLEAR, message, `Type ${whole} here, and its weeks under Weeks.`),
        answers,
      });
    }
    return (row) => {
      const spans =
        row.spans.length === 0 && value && row.term ? [{ value, cell: row.term, header: table }] : row.spans;
      return [{ ...inTerm(row, whole), part, spans }];
    };
  });
}

function blankTerms(table: CoursesTable, rows: readonly ClassRow[]): Problem[] {
  const column = table.columns.term;
  const blanks = rows.filter((row) => !row.term && cellIn(table, row.code.row, column).text === "");
  if (column === undefined || blanks.length === 0 || namesIn(rows).size === 0) return [];
  const heads = [...blockHeads(table, distinct(rows.map(({ code }) => code.row)), column)];
  if (heads.length === 0 && blanks.every(({ meets }) => meets.length === 0)) return [];
  const cell = cellIn(table, heads[0]?.[0] ?? blanks[0].code.row, column);
  const message = `A blank term was read as all year, for ${listed(distinct(blanks.map(({ code }) => code.text)), 5)}. Such a class may clash in every term, and counts toward no term's maximum.`;
  const remedy = 'Type its term in each row, or "All year".';
  const [first, ...also] = heads.map(([row, head]) => ({
    cell: refOf(cellIn(table, row, column)).cell,
    expected: "",
    replacement: ownText(head),
  }));
  if (!first) return [noteAt(cell, "assumed-all-year", message, remedy)];
  const fix = { label: "Fill in the term above each", expected: "", replacement: first.replacement, also };
  return [{ ...warningAt(cell, "assumed-all-year", message, remedy), fix }];
}

/** What is in doubt about the terms as they stand, in their order. */
function doubtsAbout(table: CoursesTable, cells: readonly Cell[]): Problem[] {
  const names = cells.map(({ text }) => text);
  const slips = cells.flatMap((cell) => {
    const meant = names.find((other) => isSlipFor(cell.text, other));
    const message = `${contentOf(cell)} was read as a term of its own, which never clashes with the others.`;
    return meant
      ? [{ ...warningAt(cell, UNCLEAR, message, "Spell each term in one way."), fix: changeTo(cell, meant) }]
      : [];
  });
  if (slips.length > 0 || cells.length < 2) return slips;
  const numbers = names.flatMap((name) => termNumber(name) ?? []).filter((number) => number <= LIMITS.terms);
  // Semesters 1, 3 and 5 are stages of study, which are taught side by side.
  const areStages =
    numbers.length === names.length &&
    (Math.max(...numbers) > MOST_TERMS_A_YEAR || numbers.some((number, at) => number > numbers[at - 1] + 1));
  const strange = areStages ? cells[0] : cells.find(({ text }) => !isPlainTerm(text, names));
  if (!strange) return [];
  const header = headerCell(table, strange.column);
  const message = `${listed(cells.map(contentOf))} were read as ${names.length} terms that follow each other in this order, so a class in one never clashes with a class in another.`;
  const remedy = `${areStages ? "If they are stages of study that run side by side" : "If one overlaps another, lasts all year or comes earlier"}, say what each term is in the Glossary, such as "Fall", "1st term" or "All year".`;
  const problem: Problem = {
    ...warningAt(strange, UNCLEAR, message, remedy),
    unknown: { kind: "word", sheet: strange.view.grid.name, text: wordInColumn(header, strange) },
  };
  return [
    areStages
      ? {
          ...problem,
          answers: withIgnore(problem, header).answers?.map((answer) => ({ ...answer, label: "They all run at once" })),
        }
      : problem,
  ];
}

/** The terms of the rows in their order, and the rows with each term spelled as it is named. */
export function settleTerms(
  table: CoursesTable,
  read: readonly ClassRow[],
  problems: Problem[],
): { rows: ClassRow[]; terms: Terms; excess?: Problem } {
  // "Autumn" and "2027FA" are the "Fall 2027" of other rows, or their classes would never clash.
  const speltAlike = (some: readonly ClassRow[]): ClassRow[] => {
    const usual = usualSpellings(some.flatMap(({ term }) => term?.text ?? []));
    return some.map((row) => (row.term ? inTerm(row, usual.get(row.term.text) ?? row.term.text) : row));
  };
  const rows = withoutParts(table, speltAlike(withoutJointTerms(table, speltAlike(read), problems)), problems);
  const firsts = namesIn(rows);
  if (firsts.size > LIMITS.terms)
    return { rows, terms: new Terms([]), excess: tooManyTerms([...firsts.values()][LIMITS.terms]) };
  const cells = inYearOrder([...firsts.keys()]).flatMap((name) => firsts.get(name) ?? []);
  problems.push(...doubtsAbout(table, cells), ...blankTerms(table, rows));
  // A term that the Glossary only gives a place keeps its own name.
  const nameOf = (cell: Cell): string =>
    NTH_TERM.test(cell.text) && /\p{L}/u.test(ownText(cell)) ? ownText(cell) : cell.text;
  const names = new Map(cells.map((cell) => [termKey(cell.text), nameOf(cell)]));
  const spellings = new Map(names);
  for (const { term, part } of rows) {
    if (term && !part && term.typed !== term.value)
      spellings.set(termKey(ownText(term)), names.get(termKey(term.text)) ?? "");
  }
  const named = rows.map((row) => (row.term ? inTerm(row, names.get(termKey(row.term.text)) ?? "") : row));
  return { rows: named, terms: new Terms([...names.values()], spellings) };
}
