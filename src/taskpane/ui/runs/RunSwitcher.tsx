import { MenuButton, MenuItemRadio } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { show } from "../../actions/navigate";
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
      {runs.map(({ id, run, solutions: [first] }) => (
        <MenuItemRadio key={id} name="run" value={id} onClick={() => show(pane, { shownRunId: id })}>
          Run {run}
          {first && `, metric ${first.record.metric}`}
        </MenuItemRadio>
      ))}
    </Popup>
  );
}
