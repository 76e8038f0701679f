import type { Criterion } from "../criteria/criterion";

/** The least value that each of some criteria must have. */
export type Floors = ReadonlyMap<Criterion, number>;

export function withFloor(floors: Floors, criterion: Criterion, floor: number): Floors {
  return new Map(floors).set(criterion, Math.max(floor, floors.get(criterion) ?? -Infinity));
}
