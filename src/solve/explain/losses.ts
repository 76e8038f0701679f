import { unitsOf } from "../../model/amounts";
import { type Department, placeOf } from "../../model/department";
import { isExpectedToTeach, loadOf, shortfallOf } from "../../model/loads";
import type { ValidityOptions } from "../../model/options";
import type { Teaching } from "../../model/solution";
import { personalScore, unmetWishesOf, type Wish, WISHES } from "../../model/wishes";
import { amountWords, choiceWords, classesWords, classWords } from "../../model/words";

/** One person's teaching, before and after a change. */
export interface Change {
  readonly instructor: number;
  readonly before: Teaching;
  readonly after: Teaching;
}

/** They have less of their first so many choices, or more that they did not list. */
function courseLosses(department: Department, { instructor, before, after }: Change): string[] {
  const { name } = department.instructors[instructor];
  const place = (k: number): number => placeOf(department, instructor, k) ?? Infinity;
  const all = [...new Set([...before.keys(), ...after.keys()])].sort((a, b) => place(a) - place(b) || a - b);
  const gainOver = (counts: (k: number) => boolean): number =>
    all.reduce((sum, k) => sum + (counts(k) ? (after.get(k) ?? 0) - (before.get(k) ?? 0) : 0), 0);
  // Another section of the same course, at the same place, is no change.
  const gainOf = (k: number): number =>
    gainOver((other) => department.classes[other].course === department.classes[k].course && place(other) === place(k));
  const [lost, gained] = [-1, 1].map((sign) =>
    all.filter((k) => Math.sign(gainOf(k)) === sign && Math.sign(gainOver((other) => other === k)) === sign),
  );
  const placed = (k: number): string =>
    place(k) < Infinity
      ? `their ${choiceWords(place(k))}, ${classWords(department, k)}`
      : `${classWords(department, k)}, which they did not list`;

  const missed = lost.find((k) => place(k) < Infinity && gainOver((other) => place(other) <= place(k)) < 0);
  if (missed !== undefined) {
    const instead = gained.filter((k) => place(k) > place(missed)).at(-1);
    const what = `${after.has(missed) ? "some of " : ""}${placed(missed)}`;
    return [instead === undefined ? `${name} loses ${what}.` : `${name} gives up ${what}, for ${placed(instead)}.`];
  }
  if (gainOver((k) => place(k) === Infinity) <= 0) return [];
  const unlisted = gained.filter((k) => place(k) === Infinity);
  return [`${name} gets ${classesWords(department, unlisted)}, which they did not list.`];
}

/** Their wishes and the chair's, whatever a wish costs in the score. */
function wishLosses(department: Department, { instructor, before, after }: Change): string[] {
  const gainWith = (wishes: readonly Wish[]): number =>
    personalScore(department, instructor, after, { wishes }) -
    personalScore(department, instructor, before, { wishes });
  const inChoices = gainWith([]);
  if (!WISHES.some((wish) => wish.unmet && gainWith([wish]) < inChoices)) return [];
  const [old, now] = [before, after].map((teaching) =>
    unmetWishesOf(department, instructor, teaching).map(({ message }) => message),
  );
  const fresh = now.filter((message) => !old.includes(message));
  if (fresh.length > 0) return fresh;
  const { name, onlyIfNeeded } = department.instructors[instructor];
  return [onlyIfNeeded ? `${name} is to teach only if needed.` : `A wish about what ${name} teaches is less well met.`];
}

function loadLosses(department: Department, options: ValidityOptions, { instructor, before, after }: Change): string[] {
  const { name, minLoad = 0 } = department.instructors[instructor];
  if (shortfallOf(department, instructor, after) > shortfallOf(department, instructor, before)) {
    const load = amountWords(department, loadOf(department, after));
    return [`${name} would have ${load}; their minimum is ${unitsOf(minLoad)}.`];
  }
  const isIdle = before.size > 0 && after.size === 0 && !options.allowIdle && isExpectedToTeach(department, instructor);
  return isIdle ? [`${name} would have nothing to teach.`] : [];
}

/** Each way in which a change leaves somebody worse off, as a sentence. A gain elsewhere does not cancel one. */
export function lossesOf(department: Department, options: ValidityOptions, change: Change): string[] {
  return [
    ...courseLosses(department, change),
    ...wishLosses(department, change),
    ...loadLosses(department, options, change),
  ];
}
