import { amountOf, LOAD_UNIT } from "../../model/amounts";
import type { Class, Department } from "../../model/department";
import type { Problem } from "../../model/problem";
import { errorValue } from "../cells/problem-at";
import type { Cell } from "../cells/sheet-view";
import { isErrorValue } from "../cells/text";
import type { Catalogue } from "./catalogue";
import { badSize, missingSize, noSizes } from "./messages";

/** What the people's sheets and the options settle about classes. */
interface Sizing {
  /** The header or cell that puts limits in credits, if one does. */
  readonly inCredits?: Cell;
  /** Whether a section may be shared, where its row does not say. */
  readonly split: boolean;
}

/** A section's size is its Counts as; else its Credits, if limits are in credits; else 1. */
export function sizedClasses(
  { offer, courses }: Catalogue,
  { inCredits, split }: Sizing,
  problems: Problem[],
): Class[] {
  const isSized = offer.classes.some(
    ({ countsAs, credits, cells }) => (countsAs ?? credits) !== undefined || cells.credits.text !== "",
  );
  if (inCredits && !isSized && offer.classes.length > 0)
    problems.push(noSizes(inCredits, offer.classes[0].cells.code.view.grid.name));
  return offer.classes.map(({ cells, countsAs, ...draft }) => {
    const credits = inCredits && draft.credits !== undefined ? amountOf(draft.credits) : undefined;
    if (inCredits && isSized && (countsAs ?? credits) === undefined && cells.countsAs.text === "") {
      const cell = cells.credits.column < 0 ? cells.countsAs : cells.credits;
      const refusal = cell.text === "" ? missingSize : badSize;
      problems.push(isErrorValue(cell.text) ? errorValue(cell) : refusal(cell, courses[draft.course].code));
    }
    const size = countsAs ?? credits;
    const origins = size === undefined ? { ...draft.origins, size: undefined } : draft.origins;
    return { ...draft, size: size ?? (inCredits ? 0 : LOAD_UNIT), split: draft.split ?? split, origins };
  });
}

/** The classes of which nobody could take even the smallest share, with the most that anybody may have. */
export function oversizedClasses({ classes, instructors, terms }: Department): { taught: number; most: number }[] {
  const mostIn = (term?: number): number =>
    instructors.reduce(
      (most, { maxLoad, termMax }) => Math.max(most, Math.min(maxLoad, termMax?.get(term ?? -1) ?? Infinity)),
      0,
    );
  const [overall, byTerm] = [mostIn(), terms.map((_, term) => mostIn(term))];
  return classes.flatMap(({ size, split, term }, taught) => {
    const most = term === undefined ? overall : byTerm[term];
    // With everybody on leave it is staff that are lacking, which the solver explains.
    return most > 0 && (split ? size / 2 : size) > most ? [{ taught, most }] : [];
  });
}
