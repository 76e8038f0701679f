import type { Department } from "../../model/department";
import { choiceCounts } from "../../model/scores";
import { changedInstructors, sameOfferings, type Solution, type Teaching } from "../../model/solution";
import { hasWishes } from "../../model/wishes";
import { choiceWords, classWords, counted, listed, shareWords } from "../../model/words";
import { capitalised } from "../../solve/explain/phrases";
import { beyond, coursesBeyond, electivesOnlyIn, OUTCOME_WORDS, outcomeOf, type Shift, shiftOf } from "./comparison";
import { hasList, peopleDo } from "./phrases";

const MOST_NAMED = 2;

interface Move extends Shift {
  readonly instructor: number;
  readonly lost: Teaching;
  readonly gained: Teaching;
}

/** Another section of the same course counts only where it is more or less wanted. */
function movesBetween(department: Department, first: Solution, solution: Solution): Move[] {
  return changedInstructors(first, solution).flatMap((instructor) => {
    const [before, after] = [first[instructor], solution[instructor]];
    const shift = shiftOf(department, instructor, before, after);
    const isTrade = sameOfferings(department, before, after);
    if (isTrade && outcomeOf(shift) === "same") return [];
    const only = (a: Teaching, b: Teaching): Teaching => (isTrade ? beyond(a, b) : coursesBeyond(department, a, b));
    return { instructor, ...shift, lost: only(before, after), gained: only(after, before) };
  });
}

/** "18 of 24 sections are first choices; nobody is below their third choice". */
function standingWords(department: Department, solution: Solution): string {
  const { atPlace, unlisted } = choiceCounts(department, solution);
  const total = atPlace.reduce((sum, halves) => sum + halves, unlisted);
  if (total === 0) return "Nobody teaches anything";
  if (department.longestList === 0) return "Nobody listed any course";
  if (atPlace[0] === total) return "Every section is a first choice";
  const lowest = Math.max(...[...atPlace.keys()].filter((at) => atPlace[at] > 0));
  const worst = (one: string, many: string): string =>
    unlisted > 0
      ? `${counted(unlisted / 2, one, many)} to somebody who did not list the course`
      : `nobody is below their ${choiceWords(lowest)}`;
  // The first choices are among the facts that lead.
  if (hasWishes(department)) return capitalised(worst("section goes", "sections go"));
  const firsts = atPlace[0] === 2 ? "is a first choice" : "are first choices";
  return `${atPlace[0] / 2} of ${counted(total / 2, "section")} ${firsts}; ${worst("goes", "go")}`;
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

/** Something that happens to some people, as in "three people" "move" "up their list". */
interface Effect {
  /** The worst hit first. */
  readonly moves: readonly Move[];
  readonly verb: string;
  readonly what: string;
}

/** "a third choice". */
function placeWords(place: number): string {
  return choiceWords(place).replace(/^(?=\w+ choice)/, place === 7 ? "an " : "a ");
}

/** What the moves do to people, the worst first. On their list, each person counts once, for the worst. */
function effectsOf(department: Department, all: readonly Move[]): Effect[] {
  const depthOf = ({ fallsTo = 0, adds = 0 }: Move): number => Math.max(fallsTo, adds);
  let left = all.filter(({ instructor }) => hasList(department, instructor));
  left.sort((a, b) => depthOf(b) - depthOf(a));
  const take = (isMeant: (move: Move) => boolean): Move[] => {
    const moves = left.filter(isMeant);
    left = left.filter((move) => !isMeant(move));
    return moves;
  };
  const lowered = (moves: Move[], verb: string, alike: string, unlike: string): Effect => {
    const [worst = 0, ...others] = moves.map(depthOf);
    return { moves, verb, what: `${others.every((place) => place === worst) ? alike : unlike} ${placeWords(worst)}` };
  };
  const unlisted = take((move) => depthOf(move) === department.longestList);
  const down = take((move) => move.fallsTo === depthOf(move));
  const added = take((move) => depthOf(move) > 0);
  const lower = [
    lowered(down, "move", "down to", "down, at worst to"),
    lowered(added, "take", "on", "on more, at worst"),
  ];
  if (down.length > 0 && added.length > 0 && depthOf(added[0]) > depthOf(down[0])) lower.reverse();
  return [
    { moves: unlisted, verb: "get", what: "a course that they did not list" },
    ...lower,
    { moves: take(({ drops }) => drops === 0), verb: "lose", what: "a first choice" },
    { moves: all.filter(({ untimely }) => untimely > 0), verb: "get", what: "worse times" },
    { moves: take(({ rises }) => rises), verb: "move", what: "up their list" },
    { moves: all.filter(({ untimely }) => untimely < 0), verb: "get", what: "better times" },
  ].filter(({ moves }) => moves.length > 0);
}

/** "Ines moves up their list", or "three people move up their list". */
function effectWords({ instructors }: Department, { moves, verb, what }: Effect): string {
  const who = moves.length === 1 ? `${instructors[moves[0].instructor].name} ${verb}s` : peopleDo(moves.length, verb);
  return `${who} ${what}`;
}

/** How a solution differs from another, with the worst that this does to anybody. It starts as if within a sentence. */
function differenceWords(department: Department, solution: Solution, other: Solution): string | undefined {
  const moves = movesBetween(department, other, solution);
  if (moves.length === 0) return undefined;
  const electives = electiveWords(department, solution, other);
  const effects = effectsOf(department, moves);
  const told = effects.map((effect) => effectWords(department, effect));
  const [worst] = effects;
  const lead = electives || moveWords(department, worst?.moves[0] ?? moves[0]);
  if (!worst && electives && moves.length === 1) {
    return `${lead}; ${department.instructors[moves[0].instructor].name} ${OUTCOME_WORDS[outcomeOf(moves[0])]}`;
  }
  if (!worst) return `${lead}; ${peopleDo(moves.length, "change")}, and nobody moves down their list`;
  if (electives || worst.moves.length > 1) return [lead, ...told].join("; ");
  // Somebody who is named already is not named again.
  const isTheirs = ({ moves }: Effect): boolean => moves.length === 1 && moves[0] === worst.moves[0];
  const theirs = effects.filter(isTheirs).map(({ verb, what }) => `${verb}s ${what}`);
  return [`${lead}, and so ${listed(theirs)}`, ...told.filter((_, at) => !isTheirs(effects[at]))].join("; ");
}

/**
 * A sentence for the card of a solution: how it differs from `first`, or how well it does if it is the first.
 * "Runs MATH 604 instead of MATH 624; Ines moves down to a third choice."
 */
export function whatSetsApart(department: Department, solution: Solution, first: Solution = solution): string {
  const changed = changedInstructors(first, solution).length;
  if (changed === 0) return `${standingWords(department, solution)}.`;
  const words = differenceWords(department, solution, first);
  if (!words) return `The same courses; ${peopleDo(changed, "trade")} sections.`;
  // A name such as "van Dijk" stays as it is spelled.
  return `${electiveWords(department, solution, first) ? capitalised(words) : words}.`;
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
    const words = twin >= 0 && differenceWords(department, solutions[at], solutions[twin]);
    return words ? `Like ${labels[twin]}, but ${words}.` : sentence;
  });
}
