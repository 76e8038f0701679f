import type { Solution } from "../../../model/solution";
import type { Criterion, SummedCriterion } from "../../criteria/criterion";
import { type Floors, withFloor } from "../floors";
import type { Question } from "./question";

/** Null means that there is certainly no such solution. */
export type Ask = (question: Question) => Promise<Solution | null>;

function isSummed(criterion: Criterion): criterion is SummedCriterion {
  return criterion.sum !== undefined;
}

/** Settles criteria one after another. */
export class Stages {
  constructor(
    private readonly ask: Ask,
    /** Leads the search where a criterion cannot. */
    private readonly score: SummedCriterion,
  ) {}

  /** The best solution by the criteria in order. None is worth more than `cap` by the first. `known` is one. */
  async best(
    criteria: readonly Criterion[],
    floors: Floors,
    known: Solution | null = null,
    cap: number = Infinity,
  ): Promise<Solution | null> {
    for (const criterion of criteria) {
      const ceiling = Math.min(cap, criterion.faultsBelow ? 0 : Infinity);
      known = await (isSummed(criterion)
        ? this.bySum(criterion, floors, known, ceiling)
        : this.byHalving(criterion, floors, known, ceiling));
      if (!known) return null;
      floors = withFloor(floors, criterion, criterion.valueOf(known));
      cap = Infinity;
    }
    return known;
  }

  /** The best that is left after `previous`. It ties with it, or else falls short on as late a criterion as can be. */
  async next(criteria: readonly Criterion[], floors: Floors, previous: Solution): Promise<Solution | null> {
    for (let at = criteria.length - 1; at >= 0; at--) {
      const tied = criteria.slice(0, at).reduce((all, one) => withFloor(all, one, one.valueOf(previous)), floors);
      const value = criteria[at].valueOf(previous);
      const found = await this.best(criteria.slice(at), tied, null, at === criteria.length - 1 ? value : value - 1);
      if (found) return found;
    }
    return null;
  }

  private async bySum(
    criterion: SummedCriterion,
    floors: Floors,
    known: Solution | null,
    ceiling: number,
  ): Promise<Solution | null> {
    if (known) floors = withFloor(floors, criterion, criterion.valueOf(known) + 1);
    if ((floors.get(criterion) ?? -Infinity) > ceiling) return known;
    return (await this.ask({ criterion, floors, enough: ceiling, near: known ?? undefined })) ?? known;
  }

  /** Asks again and again whether any solution is at least so good. */
  private async byHalving(
    criterion: Criterion,
    floors: Floors,
    known: Solution | null,
    ceiling: number,
  ): Promise<Solution | null> {
    const any = (more: Floors): Promise<Solution | null> =>
      this.ask({ criterion: this.score, floors: more, enough: -Infinity });
    const step = criterion.step;
    known ??= await any(floors);
    for (let most = Math.floor(ceiling / step); known && criterion.valueOf(known) / step < most;) {
      const middle: number = Math.ceil((criterion.valueOf(known) / step + 1 + most) / 2);
      const found: Solution | null = await any(withFloor(floors, criterion, middle * step));
      if (found) known = found;
      else most = middle - 1;
    }
    return known;
  }
}
