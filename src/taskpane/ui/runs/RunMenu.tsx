import { Button, MenuItem } from "@fluentui/react-components";
import {
  ArrowShuffleRegular,
  ArrowSyncRegular,
  BroomRegular,
  DeleteRegular,
  MoreHorizontalRegular,
  TableAddRegular,
  TableRegular,
} from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { ROLES, SHEET_NAMES } from "../../../input/reading";
import { listed } from "../../../model/words";
import { drawAgain } from "../../actions/generate";
import { goTo } from "../../actions/navigate";
import { askToRemove, askToRemoveEarlier, refreshFormulas } from "../../actions/runs";
import { setUpSheets } from "../../actions/set-up";
import type { Run } from "../../state/contents";
import { Popup } from "../common/Popup";
import { usePane, usePaneState } from "../pane-context";

export function RunMenu({ run }: { readonly run: Run }): ReactElement {
  const pane = usePane();
  const { job, contents } = usePaneState();
  const { summary } = run;
  const busy = job !== null;
  const missing = ROLES.filter((role) => !contents?.reading.sheets[role]).map((role) => SHEET_NAMES[role]);
  return (
    <Popup
      button={
        <Button appearance="subtle" icon={<MoreHorizontalRegular />} aria-label="More actions" title="More actions" />
      }
    >
      {summary && (
        <MenuItem icon={<TableRegular />} subText="The solutions side by side" onClick={() => goTo(pane, summary.name)}>
          Summary
        </MenuItem>
      )}
      <MenuItem
        icon={<ArrowShuffleRegular />}
        subText="A run like this one, with ties settled differently"
        disabled={busy}
        onClick={() => drawAgain(pane)}
      >
        Draw again
      </MenuItem>
      {!pane.files && (
        <MenuItem
          icon={<ArrowSyncRegular />}
          subText="If a score shows #NAME? or is out of date"
          disabled={busy}
          onClick={() => refreshFormulas(pane)}
        >
          Refresh formulas
        </MenuItem>
      )}
      {missing.length > 0 && (
        <MenuItem
          icon={<TableAddRegular />}
          subText={`Adds ${listed(missing)}`}
          disabled={busy}
          onClick={() => setUpSheets(pane)}
        >
          Set up sheets
        </MenuItem>
      )}
      {contents?.runs.at(-1) !== run && (
        <MenuItem
          icon={<BroomRegular />}
          subText="Those that nobody edited or published"
          disabled={busy}
          onClick={() => askToRemoveEarlier(pane)}
        >
          Remove earlier runs
        </MenuItem>
      )}
      <MenuItem icon={<DeleteRegular />} disabled={busy} onClick={() => askToRemove(pane, run.id)}>
        Remove this run
      </MenuItem>
    </Popup>
  );
}
