import type { Department } from "../../model/department";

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
