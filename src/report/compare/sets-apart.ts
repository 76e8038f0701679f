import { type Department, placeOf } from "../../model/department";
import { choiceCounts } from "../../model/scores";
import { changedInstructors, differingInstructors, type Solution, type Teaching } from "../../model/solution";
import { choiceWords, classWords, counted, listed, shareWords } from "../../model/words";
import { capitalised } from "../../solve/explain/phrases";
import { coursesBeyond, electivesOnlyIn, OUTCOME_WORDS, outcomeOf } from "./comparison";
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
function standingWords(department: Department, solution: Solution): string {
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

/** The lowest place among the courses that a move gives. Infinity for one that is not listed. */
function depthOf(department: Department, { instructor, gained }: Move): number {
  return Math.max(...[...gained.keys()].map((k) => placeOf(department, instructor, k) ?? Infinity));
}

/** "down to a third choice", or "down, at worst to a third choice". */
function downWords(department: Department, down: readonly Move[]): string {
  const places = down.map((move) => depthOf(department, move));
  const worst = Math.max(...places);
  const choice = choiceWords(worst).replace(/^(?=\w+ choice)/, worst === 7 ? "an " : "a ");
  return `down${places.every((place) => place === worst) ? "" : ", at worst"} to ${choice}`;
}

/** "Ines moves", or "three people move". */
function theyDo({ instructors }: Department, moves: readonly Move[], verb: string): string {
  return moves.length === 1 ? `${instructors[moves[0].instructor].name} ${verb}s` : peopleDo(moves.length, verb);
}

/**
 * A sentence for the card of a solution: how it differs from `first`, or how well it does if it is the first.
 * "Runs MATH 604 instead of MATH 624; Ines moves down to a third choice."
 */
export function whatSetsApart(department: Department, solution: Solution, first: Solution = solution): string {
  const changed = changedInstructors(first, solution).length;
  if (changed === 0) return `${standingWords(department, solution)}.`;
  const moves = movesBetween(department, first, solution);
  if (moves.length === 0) return `The same courses; ${peopleDo(changed, "trade")} sections.`;

  const isUnlisted = (move: Move): boolean =>
    department.instructors[move.instructor].places.size > 0 && depthOf(department, move) === Infinity;
  const [down, up] = ["worse", "better"].map((wanted) =>
    moves.filter(
      (move) => !isUnlisted(move) && outcomeOf(department, move.instructor, move.lost, move.gained) === wanted,
    ),
  );
  const effects = [
    { moves: moves.filter(isUnlisted), verb: "get", what: "a course that they did not list" },
    { moves: down, verb: "move", what: down.length > 0 ? downWords(department, down) : "" },
    { moves: up, verb: "move", what: "up their list" },
  ].filter(({ moves }) => moves.length > 0);
  const told = (some: typeof effects): string =>
    some.map(({ moves, verb, what }) => `${theyDo(department, moves, verb)} ${what}`).join("; ");

  const electives = electiveWords(department, solution, first);
  const [worst, ...rest] = effects;
  const lead = electives ? capitalised(electives) : moveWords(department, worst?.moves[0] ?? moves[0]);
  if (!worst && electives && moves.length === 1) {
    const [{ instructor, lost, gained }] = moves;
    return `${lead}; ${department.instructors[instructor].name} ${OUTCOME_WORDS[outcomeOf(department, instructor, lost, gained)]}.`;
  }
  if (!worst) return `${lead}; ${peopleDo(moves.length, "change")}, and nobody moves down their list.`;
  // Somebody who is named already is not named again.
  if (electives || worst.moves.length > 1) return `${lead}; ${told(effects)}.`;
  return `${lead}, and so ${worst.verb}s ${worst.what}${rest.length > 0 ? `; ${told(rest)}` : ""}.`;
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
    const rest = others.length > 0 ? `, and ${peopleDo(others.length, "change", "more ")}` : "";
    return `Like ${labels[twin]}, but ${moveWords(department, move)}${rest}.`;
  });
}
