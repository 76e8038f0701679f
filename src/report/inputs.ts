import type { InputSheet, InputRole, Reading } from "../input/reading";
import type { Department } from "../model/department";
import type { Baseline } from "../model/solution";

/** The sheets that formulas refer to. `morePreferences` is there when no one range holds all the wishes. */
export type InputSheets = Readonly<Partial<Record<InputRole | "glossary" | "morePreferences", InputSheet>>>;

export function inputSheetsOf({ sheets, glossary, morePreferences: [more] }: Reading): InputSheets {
  return { ...sheets, ...(glossary.sheet && { glossary: glossary.sheet }), ...(more && { morePreferences: more }) };
}

/** A reading that gave a department. */
export interface Inputs extends Pick<Reading, "understood" | "problems"> {
  readonly department: Department;
  readonly sheets: InputSheets;
}

/** The solution that a run changes as little as it can, and the sheet or file that held it. */
export interface Replan {
  readonly name: string;
  readonly baseline: Baseline;
}
