import { coursesListedBy, isElective } from "../../model/department";
import type { Roster } from "./roster";

/** Who would leave a class, and for which. */
interface Link {
  readonly instructor: number;
  readonly joins: number;
}

/** The searches for chains give up after looking at this many pairs. Trying a trade counts as several. */
const MOST_PAIRS = 3_000_000;
const PAIRS_PER_TRIAL = 30;

/** Fills vacancies by chains of hand-overs: somebody takes the class and leaves another, which somebody else takes. */
class Chains {
  /** The classes from which no chain led to anybody with room. */
  private readonly stuck = new Set<number>();
  private readonly everybody: readonly number[];
  /** Under listed-only, for each course, the few who might be given it. */
  private readonly eligible?: readonly number[][];
  private pairsLeft = MOST_PAIRS;
  /** Where the last search for room ended. Those before it are likely to be full. */
  private turn = 0;

  constructor(private readonly roster: Roster) {
    const { courses, instructors, rules } = roster.department;
    this.everybody = [...instructors.keys()];
    if (!roster.options.listedOnly) return;
    const eligible = (this.eligible = courses.map((): number[] => []));
    instructors.forEach((person, i) => coursesListedBy(person).forEach((course) => eligible[course].push(i)));
    for (const { kind, instructor, course } of rules)
      if (kind === "must" && instructor !== undefined) eligible[course].push(instructor);
  }

  /** Finds one more share for a class, breadth first. Where all shares are alike this is an augmenting path. */
  extend(vacant: number): boolean {
    const { roster, stuck } = this;
    if (stuck.has(vacant)) return false;
    const links = new Map<number, Link | null>([[vacant, null]]);
    if (this.ends(links, vacant)) return true;

    for (const k of links.keys()) {
      for (const i of this.candidatesFor(k)) {
        if (--this.pairsLeft < 0) return false;
        for (const held of [...roster.solution[i].keys()]) {
          if (links.has(held) || stuck.has(held) || this.isOnChain(links, k, i) || !this.couldTrade(i, held, k))
            continue;
          links.set(held, { instructor: i, joins: k });
          if (this.ends(links, held)) return true;
          this.pairsLeft -= this.candidatesFor(held).length;
        }
      }
    }
    for (const k of links.keys()) stuck.add(k);
    return false;
  }

  private candidatesFor(k: number): readonly number[] {
    return this.eligible?.[this.roster.department.classes[k].course] ?? this.everybody;
  }

  /** Carries out the chain that leads to a class, if somebody has room for that class. */
  private ends(links: ReadonlyMap<number, Link | null>, k: number): boolean {
    const candidates = this.candidatesFor(k);
    for (let step = 0; step < candidates.length; step++) {
      const i = candidates[(this.turn + step) % candidates.length];
      if (!this.roster.canTake(i, k) || this.isOnChain(links, k, i)) continue;
      this.turn += step + 1;
      this.follow(links, k, i);
      return true;
    }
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
