import { unitsOf } from "../../model/amounts";
import type { Problem } from "../../model/problem";
import { counted, listed } from "../../model/words";
import { changeTo, contentOf, errorAt, ownText, quoted } from "../cells/problem-at";
import { type Cell, refOf } from "../cells/sheet-view";
import { type Header, headerCell } from "../tables/table";
import { type LimitHeader, SECTION } from "./limit-headers";
import type { Directory } from "./names";

const CATEGORIES = "1, 2 or 3 for a load of 0.5, 1 or 1.5, or 0 for on leave";

/** As much of a statement as its messages need. */
interface Stated {
  readonly amount: number;
  readonly cell: Cell;
  readonly header: Header;
  readonly isCategory?: boolean;
}

function under({ header, cell }: Stated): string {
  return quoted(ownText(headerCell(header, cell.column)));
}

export function noMaximums(header: Cell, degreeLevels: boolean): Problem {
  const { name } = header.view.grid;
  const [message, remedy] = degreeLevels
    ? [
        `${name} has no Category or Max load column, and no Instructors sheet gives the loads.`,
        "Add one of them, here or on an Instructors sheet with Name.",
      ]
    : [
        `${name} has no Max load column, and no Instructors sheet gives the loads.`,
        "Add a Max load column, or an Instructors sheet with Name and Max load.",
      ];
  return errorAt(header, "missing-column", message, remedy);
}

/** `silent` are those on the Instructors sheet who sent no list: this person may be one of them, misspelt. */
export function missingMaximum(name: Cell, where: Cell, inCategories: boolean, silent?: Directory): Problem {
  const nearest = silent?.nearest(name.text);
  const lack = `${name.text} has no ${inCategories ? "category" : "maximum load"}`;
  if (!silent || !nearest) {
    const remedy = inCategories
      ? `Type ${CATEGORIES}, under Category here or on the Instructors sheet.`
      : `Type the most that they may teach, or 0 for on leave${silent ? ", here or on the Instructors sheet" : ""}.`;
    return errorAt(where, "missing-category", `${lack}.`, remedy);
  }
  const other = silent.names[nearest.index];
  const message = `${lack} and is not on the Instructors sheet, which has ${other}.`;
  const problem = errorAt(name, "missing-category", message, "Spell the name alike in both, or add it to that sheet.");
  return { ...problem, fix: nearest.certain && name.text === name.value ? changeTo(name, other) : undefined };
}

export function badCategory(cell: Cell, name: string): Problem {
  return errorAt(cell, "bad-category", `The category of ${name} is ${contentOf(cell)}.`, `Type ${CATEGORIES}.`);
}

export function loadAsCategory(cell: Cell, name: string, load: number): Problem {
  const message = `The category of ${name} is ${contentOf(cell)}. Is that a load? A category counts half-sections.`;
  const remedy = `For a load of ${load}, type ${2 * load}. If the whole column holds loads, head it "Max load" instead.`;
  return errorAt(cell, "load-as-category", message, remedy);
}

export function badLimit(cell: Cell, name: string, { bound, term, unit = SECTION }: LimitHeader): Problem {
  if (bound === "preps") {
    const message = `The most different courses for ${name} is ${contentOf(cell)}.`;
    return errorAt(cell, "bad-limit", message, "Type a whole number, or leave it blank for no limit.");
  }
  const what = { max: "maximum", category: "maximum", min: "minimum", exact: "exact" }[bound];
  const message = `The ${what} load of ${name}${term ? " in one term" : ""} is ${contentOf(cell)}.`;
  const remedy = `Type a number${term ? "" : ` of ${unit}s`}, or ${bound === "min" ? "0 if they may go without" : "0 for on leave"}.`;
  return errorAt(cell, bound === "max" && !term ? "bad-category" : "bad-limit", message, remedy);
}

export function partsOrRange(cell: Cell, name: string, parts: readonly number[]): Problem {
  const message = `The load of ${name} is ${contentOf(cell)}, which could be one for each term, or one for the whole plan.`;
  const remedy = `For each term, type ${parts.join("+")}. Otherwise type one number, and give a minimum under Min load.`;
  return errorAt(cell, "bad-limit", message, remedy);
}

export function wrongParts(cell: Cell, name: string, parts: readonly number[], terms: readonly string[]): Problem {
  const have =
    terms.length === 0
      ? "no class has a term"
      : `the classes are in ${counted(terms.length, "term")}: ${listed(terms)}`;
  const message = `The load of ${name} is ${contentOf(cell)}, which is for ${parts.length} terms, but ${have}.`;
  const remedy =
    terms.length === 0
      ? "Add a Term column to the courses, or type one number for the whole plan."
      : "Type a number for each of those terms, or one for the whole plan.";
  return errorAt(cell, "term-count", message, remedy);
}

export function twoLimits(other: Stated, first: Stated, name: string): Problem {
  const firstCell = refOf(first.cell);
  const values =
    other.isCategory && first.isCategory
      ? `two categories: ${2 * unitsOf(other.amount)} here and ${2 * unitsOf(first.amount)}`
      : `two limits that differ: ${contentOf(other.cell)} under ${under(other)} here, and ${contentOf(first.cell)}`;
  const remedy = "Make them the same. If these are two people, give each a name of their own.";
  return {
    ...errorAt(other.cell, "two-categories", `${name} has ${values} at ${firstCell.cell}.`, remedy),
    related: [firstCell],
  };
}

export function minimumAboveMaximum(least: Stated, most: Stated, name: string): Problem {
  const message = `${name} has a minimum above their maximum: ${unitsOf(least.amount)} under ${under(least)}, but ${unitsOf(most.amount)} under ${under(most)}.`;
  const remedy = most.amount === 0 ? "If they are on leave, clear the minimum." : "Lower the one, or raise the other.";
  return { ...errorAt(least.cell, "min-above-max", message, remedy), related: [refOf(most.cell)] };
}

export function mixedUnits(other: { word: string; cell: Cell }, first: { word: string; cell: Cell }): Problem {
  const { sheet, cell } = refOf(first.cell);
  const message = `${contentOf(other.cell)} counts ${other.word}s, but ${contentOf(first.cell)} at ${sheet} ${cell} counts ${first.word}s.`;
  const remedy =
    'Give every limit in one unit, and say which in its header: "Min credits" and "Max credits", or "Min load" and "Max load".';
  return { ...errorAt(other.cell, "mixed-units", message, remedy), related: [{ sheet, cell }] };
}

/** A fault in a limit that nothing depends on. */
export function overridden(problem: Problem): Problem {
  return { ...problem, severity: "warning", message: `${problem.message} The Instructors sheet decides.` };
}
