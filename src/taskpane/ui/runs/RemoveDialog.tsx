import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Grid } from "../../../model/grid";
import { counted, listed } from "../../../model/words";
import { markingOf } from "../../../report/record";
import { keepRun, removeRun } from "../../actions/remove-run";
import type { Removal } from "../../state/results-state";
import { ActionButton } from "../common/ActionButton";
import { Note } from "../common/Note";
import { Question } from "../common/Question";
import { usePane } from "../pane-context";

const MOST_NAMED = 8;

function isTablesSheet(sheet: Grid): boolean {
  const marking = markingOf(sheet);
  return marking !== undefined && marking.state !== "other" && marking.record.role === "tables";
}

export function RemoveDialog({ removal }: { readonly removal: Removal }): ReactElement {
  const pane = usePane();
  const { run, edited } = removal;
  // The hidden tables behind the formulas go too, but nobody has seen them.
  const names = run.sheets.filter((sheet) => !isTablesSheet(sheet)).map(({ name }) => name);
  const answers = (
    <>
      <Button onClick={() => keepRun(pane)}>Keep it</Button>
      <ActionButton appearance="primary" action={() => removeRun(pane, removal)}>
        Remove
      </ActionButton>
    </>
  );

  return (
    <Question title={`Remove run ${run.run}?`} answers={answers} onEscape={() => keepRun(pane)}>
      This deletes {counted(names.length, "sheet")} for good, with anything typed there: {listed(names, MOST_NAMED)}.
      {edited.length > 0 && (
        <Note intent="warning">
          {listed(edited, MOST_NAMED)} {edited.length === 1 ? "was" : "were"} edited by hand.
        </Note>
      )}
    </Question>
  );
}
