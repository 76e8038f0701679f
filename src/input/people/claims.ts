import { amountOf, LOAD_UNIT } from "../../model/amounts";
import { LIMITS } from "../../model/limits";
import type { Problem } from "../../model/problem";
import { distinct } from "../../model/words";
import { leftOverBeside } from "../cells/left-over";
import { amountText } from "../cells/numbers";
import { errorValue } from "../cells/problem-at";
import type { Cell } from "../cells/sheet-view";
import { isErrorValue, isPlaceholder, textOf, wordsOf } from "../cells/text";
import type { Terms } from "../courses/terms";
import { categoryTooLarge } from "../limits";
import { cellIn, type Header, headerCell } from "../tables/table";
import type { LimitColumn } from "./find-columns";
import { creditWordIn, EACH_TERM, SECTION } from "./limit-headers";
import {
  badCategory,
  badLimit,
  loadAsCategory,
  mixedUnits,
  partsOrRange,
  twoLimits,
  wrongParts,
} from "./limit-messages";
import { alternativesIn, isSpeltAsCategory, limitIn, partsIn, remarkIn } from "./limit-values";
import type { PeopleTable } from "./person";

/** A limit overall, or the index of the term that a maximum is for. */
export type LimitKey = "max" | "min" | "exact" | "preps" | number;

/** What one cell says of one limit. */
export interface Statement {
  readonly key: LimitKey;
  /** An amount, but for preparations, which are a count. */
  readonly amount: number;
  readonly cell: Cell;
  readonly header: Header;
  readonly isCategory?: boolean;
  /** It follows from an overall limit, as the terms of "2+2" do, and gives way to one that is stated outright. */
  readonly isImplied?: boolean;
  /** Its unit, with the cell or header that names it. */
  readonly unit?: { readonly word: string; readonly cell: Cell };
}

/** The limits that a column is about. None when it is for a term that no class has. */
function keysOf({ bound, term }: LimitColumn, terms: Terms): LimitKey[] {
  if (term === undefined) return [bound === "category" ? "max" : bound];
  return term === EACH_TERM ? [...terms.names.keys()] : [terms.find(term) ?? []].flat();
}

function categoryIn(cell: Cell, header: Header, name: string): Statement | Problem {
  const text = textOf(cell.value);
  const category = limitIn(text);
  if (category === undefined || category < 0 || !Number.isInteger(2 * category)) return badCategory(cell, name);
  if (!Number.isInteger(category) || /\d ?(sections?|courses?)$/i.test(text))
    return loadAsCategory(cell, name, category);
  if (category > LIMITS.category) return categoryTooLarge(cell, name);
  return {
    key: "max",
    amount: (category * LOAD_UNIT) / 2,
    cell,
    header,
    isCategory: true,
    unit: { word: SECTION, cell: headerCell(header, cell.column) },
  };
}

function mentionsTerm(text: string, terms: Terms): boolean {
  const words = wordsOf(text).match(/\p{L}{4,}/gu) ?? [];
  return words.some((word) => /^(term|semester|quarter|each)$/.test(word) || terms.matching(word).length > 0);
}

