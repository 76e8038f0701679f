import type { ReactElement } from "react";
import { showTradeoffs } from "../../actions/generate";
import { shownRun } from "../../state/selectors";
import { ActionButton } from "../common/ActionButton";
import { Hint, Row } from "../common/layout";
import { usePane, usePaneState } from "../pane-context";

/** The way from a ranking, whose solutions are much alike, to solutions that are each best at something. */
export function Tradeoffs(): ReactElement | null {
  const pane = usePane();
  const run = shownRun(usePaneState());
  if (!run) return null;
  if (run.options.tradeoffs) {
    return (
      <Hint>
        {run.solutions.filter(({ record }) => record.rank > 0).length > 1
          ? "Each of these is the best at what it is named for."
          : "There is nothing to trade: one solution is the best at every aim."}
      </Hint>
    );
  }
  return (
    <Row stretch>
      <Hint>Fairer, or fewer preparations?</Hint>
      <ActionButton size="small" action={() => showTradeoffs(pane)}>
        Show the trade-offs
      </ActionButton>
    </Row>
  );
}
