import { Caption1 } from "@fluentui/react-components";
import { ArrowUndoRegular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { undo } from "../../actions/undo";
import type { Step } from "../../state/results-state";
import { ActionButton } from "../common/ActionButton";
import { Row } from "../common/layout";
import { usePane } from "../pane-context";

/** What was last done to a sheet from the pane, and the way back. */
export function UndoLine({ step }: { readonly step: Step }): ReactElement {
  const pane = usePane();
  return (
    <Row stretch>
      <Caption1>{step.words}</Caption1>
      <ActionButton size="small" icon={<ArrowUndoRegular />} action={() => undo(pane, step)}>
        Undo
      </ActionButton>
    </Row>
  );
}
