import { tradeoffPrice } from "../../report/compare/aims";
import { type Scale, scaleOf } from "../../report/compare/scale";
import { sentencesApart } from "../../report/compare/sets-apart";
import { concessionWords, factWords } from "../../report/compare/wishes";
import type { SolutionView } from "./solution-view";

/** A solution as it stands beside the others that are shown with it. */
export interface Card {
  readonly view: SolutionView;
  readonly scale?: Scale | null;
  /** What its score comes to for people. Empty where the score is the metric. */
  readonly facts?: string;
  readonly concessions?: string;
  /** For a trade-off: what it buys, and for how many points. */
  readonly price?: string;
  /** What sets it apart from the first that can be read. */
  readonly sentence?: string;
}

export function cardsOf(views: readonly SolutionView[]): Card[] {
  const readable = views.flatMap((view) => (view.standing ? [{ view, ...view.standing }] : []));
  if (readable.length === 0) return views.map((view) => ({ view }));
  const [{ department, view: first }] = readable;
  const solutions = readable.map(({ baseline }) => baseline.solution);
  const labels = readable.map(({ view }) => view.label);
  const sentences = sentencesApart(department, solutions, labels);
  const isPriced = first.generated?.aims?.includes("metric") && !first.edited;

  return views.map((view) => {
    const at = readable.findIndex((other) => other.view === view);
    if (at < 0) return { view };
    const { options } = readable[at];
    const aims = isPriced && !view.edited ? view.generated?.aims : undefined;
    return {
      view,
      scale: scaleOf(department, solutions[at], options),
      facts: factWords(department, solutions[at]),
      concessions: concessionWords(department, solutions[at]),
      price: aims && tradeoffPrice(department, solutions[at], aims, solutions[0], options),
      sentence: sentences[at],
    };
  });
}
