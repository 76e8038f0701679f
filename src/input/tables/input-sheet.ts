import type { Grid } from "../../model/grid";
import type { Field } from "./fields";

/** A sheet that was read as input. Positions are zero-based in the sheet, not in the grid. */
export interface InputSheet {
  readonly grid: Grid;
  /** The cells that a formula must be given to read the sheet alike. Inclusive. */
  readonly extent: { readonly top: number; readonly left: number; readonly bottom: number; readonly right: number };
  readonly headerRow: number;
  readonly columns: Readonly<Partial<Record<Field, number>>>;
}
