import type { ReactElement } from "react";
import { wayForward } from "../../actions/way-forward";
import type { Failure } from "../../state/results-state";
import { ActionButton } from "../common/ActionButton";
import { Hint, Row, useReveal } from "../common/layout";
import { usePane } from "../pane-context";
import { Obstacle } from "./Obstacle";

/** Why the last run found nothing, and the one click that gives a solution all the same. */
export function FailureSection({ failure }: { readonly failure: Failure }): ReactElement {
  const pane = usePane();
  const section = useReveal(failure);
  const way = wayForward(failure);
  return (
    <section ref={section} aria-label="What stands in the way">
      <Obstacle intent="error" words={failure.words} problems={failure.result.problems}>
        {way && (
          <>
            <Row>
              <ActionButton size="small" appearance="primary" action={() => way.take(pane)}>
                {way.label}
              </ActionButton>
            </Row>
            <Hint>{way.hint}</Hint>
          </>
        )}
      </Obstacle>
    </section>
  );
}
