import { type Department, shareOf } from "../../model/department";
import type { ValidityOptions } from "../../model/options";
import { mayHold } from "../../model/validity";
import { shareSize, sharesOf } from "../shares";

/** How many shares like those of a class fit under somebody's maximums. */
export function roomFor({ instructors, classes }: Department, instructor: number, k: number): number {
  const { maxLoad, termMax } = instructors[instructor];
  const most = Math.min(maxLoad, termMax?.get(classes[k].term ?? -1) ?? Infinity);
  return most === 0 ? 0 : Math.floor(most / shareSize(classes[k]));
}

/** The most shares of a class that somebody could have, if they had nothing else. */
export function mostShares(department: Department, options: ValidityOptions, instructor: number, k: number): number {
  const taught = department.classes[k];
  const share = shareOf(taught);
  const most = Math.min(roomFor(department, instructor, k), taught.meets.length > 0 ? 2 / share : sharesOf(taught));
  return most > 0 && mayHold({ department, options, instructor, teaching: new Map([[k, share]]) }) ? most : 0;
}
