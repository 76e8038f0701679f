import { Link } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { POINT_WORDS, type Scale } from "../../../report/compare/scale";
import { cardsOf } from "../../state/cards";
import type { SolutionView } from "../../state/solution-view";
import { Hint, Stack } from "../common/layout";
import { usePaneState } from "../pane-context";
import { SolutionCard } from "./SolutionCard";

/** A hundred cards of a large department, drawn at once, would stall the page. */
export const CARDS_AT_ONCE = 10;

function idealWords({ ideal }: Scale, hasWishes: boolean): string {
  const words = "is as much teaching as there can be, all of it first choices";
  return hasWishes
    ? `The ideal ${words}, with every wish met. `
    : `The ideal, a metric of ${ideal.toLocaleString("en-US")}, ${words}. `;
}

export function SolutionList({ views }: { readonly views: readonly SolutionView[] }): ReactElement {
  const { activeSheetId } = usePaneState();
  const [limit, setLimit] = useState(CARDS_AT_ONCE);
  const cards = useMemo(
    () => cardsOf(views.filter(({ id }, at) => at < limit || id === activeSheetId)),
    [views, limit, activeSheetId],
  );
  const left = views.length - cards.length;
  const first = cards.find(({ sentence }) => sentence);

  return (
    <Stack>
      <Stack as="ul" aria-label="Solutions">
        {cards.map((card) => (
          <SolutionCard key={card.view.id} card={card} />
        ))}
      </Stack>
      {left > 0 && (
        <Link onClick={() => setLimit(limit + CARDS_AT_ONCE)}>
          {left > CARDS_AT_ONCE ? `Show ${CARDS_AT_ONCE} more of ${left}` : `Show ${left} more`}
        </Link>
      )}
      {first && (
        <Hint>
          {first.scale && idealWords(first.scale, Boolean(first.facts))}
          {POINT_WORDS} The bars count sections by choice.
          {views.length > 1 && ` The sentences compare with ${first.view.label}.`}
        </Hint>
      )}
    </Stack>
  );
}
