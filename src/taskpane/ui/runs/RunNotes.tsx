import type { ReactElement } from "react";
import { askToRemove } from "../../actions/remove-run";
import { departmentOf, inputsChangedSince, notesOn } from "../../state/selectors";
import type { Run } from "../../state/contents";
import { ActionButton } from "../common/ActionButton";
import { Note } from "../common/Note";
import { usePane, usePaneState } from "../pane-context";
import { FindingNotes } from "./FindingNotes";

/** What to know before trusting a run's solutions. */
export function RunNotes({ run }: { readonly run: Run }): ReactElement {
  const pane = usePane();
  const state = usePaneState();
  const isReadable = departmentOf(state) !== null;
  const remove = (
    <ActionButton size="small" action={() => askToRemove(pane, run.id)}>
      Remove this run
    </ActionButton>
  );

  return (
    <>
      {run.unfinished && (
        <Note intent="warning" actions={remove}>
          This run is not fully written. Somebody may be writing it now, or it was interrupted.
        </Note>
      )}
      {inputsChangedSince(run, state) && !state.failure && (
        <Note intent="warning">
          The inputs have changed since this run.{" "}
          {isReadable
            ? "Generate again, or re-plan, to take that in."
            : "They have errors now, so these are its scores as generated."}
        </Note>
      )}
      <FindingNotes problems={notesOn(run, state)} />
    </>
  );
}
