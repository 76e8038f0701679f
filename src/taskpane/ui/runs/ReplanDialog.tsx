import { Button, Checkbox } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { cancelReplan, replanFrom } from "../../actions/generate";
import type { ReplanStart } from "../../state/results-state";
import { departmentOf } from "../../state/selectors";
import { ActionButton } from "../common/ActionButton";
import { Hint, Stack } from "../common/layout";
import { Question } from "../common/Question";
import { usePane, usePaneState } from "../pane-context";

/** Asks which terms are over. */
export function ReplanDialog({ start }: { readonly start: ReplanStart }): ReactElement {
  const pane = usePane();
  const terms = departmentOf(usePaneState())?.terms ?? [];
  const [ticked, setTicked] = useState(start.finished);
  const finished = terms.filter((term) => ticked.includes(term));
  const isAllOver = finished.length === terms.length;
  const close = (): void => cancelReplan(pane);
  const answers = (
    <>
      <Button onClick={close}>Go back</Button>
      <ActionButton
        appearance="primary"
        unavailable={isAllOver}
        action={() => replanFrom(pane, { ...start, finished })}
      >
        Re-plan
      </ActionButton>
    </>
  );

  return (
    <Question role="dialog" title="Which terms are over?" answers={answers} onEscape={close}>
      <span>Tick any that is over or under way. Its classes stay exactly as in {start.name}.</span>
      <Stack gap="tight">
        {terms.map((term) => (
          <Checkbox
            key={term}
            label={term}
            checked={finished.includes(term)}
            onChange={(_, { checked }) => setTicked(checked ? [...finished, term] : finished.filter((t) => t !== term))}
          />
        ))}
      </Stack>
      <Hint>{isAllOver ? "That leaves nothing to plan." : "In the others, as few people as possible change."}</Hint>
    </Question>
  );
}
