import { isElective } from "../../model/department";
import type { Roster } from "./roster";

/** Who would leave a class, and for which. */
interface Link {
  readonly instructor: number;
  readonly joins: number;
}

/** The searches give up after looking at this many pairs, which is about a third of a second. */
const MOST_PAIRS = 6_000_000;
const PAIRS_PER_TRIAL = 30;

/** Fills vacancies by chains of hand-overs: somebody takes the class and leaves another, which somebody else takes. */
class Chains {
  /** The classes from which no chain led to anybody with room. */
  private readonly stuck = new Set<number>();
  private readonly everybody: readonly number[];
  private pairsLeft = MOST_PAIRS;

  constructor(private readonly roster: Roster) {
    this.everybody = [...roster.solution.keys()];
  }

  /** Finds one more share for a class, breadth first. Where all shares are alike this is an augmenting path. */
  extend(vacant: number): boolean {
    const { roster, stuck } = this;
    if (stuck.has(vacant)) return false;
    const links = new Map<number, Link | null>([[vacant, null]]);
    const isNew = (k: number): boolean => !links.has(k) && !stuck.has(k);
    let busy = this.everybody;
    const spare = this.everybody.filter((i) => roster.roomOf(i) > 0);
    const ends = (k: number): boolean => {
      const taker = spare.find((i) => roster.canTake(i, k) && !this.isOnChain(links, k, i));
      if (taker !== undefined) this.follow(links, k, taker);
      return taker !== undefined;
    };
    if (ends(vacant)) return true;

    for (const k of links.keys()) {
      busy = busy.filter((i) => [...roster.solution[i].keys()].some(isNew));
      for (const i of busy) {
        if (--this.pairsLeft < 0) return false;
        if (this.isOnChain(links, k, i)) continue;
        for (const held of [...roster.solution[i].keys()]) {
          if (!isNew(held) || !this.couldTrade(i, held, k)) continue;
          links.set(held, { instructor: i, joins: k });
          this.pairsLeft -= spare.length;
          if (ends(held)) return true;
        }
      }
    }
    for (const k of links.keys()) stuck.add(k);
    return false;
  }

  private couldTrade(i: number, held: number, wanted: number): boolean {
    const { roster } = this;
    this.pairsLeft -= PAIRS_PER_TRIAL;
    const mark = roster.steps.length;
    roster.release(i, held);
    const fits = roster.canTake(i, wanted);
    if (fits) roster.assign(i, wanted);
    const could = fits && roster.keepsRulesAbout(i, held);
    roster.backTo(mark);
    return could;
  }

  private isOnChain(links: ReadonlyMap<number, Link | null>, last: number, i: number): boolean {
    for (let link = links.get(last); link; link = links.get(link.joins)) if (link.instructor === i) return true;
    return false;
  }

  private follow(links: ReadonlyMap<number, Link | null>, last: number, taker: number): void {
    this.roster.assign(taker, last);
    for (let k = last, link = links.get(k); link; k = link.joins, link = links.get(k)) {
      this.roster.release(link.instructor, k);
      this.roster.assign(link.instructor, link.joins);
    }
  }
}

/** Fills what the classes that must run still lack. It returns one that is left short and may not be. */
export function fillVacancies(roster: Roster): number | null {
  const { department, options, vacancies, promised } = roster;
  const chains = new Chains(roster);
  const required = [...vacancies.keys()].filter((k) => roster.mustRun(k) && !promised.has(k));
  for (const k of [...promised, ...required]) {
    while (vacancies[k] > 0 && chains.extend(k));
    if (vacancies[k] > 0 && (!options.allowUnstaffed || isElective(department.classes[k]))) return k;
  }
  return null;
}
