import { type Department, placeOf } from "../../model/department";
import { choiceCounts } from "../../model/scores";
import { changedInstructors, differingInstructors, type Solution, type Teaching } from "../../model/solution";
import { choiceWords, classWords, counted, listed, shareWords } from "../../model/words";
import { capitalised } from "../../solve/explain/phrases";
import { outcomeOf } from "./comparison";
import { coursesBeyond, electivesOnlyIn } from "./difference";
import { peopleDo } from "./phrases";

const MOST_NAMED = 2;

interface Move {
  readonly instructor: number;
  readonly lost: Teaching;
  readonly gained: Teaching;
}

function movesBetween(department: Department, first: Solution, solution: Solution): Move[] {
  return differingInstructors(department, first, solution).map((instructor) => ({
    instructor,
    lost: coursesBeyond(department, first[instructor], solution[instructor]),
    gained: coursesBeyond(department, solution[instructor], first[instructor]),
  }));
}

/** "18 of 24 sections are first choices; nobody is below their third choice". */
export function standingWords(department: Department, solution: Solution): string {
  const { atPlace, unlisted } = choiceCounts(department, solution);
  const taught = atPlace.reduce((sum, halves) => sum + halves, unlisted);
  if (taught === 0) return "Nobody teaches anything";
  if (department.longestList === 0) return "Nobody listed any course";
  if (atPlace[0] === taught) return "Every section is a first choice";
  const firsts = `${atPlace[0] / 2} of ${counted(taught / 2, "section")} ${atPlace[0] === 2 ? "is a first choice" : "are first choices"}`;
  if (unlisted > 0) return `${firsts}; ${counted(unlisted / 2, "goes", "go")} to somebody who did not list the course`;
  return `${firsts}; nobody is below their ${choiceWords(Math.max(...[...atPlace.keys()].filter((at) => atPlace[at] > 0)))}`;
}

function electiveWords(department: Department, solution: Solution, other: Solution): string {
  const [added, dropped] = [
    electivesOnlyIn(department, solution, other),
    electivesOnlyIn(department, other, solution),
  ].map((classes) =>
    listed(
      classes.map((k) => classWords(department, k)),
      MOST_NAMED,
    ),
  );
  if (added && dropped) return `runs ${added} instead of ${dropped}`;
  return added ? `also runs ${added}` : dropped && `does not run ${dropped}`;
}

function moveWords(department: Department, { instructor, lost, gained }: Move): string {
  const [gains, loses] = [gained, lost].map((teaching) =>
    listed(
      [...teaching].map(([k, halves]) => shareWords(department, k, halves)),
      MOST_NAMED,
    ),
  );
  const { name } = department.instructors[instructor];
  if (gains && loses) return `${name} teaches ${gains} instead of ${loses}`;
  return gains ? `${name} also teaches ${gains}` : `${name} gives up ${loses}`;
}

function downWords(department: Department, down: readonly Move[], who: string): string {
  const places = down.map(({ instructor, gained }) =>
    Math.max(...[...gained.keys()].map((k) => placeOf(department, instructor, k) ?? Infinity)),
  );
  const worst = Math.max(...places);
  const choice = choiceWords(worst).replace(/^(?=\w+ choice)/, worst === 7 ? "an " : "a ");
  const where = worst === Infinity ? "a course that they did not list" : choice;
  return `${who} down${places.every((place) => place === worst) ? "" : ", at worst"} to ${where}`;
}

/**
 * A sentence for the card of a solution: how it differs from `first`, or how well it does if it is the first.
 * "Runs MATH 604 instead of MATH 624; one person moves down to a third choice."
 */
export function whatSetsApart(department: Department, solution: Solution, first: Solution = solution): string {
  const changed = changedInstructors(first, solution).length;
  if (changed === 0) return `${standingWords(department, solution)}.`;
  const moves = movesBetween(department, first, solution);
  if (moves.length === 0) return `The same courses; ${peopleDo(changed, "trade")} sections.`;

  const [down, up] = ["worse", "better"].map((wanted) =>
    moves.filter(({ instructor, lost, gained }) => outcomeOf(department, instructor, lost, gained) === wanted),
  );
  const electives = electiveWords(department, solution, first);
  // Without electives to tell of, the sentence starts with this person anyway.
  const who =
    electives && down.length === 1
      ? `${department.instructors[down[0].instructor].name} moves`
      : peopleDo(down.length, "move");
  const effects = [
    ...(down.length > 0 ? [downWords(department, down, who)] : []),
    ...(up.length > 0 ? [`${peopleDo(up.length, "move")} up`] : []),
  ];
  const effect = effects.join(", and ") || `${peopleDo(moves.length, "change")}, and nobody moves down their list`;
  return `${electives ? capitalised(electives) : moveWords(department, down[0] ?? moves[0])}; ${effect}.`;
}

/** The sentence of each solution of a ranking. One that an earlier solution already has says how the two differ. */
export function sentencesApart(
  department: Department,
  solutions: readonly Solution[],
  labels: readonly string[],
): string[] {
  const sentences = solutions.map((solution) => whatSetsApart(department, solution, solutions[0]));
  return sentences.map((sentence, at) => {
    const twin = at === 0 ? -1 : sentences.lastIndexOf(sentence, at - 1);
    const [move, ...others] = twin < 0 ? [] : movesBetween(department, solutions[twin], solutions[at]);
    if (!move) return sentence;
    const rest = others.length > 0 ? `, and ${peopleDo(others.length, "change").replace(" pe", " more pe")}` : "";
    return `Like ${labels[twin]}, but ${moveWords(department, move)}${rest}.`;
  });
}
