import { Caption1 } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { discardDraft, retryWrite } from "../../actions/write-run";
import type { Draft } from "../../state/results-state";
import { viewOfFound } from "../../state/solution-view";
import { prospectWords } from "../../state/verdict";
import { ActionButton } from "../common/ActionButton";
import { Heading, Hint, Row, Stack } from "../common/layout";
import { usePane, usePaneState } from "../pane-context";
import { CARDS_AT_ONCE, SolutionList } from "../solutions/SolutionList";

/** Solutions as they are found, and until they are on their sheets. */
export function DraftSection({ draft }: { readonly draft: Draft }): ReactElement {
  const pane = usePane();
  const { job } = usePaneState();
  const { inputs, options, from, result } = draft;
  const views = useMemo(
    () => result.solutions.slice(0, CARDS_AT_ONCE).map((found) => viewOfFound(inputs.department, options, found, from)),
    [inputs, options, from, result],
  );
  const wanted = options.tradeoffs ? "" : ` of ${options.count}`;

  return (
    <Stack as="section" aria-label="Solutions found">
      <Heading as="h2">{job ? `Found so far: ${result.solutions.length}${wanted}` : "Not written yet"}</Heading>
      {job?.cancel && <Caption1>{prospectWords(draft)}</Caption1>}
      {!job && (
        <>
          <Hint>These solutions are kept here, so there is no need to generate again.</Hint>
          <Row>
            <ActionButton appearance="primary" action={() => retryWrite(pane, draft)}>
              Write the sheets
            </ActionButton>
            <ActionButton action={() => discardDraft(pane)}>Discard</ActionButton>
          </Row>
        </>
      )}
      <SolutionList views={views} />
      {result.solutions.length > views.length && (
        <Hint>The other {result.solutions.length - views.length} are kept too.</Hint>
      )}
    </Stack>
  );
}
