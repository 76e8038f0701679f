import type { ReactElement } from "react";
import { tryAgain } from "../../actions/generate";
import type { Failure } from "../../state/results-state";
import { ActionButton } from "../common/ActionButton";
import { Hint, Row, useReveal } from "../common/layout";
import { usePane } from "../pane-context";
import { Obstacle } from "./Obstacle";

/** Why the last run found nothing, and the one click that gives a solution all the same. */
export function FailureSection({ failure }: { readonly failure: Failure }): ReactElement {
  const pane = usePane();
  const section = useReveal(failure);
  const { words, attempt, result } = failure;
  return (
    <section ref={section} aria-label="What stands in the way">
      <Obstacle intent="error" words={words} problems={result.problems}>
        {result.unstaffedWouldHelp && (
          <>
            <Row>
              <ActionButton
                size="small"
                appearance="primary"
                action={() => tryAgain(pane, attempt, { allowUnstaffed: true })}
              >
                Leave sections unstaffed
              </ActionButton>
            </Row>
            <Hint>Each solution then lists what to hire for.</Hint>
          </>
        )}
      </Obstacle>
    </section>
  );
}
