import { Caption1 } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { classWords, listed } from "../../../model/words";
import { offer } from "../../actions/give";
import { addRules } from "../../actions/rules";
import { type Holding, named } from "../../state/holdings";
import { lastStepOn } from "../../state/selectors";
import type { SheetView, Standing } from "../../state/solution-view";
import { ActionButton } from "../common/ActionButton";
import { Hint, Row, Stack } from "../common/layout";
import { usePane, usePaneState } from "../pane-context";
import { UndoLine } from "./UndoLine";

const MOST_NAMED = 2;

interface Props {
  readonly view: SheetView;
  readonly standing: Standing;
  readonly selected: readonly Holding[];
  /** Called once the selected rows have become rules. */
  readonly onUsed?: () => void;
}

/** What can be done with the selected rows of a solution: hand one over, or make rules of them for the next run. */
export function RowActions({ view, standing: { department }, selected, onUsed }: Props): ReactElement {
  const pane = usePane();
  const step = lastStepOn(usePaneState(), view);
  const held = selected.filter(({ instructor }) => instructor !== undefined);
  const rule = (kind: "must" | "never") => (): Promise<void> =>
    addRules(
      pane,
      kind,
      held.map((holding) => named(department, holding)),
    ).then(onUsed);
  const names = selected.map(({ instructor, classIndex }) => {
    const name = instructor === undefined ? "To be hired" : department.instructors[instructor].name;
    return `${name}, ${classWords(department, classIndex)}`;
  });

  return (
    <Stack>
      {step && <UndoLine step={step} />}
      {selected.length === 0 && !step && (
        <Hint>
          {pane.files ? "Tick a row" : "Select a row of the sheet"} to give it to somebody else, keep it or rule it out.
        </Hint>
      )}
      {selected.length > 0 && (
        <>
          <Caption1>Selected: {listed(names, MOST_NAMED)}</Caption1>
          <Row>
            {selected.length === 1 && (
              <ActionButton size="small" action={() => offer(pane, view.id, named(department, selected[0]))}>
                Give this to…
              </ActionButton>
            )}
            {held.length > 0 && (
              <>
                <ActionButton size="small" action={rule("must")}>
                  Keep this
                </ActionButton>
                <ActionButton size="small" action={rule("never")}>
                  Not this
                </ActionButton>
              </>
            )}
          </Row>
        </>
      )}
    </Stack>
  );
}
