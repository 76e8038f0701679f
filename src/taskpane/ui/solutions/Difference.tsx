import { Caption1, Caption1Strong } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { counted } from "../../../model/words";
import { tradeoffPrice } from "../../../report/compare/aims";
import type { Comparison } from "../../../report/compare/comparison";
import { whatSetsApart } from "../../../report/compare/sets-apart";
import type { SolutionView } from "../../state/solution-view";
import { Alerts } from "../common/Alerts";

interface Props {
  readonly view: SolutionView;
  readonly first: SolutionView;
  readonly replanned?: Comparison;
}

function wordsFor(view: SolutionView, first: SolutionView): { price?: string; sentence?: string } {
  if (!view.standing) return {};
  const { department, baseline } = view.standing;
  const best = first.standing?.baseline.solution;
  const aims = view.edited || first.edited ? undefined : view.generated?.aims;
  return {
    price: aims && best && tradeoffPrice(department, baseline.solution, aims, best),
    sentence: whatSetsApart(department, baseline.solution, best),
  };
}

/** The best solutions usually score alike, so this is what tells them apart. */
export function Difference({ view, first, replanned }: Props): ReactElement {
  const { price, sentence } = useMemo(() => wordsFor(view, first), [view, first]);
  const lead = replanned ? counted(replanned.changes.length, "person changes", "people change") : price;
  return (
    <>
      <Caption1>
        {lead && <Caption1Strong>{lead}. </Caption1Strong>}
        {sentence}
      </Caption1>
      {replanned && <Alerts alerts={replanned.alerts} />}
    </>
  );
}
