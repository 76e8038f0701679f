import type { Department } from "../../model/department";
import type { Problem } from "../../model/problem";
import type { Cell } from "../cells/sheet-view";
import { isPlaceholder, yesOrNo } from "../cells/text";
import type { Catalogue } from "../courses/catalogue";
import type { Directory } from "../people/names";

/** What a parser may look names up in. */
export interface Context {
  readonly cell: Cell;
  readonly catalogue: Catalogue;
  readonly directory: Directory;
}

/** Reads a column that holds one value for each class or person. `read-details.ts` finds it, and reports its faults. */
export interface Parser<Value = unknown> {
  /** A limit that cannot be read is an error. Anything else is a warning, and is left out. */
  readonly isLimit?: boolean;
  /** The remedy for a value that cannot be read. */
  readonly expects: string;
  /** What a template's dropdown and the Glossary offer. */
  readonly choices?: readonly string[];
  /** Null for a value that asks nothing, a problem for a faulty one, and undefined for text of another kind. */
  readonly parse: (text: string, context: Context) => Value | Problem | null | undefined;
}

/** All that Allot knows of a column. `Item` is what a row becomes: a class or a person. */
export interface Column<Item = never> {
  /** The header that surely means it. */
  readonly header: string;
  /** Explains it in the Glossary's dropdown. */
  readonly hint?: string;
  /** It helps to read other columns, and the Glossary does not offer it. */
  readonly isAuxiliary?: boolean;
  /** Whole headers, as letters and digits alone; the earlier pattern is the surer. */
  readonly exact?: readonly RegExp[];
  /** Words within a longer header, such as a form's question. */
  readonly within?: RegExp;
  readonly parser?: Parser;
  /** Its part of a line in the reading view. */
  readonly shown?: (item: Item, department: Department) => string | false | undefined;
  /** Its fields in `check --json`. Scripts depend on these names. */
  readonly json?: (item: Item, department: Department) => object;
}

export const PERSON =
  "(instructor|faculty|prof|professor|teacher|lecturer|staff|person|employee|tutor|respondent|ta|teachingassistant|colleague)(member)?s?";
export const COURSE = "(course|subject|module|class|paper|unit)s?";
export const COUNT = "(no|nr|num|number|count|total|n)";

/** Patterns that match a whole header. */
export function whole(...patterns: readonly string[]): RegExp[] {
  return patterns.map((pattern) => new RegExp(`^(${pattern})$`));
}

/** A column of yes and no, in which no is as good as a blank. */
export const FLAG = {
  expects: "Type yes or no.",
  choices: ["yes", "no"],
  parse: (text: string): true | null | undefined => {
    const isYes = yesOrNo(text);
    return isYes === false ? null : isYes;
  },
};

/** A name for rules to go by. */
export const GROUP = {
  expects: "Type a name, such as the one that your rules use.",
  parse: (text: string): string | undefined => (/\p{L}/u.test(text) && !isPlaceholder(text) ? text : undefined),
};
