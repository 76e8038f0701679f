import type { CellRef, CellValue } from "./grid";

export type Severity = "error" | "warning" | "note";

/** A new value for the problem's cell, to be written only while the cell still holds `expected`. */
export interface Fix {
  readonly label: string;
  readonly expected: CellValue;
  readonly replacement: string | number;
  /** Further cells of the same sheet, written together with it or not at all. */
  readonly also?: readonly {
    readonly cell: string;
    readonly expected: CellValue;
    readonly replacement: string | number;
  }[];
}

/** Something that the Glossary can give a meaning to. */
export interface Unknown {
  readonly kind: "sheet" | "column" | "word";
  readonly sheet: string;
  /** As typed. Empty for "one of this sheet's columns". */
  readonly text: string;
}

/** A row for the Glossary that settles a problem, which the pane writes at one click. */
export interface Answer extends Unknown {
  readonly means: string;
  readonly label: string;
}

/** Something the user should know. Errors stop a run; warnings and notes do not. */
export interface Problem {
  readonly severity: Severity;
  /** Stable and in kebab case: scripts depend on it, and like problems are grouped by it. */
  readonly code: string;
  /** The cause, in a chair's words. */
  readonly message: string;
  readonly remedy?: string;
  readonly sheet?: string;
  readonly cell?: string;
  /** Other cells that are part of the same problem. */
  readonly related?: readonly CellRef[];
  readonly fix?: Fix;
  readonly unknown?: Unknown;
  readonly answers?: readonly Answer[];
}

export function hasErrors(problems: readonly Problem[]): boolean {
  return problems.some((problem) => problem.severity === "error");
}
