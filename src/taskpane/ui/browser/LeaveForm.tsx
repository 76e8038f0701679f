import { Caption1 } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import type { Department } from "../../../model/department";
import { markLeave, undoLeave } from "../../actions/leave";
import { ActionButton } from "../common/ActionButton";
import { Hint, Row, Stack } from "../common/layout";
import { InstructorPicker, Picker } from "../common/Picker";
import { usePane, usePaneState } from "../pane-context";

/** The one change to the inputs that cannot wait for a spreadsheet program. */
export function LeaveForm({ department }: { readonly department: Department }): ReactElement {
  const pane = usePane();
  const { leaves, contents } = usePaneState();
  const [name, setName] = useState("");
  const [term, setTerm] = useState("");
  const next = contents?.runs.length ? "To move the fewest people, re-plan from a solution afterwards." : "";

  return (
    <Stack>
      <InstructorPicker label="Who is on leave" department={department} name={name} onPick={setName} />
      {department.terms.length > 1 && (
        <Picker label="When" value={term} onPick={setTerm}>
          <option value="">All year</option>
          {department.terms.map((each) => (
            <option key={each} value={each}>
              {each}
            </option>
          ))}
        </Picker>
      )}
      <Row stretch>
        <Hint>This lowers their load in the sheets. {next}</Hint>
        <ActionButton unavailable={name === ""} action={() => markLeave(pane, name, term || undefined)}>
          Mark on leave
        </ActionButton>
      </Row>
      {leaves.map((leave) => (
        <Row stretch key={leave.words}>
          <Caption1>{leave.words}</Caption1>
          <ActionButton size="small" aria-label={`Undo: ${leave.words}`} action={() => undoLeave(pane, leave)}>
            Undo
          </ActionButton>
        </Row>
      ))}
    </Stack>
  );
}
