import { type Department, shareOf } from "../../model/department";
import { sameTeaching, type Teaching } from "../../model/solution";

/** Shares, both ends included. */
export interface Range {
  readonly least: number;
  readonly most: number;
}

/** What has been decided of one person's teaching. */
export interface Choices {
  /** By class. */
  readonly shares: ReadonlyMap<number, Range>;
  /** By course: whether they teach it. */
  readonly courses: ReadonlyMap<number, boolean>;
  /** Their whole teaching. */
  readonly fixed?: Teaching;
}

export const UNDECIDED: Choices = { shares: new Map(), courses: new Map() };

export function narrowed(range: Range | undefined, least: number, most: number): Range {
  return { least: Math.max(least, range?.least ?? 0), most: Math.min(most, range?.most ?? Infinity) };
}

export function withShares(choices: Choices, taught: number, least: number, most: number): Choices {
  return { ...choices, shares: new Map(choices.shares).set(taught, narrowed(choices.shares.get(taught), least, most)) };
}

export function withCourse(choices: Choices, course: number, teaches: boolean): Choices {
  return { ...choices, courses: new Map(choices.courses).set(course, teaches) };
}

export function agreesWith(
  { classes, classesOf }: Department,
  { shares, courses, fixed }: Choices,
  teaching: Teaching,
): boolean {
  if (fixed) return fixed === teaching || sameTeaching(fixed, teaching);
  for (const [k, { least, most }] of shares) {
    const held = (teaching.get(k) ?? 0) / shareOf(classes[k]);
    if (held < least || held > most) return false;
  }
  for (const [course, teaches] of courses) if (classesOf[course].some((k) => teaching.has(k)) !== teaches) return false;
  return true;
}
