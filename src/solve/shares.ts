import { type Class, type Department, halvesOf, shareOf } from "../model/department";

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

/** For each class, its kind: the first class that is like it in term, size and shares. */
export function poolKindsOf({ classes }: Department): number[] {
  const firsts = new Map<string, number>();
  return classes.map(({ term, size, split }, k) => {
    const key = `${term} ${size} ${split}`;
    return firsts.get(key) ?? firsts.set(key, k).get(key)!;
  });
}
