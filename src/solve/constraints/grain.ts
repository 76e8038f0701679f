import { type Class, type Department, halvesOf, shareOf } from "../../model/department";

/** The smallest share that the department has. */
export interface Grain {
  /** 1 if any class is split, else 2. */
  readonly halves: number;
  /** What it adds to a load, if all classes are of one size. */
  readonly size?: number;
}

export function grainOf({ classes }: Department): Grain {
  const halves = classes.some(({ split }) => split) ? 1 : 2;
  const sizes = new Set(classes.map(({ size }) => size));
  return { halves, size: sizes.size === 1 ? (classes[0].size * halves) / 2 : undefined };
}

/** The shares that staff a class fully. */
export function sharesOf(taught: Class): number {
  return halvesOf(taught) / shareOf(taught);
}

/** What one share of a class adds to a load. */
export function shareSize(taught: Class): number {
  return (taught.size * shareOf(taught)) / 2;
}