/** What a cell under a header of limits says. A blank says nothing. */
function statementsIn(
  cell: Cell,
  header: Header,
  limit: LimitColumn,
  name: string,
  terms: Terms,
): Statement[] | Problem {
  const { bound, term } = limit;
  const isMaximum = (bound === "max" || bound === "category") && term === undefined;
  const text = isMaximum ? textOf(cell.value) : amountText(cell);
  if (text === "") return [];
  if (isErrorValue(text)) return errorValue(cell);
  if (bound === "category" && limitIn(text) === undefined && isPlaceholder(text)) return [];
  if (bound === "category" || (isMaximum && isSpeltAsCategory(cell))) {
    const read = categoryIn(cell, header, name);
    return "code" in read ? read : [read];
  }
  const either = term === undefined && bound !== "preps" ? alternativesIn(text) : undefined;
  const split = either
    ? { ...either, isSure: true }
    : term === undefined && bound !== "preps"
      ? partsIn(text)
      : undefined;
  const isByTerm = split && (terms.names.length > 1 || limitIn(text) === undefined);
  const number = isByTerm ? split.parts.reduce((sum, part) => sum + part) : limitIn(text);
  if (number === undefined && (isPlaceholder(text) || (!isMaximum && /^(any|no limit|unlimited)$/i.test(text))))
    return [];
  if (number === undefined || number < 0 || (bound === "preps" && !Number.isInteger(number)))
    return badLimit(cell, name, limit);
  // "2 (per semester)" and "2 (Fall only)" are not 2 in all.
  if (terms.names.length > 1 && term === undefined && !isByTerm && mentionsTerm(text, terms))
    return badLimit(cell, name, limit);
  if (isByTerm && !split.isSure) return partsOrRange(cell, name, split.parts);
  if (isByTerm && split.parts.length !== terms.names.length) return wrongParts(cell, name, split.parts, terms.names);
  if (bound === "preps") return [{ key: bound, amount: number, cell, header }];

  const own = /\d ?(sections?|courses?|class(es)?)$/i.test(text)
    ? SECTION
    : creditWordIn(wordsOf(text.replace(/\(.*/, "")).split(" "));
  const word = own ?? limit.unit;

  const unit =
    word === undefined || number === 0 ? undefined : { word, cell: own ? cell : headerCell(header, cell.column) };
  const stated = keysOf(limit, terms).map((key): Statement => {
    const amount = either
      ? amountOf(either.total)
      : isByTerm
        ? split.parts.reduce((sum, part) => sum + amountOf(part), 0)
        : amountOf(number);
    return { key, amount, cell, header, unit, isImplied: term === EACH_TERM };
  });
  const parts = isByTerm && bound !== "min" ? split.parts : [];
  return [...stated, ...parts.map((part, key) => ({ key, amount: amountOf(part), cell, header, isImplied: true }))];
}

/**
 * How far limits matter to a reading. A function may be handed 0 for a blank cell, so under `zero-may-be-blank`
 * a 0 gives way to any other value that the same sheet has for the person.
 */
export type LimitPolicy = "strict" | "zero-may-be-blank" | "unneeded";

/** What one sheet says of one person's limits. */
export interface Claim {
  readonly stated: ReadonlyMap<LimitKey, Statement>;
  readonly faults: readonly { readonly key: LimitKey; readonly problem: Problem }[];
  /** On the words beside its numbers. */
  readonly remarks: readonly Problem[];
}

export const NO_CLAIM: Claim = { stated: new Map(), faults: [], remarks: [] };

/** The one value that a person's rows give for each limit. */
export function readClaim(
  table: PeopleTable,
  rows: readonly number[],
  name: string,
  terms: Terms,
  policy: LimitPolicy,
): Claim {
  if (policy === "unneeded") return NO_CLAIM;
  const stated = new Map<LimitKey, Statement>();
  const faults: Claim["faults"][number][] = [];
  const mayBeBlank = ({ cell }: Statement): boolean => policy !== "strict" && cell.value === 0;
  for (const row of rows) {
    for (const limit of table.limits) {
      const read = statementsIn(cellIn(table, row, limit.column), table, limit, name, terms);
      if (!Array.isArray(read)) faults.push({ key: keysOf(limit, terms)[0], problem: read });
      for (const next of Array.isArray(read) ? read : []) {
        const first = stated.get(next.key);
        if (!first || (first.isImplied && !next.isImplied) || (mayBeBlank(first) && !mayBeBlank(next)))
          stated.set(next.key, next);
        else if (first.unit && next.unit && (first.unit.word === SECTION) !== (next.unit.word === SECTION))
          faults.push({ key: next.key, problem: mixedUnits(next.unit, first.unit) });
        else if (first.amount !== next.amount && !next.isImplied && !mayBeBlank(next)) {
          faults.push({ key: next.key, problem: twoLimits(next, first, name) });
        }
      }
    }
  }
  const remarks = distinct([...stated.values()].map(({ cell }) => cell)).flatMap((cell) => {
    const rest = remarkIn(cell.text);
    return rest && limitIn(rest) !== 0
      ? leftOverBeside(cell, rest, `the number was read as a limit of ${name}`, terms)
      : [];
  });
  return { stated, faults, remarks };
}

/** A later answer that leaves a limit out keeps the last one given. */
export function withEarlier(claim: Claim, earlier: readonly Claim[]): Claim {
  return { ...claim, stated: [...earlier, claim].reduce((kept, next) => overlaid(kept, next.stated), NO_CLAIM.stated) };
}

/** The statements of `over`, and those of `under` that they leave standing. A maximum takes its parts with it. */
export function overlaid(under: Claim["stated"], over: Claim["stated"]): Claim["stated"] {
  const setsMaximum = over.has("max") || over.has("exact");
  const isReplaced = ({ key, isImplied }: Statement): boolean =>
    (setsMaximum && (key === "max" || key === "exact" || isImplied === true)) || (key === "min" && over.has("exact"));
  return new Map([...[...under].filter(([, statement]) => !isReplaced(statement)), ...over]);
}
