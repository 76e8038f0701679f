import { placeOf } from "../../model/department";
import { points, UNLISTED_COST } from "../../model/scores";
import { staffWholly } from "./electives";
import type { Roster, Step } from "./roster";

export interface Move {
  readonly steps: readonly Step[];
  /** What it takes off everybody's needs together. */
  readonly relief: number;
  /** The points that it loses. Unlisted courses cost most. */
  readonly cost: number;
}

/** The hand-overs by which somebody can get a share of a class without anybody passing a limit. */
export class Moves {
  /** How many have been tried. */
  tries = 0;

  constructor(
    private readonly roster: Roster,
    private readonly volunteers: ReadonlyMap<number, readonly number[]>,
  ) {}

  /** Those that can only help: from somebody who can spare it, or in place of a class that counts for less. */
  helping(i: number, k: number): Move[] {
    const { roster } = this;
    if (roster.canTake(i, k)) {
      return this.each(i, k, [undefined], (giver) => roster.needOf(giver, k) === roster.needOf(giver));
    }
    const sizeOf = (classIndex: number): number =>
      roster.shareOf(classIndex) * roster.department.classes[classIndex].size;
    return this.each(
      i,
      k,
      [...roster.solution[i].keys()].filter((held) => sizeOf(held) < sizeOf(k)),
      () => true,
    );
  }

  /** From anybody, and in place of any class if there is no room for it. */
  all(i: number, k: number): Move[] {
    const { roster } = this;
    const shed = roster.canTake(i, k) ? [undefined] : [...roster.solution[i].keys()].filter((held) => held !== k);
    return this.each(i, k, shed, () => true);
  }

  private each(
    i: number,
    k: number,
    shed: readonly (number | undefined)[],
    mayGive: (giver: number) => boolean,
  ): Move[] {
    const { vacancies, holders } = this.roster;
    const givers = vacancies[k] > 0 ? [undefined] : [...holders[k]].filter((giver) => giver !== i && mayGive(giver));
    return givers.flatMap((giver) => shed.flatMap((held) => this.tried(i, k, giver, held) ?? []));
  }

  private tried(i: number, k: number, giver?: number, held?: number): Move | null {
    const { roster } = this;
    this.tries++;
    const mark = roster.steps.length;
    if (held !== undefined) roster.release(i, held);
    const worked = this.take(i, k, giver) && (held === undefined || this.rehouse(held, i, giver));
    const people = worked ? [...new Set(roster.steps.slice(mark).map(([person]) => person))] : [];
    const need = (): number => people.reduce((sum, person) => sum + roster.needOf(person), 0);
    const needAfter = need();
    const steps = roster.backTo(mark);
    return worked
      ? { steps, relief: need() - needAfter, cost: steps.reduce((sum, step) => sum + this.costOf(step), 0) }
      : null;
  }

  /** With no giver, it fills a vacancy or starts an elective, which others may have to complete. */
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
