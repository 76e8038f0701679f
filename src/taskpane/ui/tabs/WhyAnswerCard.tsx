import { type ReactElement, useMemo } from "react";
import { counted } from "../../../model/words";
import { compareSolutions } from "../../../report/compare/comparison";
import type { Way } from "../../../solve/explain/why-question";
import { writeWhatIf } from "../../actions/why-not";
import type { Explanation } from "../../state/explanation";
import { ActionButton } from "../common/ActionButton";
import { ChangeList } from "../common/ChangeList";
import { Disclosure } from "../common/Disclosure";
import { Heading, Row, Stack, useReveal } from "../common/layout";
import { Alerts, Note } from "../common/Note";
import { usePane } from "../pane-context";
import { FindingNotes } from "../runs/FindingNotes";
import { Obstacle } from "../runs/Obstacle";

/** One way to grant the wish: what it leaves open, who would change, and the button that writes it out. */
function WayToGrant({ explanation, way }: { readonly explanation: Explanation; readonly way: Way }): ReactElement {
  const pane = usePane();
  const { inputs, start } = explanation;
  const comparison = useMemo(() => compareSolutions(inputs.department, start, way.solution), [inputs, start, way]);
  return (
    <Stack gap="loose">
      <FindingNotes problems={way.warnings} />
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

/** The way that the verdict tells of, and the other folded away. */
function Ways({ explanation, best }: { readonly explanation: Explanation; readonly best: Way }): ReactElement {
  const { smallest, isFromBest } = explanation.answer;
  if (!smallest) return <WayToGrant explanation={explanation} way={best} />;
  const [first, other] = isFromBest ? [best, smallest] : [smallest, best];
  const changes = counted(other.changed.length, "person changes", "people change");
  return (
    <>
      <Heading as="h3">{isFromBest ? "The best solution with it" : "The smallest change"}</Heading>
      <WayToGrant explanation={explanation} way={first} />
      <Disclosure title={`${isFromBest ? "Or the smallest change" : "Or plan afresh"}: ${changes}`}>
        <WayToGrant explanation={explanation} way={other} />
      </Disclosure>
    </>
  );
}

export function WhyAnswerCard({ explanation }: { readonly explanation: Explanation }): ReactElement {
  const { best, verdict, problems, isGranted } = explanation.answer;
  const card = useReveal<HTMLDivElement>(explanation);
  return (
    <div ref={card} role="group" aria-label="Answer">
      <Stack gap="loose">
        {best ? (
          <Note intent="info">{verdict}</Note>
        ) : (
          <Obstacle intent="warning" words={verdict} problems={problems} />
        )}
        {best && !isGranted && (
          <>
            <FindingNotes problems={problems} />
            <Ways explanation={explanation} best={best} />
          </>
        )}
      </Stack>
    </div>
  );
}
