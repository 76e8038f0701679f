import { placeOf } from "../../model/department";
import { points, UNLISTED_COST } from "../../model/scores";
import { staffWholly } from "./electives";
import type { Roster, Step } from "./roster";

interface Move {
  readonly steps: readonly Step[];
  /** What it takes off everybody's needs together, and the points that it loses. Unlisted courses cost most. */
  readonly relief: number;
  readonly cost: number;
}

/** The cheapest move is chosen among this many, met in the order of the person's list. */
const MOST_COMPARED = 40;
/** How many people in turn may be left in need by the last one's move, and how many such moves each tries. */
const LONGEST_CHAIN = 3;
const MOST_DETOURS = 6;
/** The repair gives up after this many tries, so that a department that cannot be repaired is not slow. */
const TRIES = { inAll: 20_000, perPerson: 60 };

/** Brings people up to their minimum, and gives the idle something, by the cheapest hand-overs that it finds. */
class Repair {
  private triesLeft: number;

  constructor(
    private readonly roster: Roster,
    private readonly volunteers: ReadonlyMap<number, readonly number[]>,
  ) {
    this.triesLeft = TRIES.inAll + TRIES.perPerson * roster.solution.length;
  }

  /** Makes a move for somebody that relieves more than `owed`, if need be by passing some of the need on. */
  relieve(i: number, owed: number = 0, chain: readonly number[] = []): boolean {
    const { roster } = this;
    const isEnough = ({ relief }: Move): boolean => relief > owed;
    const [move] = this.cheapest(i, "spare", isEnough);
    if (move) this.make(move);
    if (move || chain.length === LONGEST_CHAIN) return move !== undefined;

    const mark = roster.steps.length;
    const sparesChain = ({ steps }: Move): boolean => steps.every(([other]) => !chain.includes(other));
    for (const detour of this.cheapest(i, "any", sparesChain).slice(0, MOST_DETOURS)) {
      this.make(detour);
      const giver = detour.steps.find(([other, , halves]) => other !== i && halves < 0)?.[0] ?? i;
      if (isEnough(detour) || this.relieve(giver, owed - detour.relief, [...chain, i])) return true;
      roster.backTo(mark);
    }
    return false;
  }

  private make({ steps }: Move): void {
    for (const step of steps) this.roster.assign(...step);
  }

  /** Moves that bring somebody nearer their minimum, the cheapest first. Unlisted classes are a last resort. */
  private cheapest(i: number, givers: "spare" | "any", isWanted: (move: Move) => boolean): Move[] {
    const { instructors, classesOf, classes } = this.roster.department;
    const { places } = instructors[i];
    const moves: Move[] = [];
    const gather = (candidates: Iterable<number>): void => {
      for (const k of candidates) {
        if (moves.length >= MOST_COMPARED || this.triesLeft <= 0) return;
        moves.push(...this.movesTo(i, k, givers).filter(isWanted));
      }
    };
    gather([...places].sort(([, a], [, b]) => a - b).flatMap(([course]) => classesOf[course]));
    if (moves.length === 0 && this.triesLeft > 0 && !this.roster.options.listedOnly) gather(classes.keys());
    return moves.sort((a, b) => a.cost - b.cost);
  }

  /** The ways for somebody to get a share of a class: outright, or in place of one that counts for less. */
  private movesTo(i: number, k: number, givers: "spare" | "any"): Move[] {
    const { roster } = this;
    const sizeOf = (taught: number): number => roster.shareOf(taught) * roster.department.classes[taught].size;
    const fits = roster.canTake(i, k);
    const shed = fits ? [undefined] : [...roster.solution[i].keys()].filter((held) => sizeOf(held) < sizeOf(k));
    const mayGive = (giver: number): boolean =>
      giver !== i && (givers === "any" || !fits || roster.needOf(giver, k) === roster.needOf(giver));
    const sources = roster.vacancies[k] > 0 ? [undefined] : [...roster.holders[k]].filter(mayGive);
    return sources.flatMap((giver) => shed.flatMap((held) => this.tried(i, k, giver, held) ?? []));
  }

  private tried(i: number, k: number, giver?: number, held?: number): Move | null {
    const { roster } = this;
    this.triesLeft--;
    const mark = roster.steps.length;
    if (held !== undefined) roster.release(i, held);
    const worked = this.take(i, k, giver) && (held === undefined || this.rehouse(held, i, giver));
    const people = worked ? [...new Set(roster.steps.slice(mark).map(([person]) => person))] : [];
    const need = (): number => people.reduce((sum, person) => sum + roster.needOf(person), 0);
    const [needAfter, ownAfter] = [need(), roster.needOf(i)];
    const steps = roster.backTo(mark);
    if (!worked || ownAfter >= roster.needOf(i)) return null;
    return { steps, relief: need() - needAfter, cost: steps.reduce((sum, step) => sum + this.costOf(step), 0) };
  }

  private take(i: number, k: number, giver?: number): boolean {
    const { roster } = this;
    if (!roster.canTake(i, k)) return false;
    if (giver !== undefined) roster.release(giver, k);
    roster.assign(i, k);
    if (giver !== undefined) return roster.keepsRulesAbout(giver, k);
    return roster.mustRun(k) || staffWholly(roster, k, [i], this.volunteersFor(k), roster.solution.keys());
  }

  /** Finds a place for a share that somebody has put down. An elective that nobody else has is cancelled. */
  private rehouse(k: number, i: number, giver?: number): boolean {
    const { roster } = this;
    if (!roster.keepsRulesAbout(i, k)) return false;
    const others = [...(giver === undefined ? [] : [giver]), ...this.volunteersFor(k)];
    const taker = others.find((other) => other !== i && roster.canTake(other, k));
    if (taker !== undefined) roster.assign(taker, k);
    return taker !== undefined || (!roster.mustRun(k) && roster.holders[k].size === 0);
  }

  private volunteersFor(k: number): readonly number[] {
    return this.volunteers.get(this.roster.department.classes[k].course) ?? [];
  }

  private costOf([i, k, halves]: Step): number {
    const { department } = this.roster;
    const place = placeOf(department, i, k);
    return halves * (place === undefined ? UNLISTED_COST : -points(place, department.longestList));
  }
}

/** Mends minimums and idleness as far as hand-overs can, and breaks nothing else. */
export function repair(roster: Roster, volunteers: ReadonlyMap<number, readonly number[]>): void {
  const mender = new Repair(roster, volunteers);
  for (let mark = -1; mark < roster.steps.length;) {
    mark = roster.steps.length;
    for (const i of roster.solution.keys()) while (roster.needOf(i) > 0 && mender.relieve(i));
  }
}
