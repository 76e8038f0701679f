import type { Solution } from "../../../model/solution";
import type { SummedCriterion } from "../../criteria/criterion";
import type { Floors } from "../floors";

/** Asks for the best solution by one criterion, of those that are far enough from each proven one. */
export interface Question {
  readonly criterion: SummedCriterion;
  readonly floors: Floors;
  /** A solution that is worth this much will do. */
  readonly enough: number;
  /** A solution that keeps the floors of the other criteria, though it may be too poor or too like a proven one. */
  readonly near?: Solution;
  /** Hears that none is worth more than `ceiling`. */
  readonly onCeiling?: (ceiling: number) => void;
}
