import type { Department } from "../../model/department";
import { loadOf, prepsOf } from "../../model/loads";
import type { Solution, Teaching } from "../../model/solution";

/** A sum over people, given by what each part of one person's teaching adds. Its values are whole numbers. */
export interface Worth {
  /** For each half-section of a class. */
  readonly ofHalf?: (instructor: number, taught: number) => number;
  /** For each different course. */
  readonly ofPrep?: number;
  readonly ofLoad?: (instructor: number, load: number) => number;
  /** For teaching nothing. */
  readonly ofNothing?: (instructor: number) => number;
  /** For the teaching as a whole. It is never above 0, except for somebody's teaching in `favourite`. */
  readonly ofTeaching?: (instructor: number, teaching: Teaching) => number;
  readonly favourite?: Solution;
  /** Set when it is 0 for everybody else. */
  readonly instructor?: number;
}

export function worthOf(department: Department, worth: Worth, instructor: number, teaching: Teaching): number {
  const { ofHalf, ofPrep, ofLoad, ofNothing, ofTeaching } = worth;
  if ((worth.instructor ?? instructor) !== instructor) return 0;
  let total = ofTeaching?.(instructor, teaching) ?? 0;
  if (ofHalf) for (const [k, halves] of teaching) total += halves * ofHalf(instructor, k);
  if (ofPrep) total += ofPrep * prepsOf(department, teaching);
  if (ofLoad) total += ofLoad(instructor, loadOf(department, teaching));
  if (ofNothing && teaching.size === 0) total += ofNothing(instructor);
  return total;
}
