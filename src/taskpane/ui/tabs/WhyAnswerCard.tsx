import { type ReactElement, useMemo } from "react";
import type { WhyAnswer } from "../../../model/result";
import { counted } from "../../../model/words";
import { compareSolutions } from "../../../report/compare/comparison";
import { writeWhatIf } from "../../actions/why-not";
import type { Explanation } from "../../state/results-state";
import { ActionButton } from "../common/ActionButton";
import { Alerts } from "../common/Alerts";
import { ChangeList } from "../common/ChangeList";
import { Disclosure } from "../common/Disclosure";
import { Heading } from "../common/Heading";
import { Note } from "../common/Note";
import { Row } from "../common/Row";
import { Stack } from "../common/Stack";
import { useReveal } from "../common/use-reveal";
import { usePane } from "../pane-context";
import { FindingNotes } from "../runs/FindingNotes";
import { Obstacle } from "../runs/Obstacle";

interface WayProps {
  readonly explanation: Explanation;
  readonly way: WhyAnswer;
}

/** One way to grant the wish: who would change, and the button that writes it out. */
function Way({ explanation, way }: WayProps): ReactElement | null {
  const pane = usePane();
  const { inputs, start } = explanation;
  const { solution } = way;
  const comparison = useMemo(
    () => solution && compareSolutions(inputs.department, start, solution),
    [inputs, start, solution],
  );
  if (!comparison?.changes.length) return null;
  return (
    <Stack gap="loose">
      <Alerts alerts={comparison.alerts} />
      <Row>
        <ActionButton appearance="primary" action={() => writeWhatIf(pane, explanation, way)}>
          Write it to a new sheet
        </ActionButton>
      </Row>
      <ChangeList changes={comparison.changes} />
    </Stack>
  );
}

/** The smallest change comes first, where the best plan with the wish would move more people. */
function Ways({ explanation }: { readonly explanation: Explanation }): ReactElement {
  const { answer } = explanation;
  const best = <Way explanation={explanation} way={answer} />;
  if (!answer.smallestChange) return best;
  const { solution, changed, metric } = answer.smallestChange;
  // Its proof is that no fewer people could change, and not that it is the best.
  const smallest = { ...answer, solution, changed, metricAfter: metric, proven: false };
  return (
    <>
      <Heading as="h3">The smallest change</Heading>
      <Way explanation={explanation} way={smallest} />
      <Disclosure title={`Or plan afresh: ${counted(answer.changed.length, "person changes", "people change")}`}>
        {best}
      </Disclosure>
    </>
  );
}

export function WhyAnswerCard({ explanation }: { readonly explanation: Explanation }): ReactElement {
  const { answer } = explanation;
  const card = useReveal<HTMLDivElement>(explanation);
  return (
    <div ref={card} role="group" aria-label="Answer">
      <Stack gap="loose">
        {answer.possible ? (
          <>
            <Note intent="info">{answer.verdict}</Note>
            {!answer.alreadyTeaches && <FindingNotes problems={answer.problems} />}
            {!answer.alreadyTeaches && <Ways explanation={explanation} />}
          </>
        ) : (
          <Obstacle intent="warning" words={answer.verdict} problems={answer.problems} />
        )}
      </Stack>
    </div>
  );
}
