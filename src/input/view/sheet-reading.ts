import type { Unknown } from "../../model/problem";

/** An answer that a dropdown may offer. */
export interface Meaning {
  /** What goes under Means in the Glossary. */
  readonly means: string;
  readonly label: string;
}

/** A sheet's name, a header or a word, which the user may give a meaning. */
export interface Question extends Unknown {
  /** What the Glossary says that it means, which need not be one of `meanings`. */
  readonly answer?: string;
  readonly meanings: readonly Meaning[];
}

export interface ColumnReading {
  /** As typed. Empty for a column without one. */
  readonly header: string;
  /** The cell of the header. */
  readonly cell: string;
  /** "Max load", "Choice 2". Absent when the column is not used. */
  readonly takenFor?: string;
  /** Its first few values, each with what the Glossary turned it into. */
  readonly samples: readonly { readonly text: string; readonly readAs?: string }[];
  /** Absent when the Glossary has no way to name it. */
  readonly question?: Question;
}

/** What Allot made of one sheet or file. */
export interface SheetReading {
  readonly name: string;
  /** "Courses", "Preferences", "Instructors", "Rules" or "Glossary". Absent when the sheet was not read. */
  readonly takenFor?: string;
  /** What the sheet is for. Absent for the Glossary itself. */
  readonly question?: Question;
  readonly columns: readonly ColumnReading[];
  /** The terms, the words that were not understood, and those that the Glossary explains, each with its first cell. */
  readonly words: readonly (Question & { readonly cell: string; readonly readAs?: string })[];
  /** On Courses: the terms in their order, and what may clash. */
  readonly terms: readonly string[];
  /** Every class, person or rule as read, each in a line: "Ines Duval: 1. MA 210, 2. MA 101". */
  readonly rows: readonly string[];
}
