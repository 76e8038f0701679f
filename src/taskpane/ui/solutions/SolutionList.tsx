import { Link } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { halvesTaught, type Solution } from "../../../model/solution";
import { metricScale, POINT_WORDS } from "../../../report/compare/scale";
import type { SolutionView } from "../../state/solution-view";
import { Hint } from "../common/Hint";
import { Stack } from "../common/Stack";
import { usePaneState } from "../pane-context";
import { SolutionCard } from "./SolutionCard";

export const CARDS_AT_ONCE = 10;

interface Props {
  readonly views: readonly SolutionView[];
}

/** Of the run's solutions, the one that staffs most. It sets the scale for all of them. */
function fullestOf(views: readonly SolutionView[]): Solution[] {
  return views
    .flatMap(({ generated, standing }) => (generated && standing ? [standing.baseline.solution] : []))
    .map((solution) => ({ solution, halves: solution.reduce((sum, teaching) => sum + halvesTaught(teaching), 0) }))
    .sort((a, b) => b.halves - a.halves)
    .slice(0, 1)
    .map(({ solution }) => solution);
}

export function SolutionList({ views }: Props): ReactElement {
  const { activeSheetId } = usePaneState();
  const [limit, setLimit] = useState(CARDS_AT_ONCE);
  const fullest = useMemo(() => fullestOf(views), [views]);
  const [first] = views;
  const cards = views
    .filter(({ id }, at) => at < limit || id === activeSheetId)
    .map((view) => ({
      view,
      scale: view.standing && metricScale(view.standing.department, view.standing.baseline.solution, fullest),
    }));
  const left = views.length - cards.length;
  const ideal = cards[0]?.scale?.ideal.toLocaleString("en-US");

  return (
    <Stack>
      <Stack as="ul" aria-label="Solutions">
        {cards.map(({ view, scale }) => (
          <SolutionCard key={view.id} view={view} first={first} percent={scale?.percent} />
        ))}
      </Stack>
      {left > 0 && (
        <Link onClick={() => setLimit(limit + CARDS_AT_ONCE)}>
          {left > CARDS_AT_ONCE ? `Show ${CARDS_AT_ONCE} more of ${left}` : `Show ${left} more`}
        </Link>
      )}
      <Hint>
        {ideal && `The ideal, a metric of ${ideal}, would make every section a first choice. `}
        {POINT_WORDS} The bars count sections by choice.
        {views.length > 1 && ` Each sentence compares with ${first.label}.`}
      </Hint>
    </Stack>
  );
}
