import { coursesListedBy, placeOf } from "../../model/department";
import { seededRandom } from "../../model/random";
import { type Move, Moves } from "./moves";
import type { Roster } from "./roster";

/** The cheapest move is chosen among this many, met in the order of the person's list. */
const MOST_COMPARED = 20;
/** Hand-overs that help at once are tried at most this often for each person of the department. */
const TRIES_PER_PERSON = 200;
/** When no class at all helps this many people in a row, unlisted ones are no longer searched. */
const MOST_IN_VAIN = 30;

function make(roster: Roster, { steps }: Move): void {
  for (const step of steps) roster.assign(...step);
}

function listedClasses({ department }: Roster, i: number): number[] {
  const listed = coursesListedBy(department.instructors[i]).flatMap((course) => department.classesOf[course]);
  const place = (k: number): number => placeOf(department, i, k) ?? department.longestList;
  return listed.sort((a, b) => place(a) - place(b));
}

/** The cheapest hand-over of one of these classes that helps somebody more than it harms others. */
function cheapestHelp(moves: Moves, i: number, classes: Iterable<number>): Move | undefined {
  const found: Move[] = [];
  for (const k of classes) {
    if (found.length >= MOST_COMPARED) break;
    for (const move of moves.helping(i, k)) if (move.relief > 0) found.push(move);
  }
  return found.sort((a, b) => a.cost - b.cost)[0];
}

/**
 * Where no one hand-over helps, a series may: the need is passed on, or room is made, by moves that do no harm. It
 * ends after `patience` tries without gain, and takes back the moves that led nowhere.
 */
function wander(roster: Roster, moves: Moves, patience: number): void {
  const random = seededRandom(roster.steps.length);
  const oneOf = (items: readonly number[]): number => items[Math.floor(random() * items.length)];
  const [people, classes] = [[...roster.solution.keys()], [...roster.vacancies.keys()]];
  let needy = people.filter((i) => roster.needOf(i) > 0);
  let gained = { mark: roster.steps.length, tries: moves.tries };
  for (; needy.length > 0 && classes.length > 0 && moves.tries - gained.tries < patience; moves.tries++) {
    const i = oneOf(needy);
    const listed = listedClasses(roster, i);
    const k = oneOf(listed.length > 0 && (roster.options.listedOnly || random() < 0.5) ? listed : classes);
    const [move] = moves.all(i, k).sort((a, b) => b.relief - a.relief || a.cost - b.cost);
    if (!move || move.relief < 0) continue;
    make(roster, move);
    needy = [...new Set([...needy, ...move.steps.map(([other]) => other)])].filter((other) => roster.needOf(other) > 0);
    if (move.relief > 0) gained = { mark: roster.steps.length, tries: moves.tries };
  }
  roster.backTo(gained.mark);
}

/** Mends minimums and idleness as far as hand-overs can, and breaks nothing else. */
export function repair(roster: Roster, volunteers: ReadonlyMap<number, readonly number[]>, patience: number): void {
  const moves = new Moves(roster, volunteers);
  const most = TRIES_PER_PERSON * roster.solution.length;
  let searchesInVain = roster.options.listedOnly ? MOST_IN_VAIN : 0;
  const lastResort = (i: number): Move | undefined => {
    const move = searchesInVain < MOST_IN_VAIN ? cheapestHelp(moves, i, roster.vacancies.keys()) : undefined;
    searchesInVain = move ? 0 : searchesInVain + 1;
    return move;
  };
  for (const i of roster.solution.keys()) {
    while (roster.needOf(i) > 0 && moves.tries < most) {
      const move = cheapestHelp(moves, i, listedClasses(roster, i)) ?? lastResort(i);
      if (!move) break;
      make(roster, move);
    }
  }
  wander(roster, moves, patience);
}
