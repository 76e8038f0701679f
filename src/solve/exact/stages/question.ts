import type { SummedCriterion } from "../../criteria/criterion";
import type { Floors } from "../floors";

/** Asks for the best solution by one criterion, of those that are far enough from each proven one. */
export interface Question {
  readonly criterion: SummedCriterion;
  readonly floors: Floors;
  /** A solution that is worth this much will do. */
  readonly enough: number;
  /** Hears that none is worth more than `ceiling`. */
  readonly onCeiling?: (ceiling: number) => void;
}
