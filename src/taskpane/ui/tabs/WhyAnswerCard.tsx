import type { ReactElement } from "react";
import { writeWhatIf } from "../../actions/why-not";
import type { Explanation } from "../../state/results-state";
import { ActionButton } from "../common/ActionButton";
import { ChangeList } from "../common/ChangeList";
import { Note } from "../common/Note";
import { Row } from "../common/Row";
import { Stack } from "../common/Stack";
import { useReveal } from "../common/use-reveal";
import { usePane } from "../pane-context";
import { FindingNotes } from "../runs/FindingNotes";

export function WhyAnswerCard({ explanation }: { readonly explanation: Explanation }): ReactElement {
  const pane = usePane();
  const { answer, changes } = explanation;
  const card = useReveal<HTMLDivElement>(explanation);

  return (
    <div ref={card} role="group" aria-label="Answer">
      <Stack gap="loose">
        <Note intent={answer.possible ? "info" : "warning"}>{answer.verdict}</Note>
        <FindingNotes problems={answer.problems} />
        {changes.length > 0 && (
          <>
            <Row>
              <ActionButton appearance="primary" action={() => writeWhatIf(pane, explanation)}>
                Write it to a new sheet
              </ActionButton>
            </Row>
            <ChangeList changes={changes} />
          </>
        )}
      </Stack>
    </div>
  );
}
