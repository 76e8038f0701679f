import { MenuButton, MenuItemRadio } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { showRun } from "../../actions/navigate";
import type { Run } from "../../state/contents";
import { Popup } from "../common/Popup";
import { usePane } from "../pane-context";

export function RunSwitcher({ runs, shown }: { readonly runs: readonly Run[]; readonly shown: Run }): ReactElement {
  const pane = usePane();
  return (
    <Popup
      checkedValues={{ run: [shown.id] }}
      button={
        <MenuButton appearance="subtle" size="small">
          All runs
        </MenuButton>
      }
    >
      {runs.map((run) => (
        <MenuItemRadio key={run.id} name="run" value={run.id} onClick={() => showRun(pane, run)}>
          Run {run.run}
          {run.from !== undefined && ", re-plan"}
          {run.options.tradeoffs && ", trade-offs"}
          {run.solutions.length > 0 && `, metric ${run.solutions[0].record.metric}`}
        </MenuItemRadio>
      ))}
    </Popup>
  );
}
