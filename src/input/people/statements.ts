import { amountOf, LOAD_UNIT } from "../../model/amounts";
import { LIMITS } from "../../model/limits";
import type { Problem } from "../../model/problem";
import { amountText } from "../cells/amounts";
import { errorValue } from "../cells/problem-at";
import type { Cell } from "../cells/sheet-view";
import { isErrorValue, isPlaceholder, textOf, wordsOf } from "../cells/text";
import type { Terms } from "../courses/terms";
import { categoryTooLarge } from "../limits";
import { type Header, headerCell } from "../tables/table";
import type { LimitColumn } from "./columns";
import { creditWordIn, EACH_TERM, SECTION } from "./limit-headers";
import { isSpeltAsCategory, limitIn, partsIn } from "./limit-values";
import { badCategory, badLimit, loadAsCategory, partsOrRange, wrongParts } from "./limit-messages";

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
export function keysOf({ bound, term }: LimitColumn, terms: Terms): LimitKey[] {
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
export function statementsIn(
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
  const split = term === undefined && bound !== "preps" ? partsIn(text) : undefined;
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
    const amount = isByTerm ? split.parts.reduce((sum, part) => sum + amountOf(part), 0) : amountOf(number);
    return { key, amount, cell, header, unit, isImplied: term === EACH_TERM };
  });
  const parts = isByTerm && bound !== "min" ? split.parts : [];
  return [...stated, ...parts.map((part, key) => ({ key, amount: amountOf(part), cell, header, isImplied: true }))];
}
